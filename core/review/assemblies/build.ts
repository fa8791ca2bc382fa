import { MONTHS } from '../../physics/assembly/climate.ts';
import { setCell } from '../changes.ts';
import type { Draft, Entries } from '../draft.ts';
import { BUILDING, PLACE, type ThingRef } from '../project.ts';
import {
  assemblies,
  assemblyLayers,
  climate,
  climateMonth,
  climateMonthId,
  climateMonths,
  type assembly,
  type layer,
} from './fields.ts';

export type LayerEntries = Entries<typeof layer>;

/** Layers run from inside to outside. Unless the entries say otherwise, it is a wall against outdoor air. */
export function addAssembly(
  draft: Draft,
  entries: Entries<typeof assembly>,
  layers: readonly LayerEntries[] = [],
): ThingRef {
  const made = draft.add(assemblies, { kind: 'wall', outside: 'air', ...entries });
  for (const one of layers) draft.add(assemblyLayers, one, made);
  return made;
}

export function solid(name: string, thicknessMm: number, conductivity: number, more: LayerEntries = {}): LayerEntries {
  return { name, kind: 'solid', thickness: thicknessMm, conductivity, ...more };
}

export function insulation(
  name: string,
  thicknessMm: number,
  conductivity: number,
  more: LayerEntries = {},
): LayerEntries {
  return solid(name, thicknessMm, conductivity, { category: 'insulation', insulation: true, ...more });
}

export function airLayer(name: string, thicknessMm: number, more: LayerEntries = {}): LayerEntries {
  return { name, kind: 'air', thickness: thicknessMm, ...more };
}

/** A sheet that resists vapour and no heat. */
export function membrane(name: string, sdM: number, more: LayerEntries = {}): LayerEntries {
  return { name, kind: 'resistance', category: 'membrane', resistance: 0, sd: sdM, ...more };
}

/** To spread into a layer's entries. */
export function bridge(name: string, sharePercent: number, conductivity: number): LayerEntries {
  return { bridged: true, bridgeName: name, bridgeShare: sharePercent, bridgeConductivity: conductivity };
}

/** The twelve rows, from January. What they already hold stays. */
export function addClimateMonths(draft: Draft): ThingRef[] {
  return MONTHS.map((month) => {
    const row = { id: climateMonthId(month), kind: climateMonths.kind };
    draft.changes.push(setCell(row, PLACE, { parentId: BUILDING, position: month }));
    return row;
  });
}

/** Twelve values each, from January; one number stands for all twelve. */
export interface ClimateYear {
  outdoorC: readonly number[];
  outdoorRh: readonly number[] | number;
  indoorC?: readonly number[] | number;
  indoorRh?: readonly number[] | number;
}

export function addClimate(draft: Draft, year: ClimateYear, entries: Entries<typeof climate> = {}): void {
  draft.set(draft.building, climate, entries);
  for (const [index, row] of addClimateMonths(draft).entries()) {
    const pick = (values: ClimateYear['indoorC']) => (typeof values === 'number' ? values : values?.[index]);
    draft.set(row, climateMonth, {
      outdoorTemperature: pick(year.outdoorC),
      outdoorHumidity: pick(year.outdoorRh),
      indoorTemperature: pick(year.indoorC),
      indoorHumidity: pick(year.indoorRh),
    });
  }
}
