// A.2: the U-value of an opaque element.

import { meets } from '../../../base/quantity.ts';
import type { Steps } from '../../../review/working.ts';
import type { Construction, Element, Layer } from './construction-input.ts';
import { logOf, nameOf, type Log } from './taking-down.ts';

/** Annex 5 of the energy-saving design standard. */
const SURFACES_M2KW: Record<Element, { inside: number; indirect: number }> = {
  wall: { inside: 0.11, indirect: 0.11 },
  roof: { inside: 0.086, indirect: 0.086 },
  floor: { inside: 0.086, indirect: 0.15 },
  'between-floors': { inside: 0.086, indirect: 0.086 },
};
const DIRECT_M2KW = 0.043;

const STILL_AIR_WM2K: Record<Element, number> = { wall: 2.5, roof: 5, floor: 0.7, 'between-floors': 0.7 };
const STEFAN_BOLTZMANN = 5.67e-8;
const USUAL = { emissivity: 0.9, windMs: 4 };

export function surfaceResistance(radiantC: number, emissivity: number, convectionWm2K: number) {
  const blackWm2K = 4 * STEFAN_BOLTZMANN * (273 + radiantC) ** 3;
  const radiationWm2K = emissivity * blackWm2K;
  return { blackWm2K, radiationWm2K, resistanceM2KW: 1 / (convectionWm2K + radiationWm2K) };
}

/** An air layer's follows annex 6. */
export function layerResistance(layer: Layer): number {
  if (!('air' in layer)) return layer.thicknessMm / 1000 / layer.conductivityWmK;
  const [limitMm, thick] = layer.air === 'air-sealed' ? [20, 0.17] : [10, 0.086];
  const plain = meets(layer.thicknessMm, '<=', limitMm) ? 0.0086 * layer.thicknessMm : thick;
  const { emissivity = 1 } = layer;
  return plain * (emissivity <= 0.1 ? 2 : emissivity <= 0.5 ? 1.5 : 1);
}

function surfacesOf({ element, isIndirect, surfaces }: Construction, log?: Log): [number, number] {
  const isSheltered = isIndirect === true || element === 'between-floors';
  if (!surfaces) {
    const { inside, indirect } = SURFACES_M2KW[element];
    if (element === 'between-floors') log?.note('own-reading', 'note.betweenFloors');
    return [inside, isSheltered ? indirect : DIRECT_M2KW];
  }
  const { insideC, outsideC, emissivity = USUAL.emissivity, windMs = USUAL.windMs } = surfaces;
  const inside = surfaceResistance(insideC, emissivity, STILL_AIR_WM2K[element]);
  const outside = surfaceResistance(outsideC, emissivity, isSheltered ? STILL_AIR_WM2K[element] : 4 + 4 * windMs);
  if (surfaces.emissivity === undefined) log?.add('emissivity', emissivity, 'none', 'table', 2);
  if (isSheltered) log?.note('own-reading', 'note.stillAir');
  else if (surfaces.windMs === undefined) log?.add('wind', windMs, 'm/s', 'table');
  log?.add('radiationInside', inside.radiationWm2K, 'W/m2K', 'computed', 2);
  log?.add('radiationOutside', outside.radiationWm2K, 'W/m2K', 'computed', 2);
  return [inside.resistanceM2KW, outside.resistanceM2KW];
}

export interface ConstructionResult {
  /** With fixings and studs. */
  uWm2K: number;
  plainUWm2K: number;
  insideM2KW: number;
  outsideM2KW: number;
}

export function constructionOf(input: Construction, steps?: Steps): ConstructionResult {
  const log = logOf(steps);
  const { build, fixings, studs } = input;
  const [insideM2KW, outsideM2KW] = surfacesOf(input, log);
  const origin = input.surfaces ? 'computed' : 'table';
  let plainUWm2K: number;
  if ('uWm2K' in build) plainUWm2K = build.uWm2K;
  else {
    log?.add('rsi', insideM2KW, 'm2K/W', origin, 3);
    let resistance = 'layers' in build ? 0 : build.resistanceM2KW;
    for (const [index, layer] of 'layers' in build ? build.layers.entries() : []) {
      const own = layerResistance(layer);
      resistance += own;
      if (steps)
        logOf(steps, nameOf('layer', index))?.add('resistance', own, 'm2K/W', 'air' in layer ? 'table' : 'computed', 3);
    }
    log?.add('layers', resistance, 'm2K/W', 'computed', 3);
    plainUWm2K = 1 / (insideM2KW + resistance + outsideM2KW);
  }
  log?.add('rse', outsideM2KW, 'm2K/W', origin, 3);
  const fixingsWm2K = fixings ? fixings.chiWK * fixings.perM2 : 0;
  const studsWm2K = studs ? studs.psiWmK * studs.mPerM2 : 0;
  if (fixings ?? studs) log?.add('plainU', plainUWm2K, 'W/m2K');
  if (fixings) log?.add('fixings', fixingsWm2K, 'W/m2K');
  if (studs) log?.add('studs', studsWm2K, 'W/m2K');
  const uWm2K = plainUWm2K + fixingsWm2K + studsWm2K;
  log?.add('u', uWm2K, 'W/m2K');
  return { uWm2K, plainUWm2K, insideM2KW, outsideM2KW };
}
