import type { Foundation } from '../../physics/balance/ground-input.ts';
import type { BalanceBridge, BalanceSurface, BalanceWindow } from '../../physics/balance/input.ts';
import { assessAssembly } from '../assemblies/assess.ts';
import { assemblies } from '../assemblies/fields.ts';
import type { Facts } from '../facts.ts';
import { labelThing, within, type List } from '../lists.ts';
import { isPresent, type Thing } from '../project.ts';
import type { Trace } from '../trace.ts';
import { bridge, bridges, foundation, foundations, pane, panes, surface, surfaces } from './hand-fields.ts';
import { handTexts as texts } from './hand.texts.ts';

const MM_PER_M = 1000;

/** Reads every row. One that lacks something is left out, and the trace says what. */
export function readRows<Row>(trace: Trace, list: List, read: (row: Trace, thing: Thing) => Row | undefined): Row[] {
  return trace.facts.list(list).flatMap((thing) => {
    const row = read(trace.at(list, thing), thing);
    return row === undefined ? [] : [row];
  });
}

function assemblyOf(facts: Facts): Thing | undefined {
  const chosen = facts.project.things.get(facts.get(surface.assembly) ?? '');
  return isPresent(facts.project, chosen) && chosen.kind === assemblies.kind ? chosen : undefined;
}

/** With its corrections, and without any soil. */
export function assemblyU(facts: Facts): number | undefined {
  const chosen = assemblyOf(facts);
  return chosen && assessAssembly(facts.project, chosen).transmittance.result?.u;
}

function needU(row: Trace, thing: Thing): number | undefined {
  const { facts } = row;
  if (facts.shows(surface.u)) return row.need(surface.u);
  const [chosen, u] = [assemblyOf(facts), assemblyU(facts)];
  if (u !== undefined) return u;
  const lacking = chosen && texts.say('surface.noU', { assembly: labelThing(facts.project, assemblies, chosen) });
  const target = chosen ? { thingId: chosen.id } : { thingId: thing.id, key: surface.assembly.key };
  row.lack(within(labelThing(facts.project, surfaces, thing), lacking ?? surface.assembly.label), target);
  return undefined;
}

/** What faces straight up or down has no azimuth. */
function needFacing(row: Trace, { tilt, azimuth }: Pick<typeof pane, 'tilt' | 'azimuth'>) {
  const tiltDeg = row.need(tilt);
  const azimuthDeg = tiltDeg === 0 || tiltDeg === 180 ? (row.facts.get(azimuth) ?? 0) : row.need(azimuth);
  return tiltDeg === undefined || azimuthDeg === undefined ? undefined : { tiltDeg, azimuthDeg };
}

export const readSurfaces = (trace: Trace) =>
  readRows(trace, surfaces, (row, thing): BalanceSurface | undefined => {
    const { facts } = row;
    const given = row.needAll({ boundary: surface.boundary, areaM2: surface.area });
    const uValue = needU(row, thing);
    const facesAir = facts.shows(surface.tilt);
    const facing = facesAir ? needFacing(row, surface) : { tiltDeg: 180, azimuthDeg: 0 };
    const reduction = facts.shows(surface.reduction) ? row.need(surface.reduction) : undefined;
    if (!given || uValue === undefined || !facing) return undefined;
    const radiation = facesAir && {
      absorptance: facts.get(surface.absorptance),
      emissivity: facts.get(surface.emissivity),
      shading: facts.get(surface.shading),
    };
    return { name: facts.get(surface.name), ...given, uValue, ...facing, reduction, ...radiation };
  });

/** A season whose shading is overridden needs none of the window's own. */
export const readWindows = (trace: Trace, override: { heating?: number; cooling?: number }) =>
  readRows(trace, panes, (row, thing): BalanceWindow | undefined => {
    const given = row.needAll({ areaM2: pane.area, glassAreaM2: pane.glassArea, uValue: pane.u, gValue: pane.g });
    const facing = needFacing(row, pane);
    const shadingHeating = override.heating ?? row.need(pane.winter);
    const shadingCooling = override.cooling ?? row.need(pane.summer);
    if (given && given.glassAreaM2 > given.areaM2) {
      const label = within(labelThing(row.facts.project, panes, thing), texts.say('window.tooMuchGlass'));
      row.lack(label, { thingId: thing.id, key: pane.glassArea.key });
    }
    if (!given || !facing || shadingHeating === undefined || shadingCooling === undefined) return undefined;
    return { name: row.facts.get(pane.name), ...given, ...facing, shadingHeating, shadingCooling };
  });

export const readBridges = (trace: Trace) =>
  readRows(trace, bridges, (row): BalanceBridge | undefined => {
    const given = row.needAll({ kind: bridge.kind, lengthM: bridge.length, psi: bridge.psi });
    return given && { name: row.facts.get(bridge.name), ...given };
  });

function readFoundation(row: Trace): Foundation | undefined {
  const { areaM2, perimeterM, floorUValue, position, widthM, thicknessMm, conductivity } = foundation;
  const { depthM, wallUValue, ceilingUValue, wallAboveHeightM, wallAboveUValue } = foundation;
  const { volumeM3, airChange, openingAreaM2, windSpeedMS, windShield } = foundation;
  const floor = { areaM2, perimeterM, floorUValue };
  const basement = { ...floor, depthM, wallUValue };
  const aboveGrade = { ceilingUValue, wallAboveHeightM, wallAboveUValue };
  const kind = row.need(foundation.kind);
  if (kind === 'slab') {
    const given = row.needAll(floor);
    const edge = row.facts.get(position) && row.needAll({ position, widthM, thicknessM: thicknessMm, conductivity });
    return given && { kind, ...given, edgeInsulation: edge && { ...edge, thicknessM: edge.thicknessM / MM_PER_M } };
  }
  if (kind === 'heated-basement') {
    const given = row.needAll(basement);
    return given && { kind, ...given };
  }
  if (kind === 'unheated-basement') {
    const given = row.needAll({ ...basement, ...aboveGrade, volumeM3, airChange });
    return given && { kind, ...given };
  }
  const given = kind && row.needAll({ ...floor, ...aboveGrade, openingAreaM2, windSpeedMS, windShield });
  return kind && given && { kind, ...given };
}

export const readFoundations = (trace: Trace) => readRows(trace, foundations, readFoundation);
