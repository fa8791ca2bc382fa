// A.2: a zone's effective heat capacity, C_wirk.

import { meets } from '../../../base/quantity.ts';
import type { Steps } from '../../../review/working.ts';
import type { Layer } from './construction-input.ts';
import { layerResistance } from './construction.ts';
import type { Capacity, Mass } from './input.ts';
import { logOf, nameOf, refusal } from './taking-down.ts';

const WEIGHT_WHM2K = { light: 50, medium: 90, heavy: 130 };
const DEEPEST_MM = 100;

const slab = (kjKgK: number, kgM3: number, metres: number) => (kjKgK * kgM3 * metres) / 3.6;
const [LINED, BARE] = [slab(1, 600, 0.02), slab(1, 2300, 0.1)];

export const BUILD_UP_WHM2K = {
  'ceiling-lined': LINED,
  'ceiling-bare': BARE,
  'ceiling-half': (LINED + BARE) / 2,
  'wall-light': slab(1, 600, 0.025),
  'wall-solid': slab(1, 2300, 0.05) + slab(1, 600, 0.025),
  'floor-dry': slab(1.4, 910, 0.015) + slab(1.7, 650, 0.015),
  'floor-wet': slab(1.4, 910, 0.015) + slab(1, 2000, 0.05),
};

/** How deep each layer stores heat, from the room up to the first insulation or air layer. */
export function storingDepthsMm(layers: readonly Layer[], isInner: boolean): number[] {
  const halfMm = layers.reduce((sum, { thicknessMm }) => sum + thicknessMm, 0) / 2;
  let leftMm = isInner ? Math.min(DEEPEST_MM, halfMm) : DEEPEST_MM;
  const depths: number[] = [];
  for (const layer of layers) {
    if (leftMm <= 0 || 'air' in layer) break;
    if (layer.conductivityWmK < 0.1 && meets(layerResistance(layer), '>=', 0.25)) break;
    depths.push(Math.min(leftMm, layer.thicknessMm));
    leftMm -= layer.thicknessMm;
  }
  return depths;
}

function storedWhM2K({ of }: Mass): number {
  if (typeof of === 'string') return BUILD_UP_WHM2K[of];
  if ('whM2K' in of) return of.whM2K;
  return storingDepthsMm(of.layers, of.isInner).reduce((sum, depthMm, index) => {
    const layer = of.layers[index];
    if (!layer || 'air' in layer || !layer.densityKgM3 || !layer.specificHeatJkgK) throw refusal('bad.mass');
    return sum + slab(layer.specificHeatJkgK / 1000, layer.densityKgM3, depthMm / 1000);
  }, 0);
}

function weightOf(input: Exclude<Capacity, { by: 'parts' }>): keyof typeof WEIGHT_WHM2K {
  if (input.by !== 'eco2' && input.by !== 'din') return input.by;
  if (input.by === 'din' && !input.isExposed) return 'light';
  const [light, medium] = input.by === 'eco2' ? [700, 1200] : [600, 1000];
  return input.densityKgM3 <= light ? 'light' : input.densityKgM3 <= medium ? 'medium' : 'heavy';
}

export function capacityWhK(input: Capacity, floorM2: number, steps?: Steps): number {
  const log = logOf(steps);
  let totalWhK = 0;
  if (input.by === 'parts') {
    for (const [index, mass] of input.masses.entries()) {
      const own = storedWhM2K(mass);
      totalWhK += own * mass.areaM2;
      if (!log) continue;
      logOf(steps, nameOf('mass', index))?.add(
        'stored',
        own,
        'Wh/m2K',
        typeof mass.of === 'string' ? 'table' : 'computed',
        1,
      );
      if (typeof mass.of !== 'string' && 'layers' in mass.of) log.note('own-reading', 'note.storing');
    }
  } else totalWhK = WEIGHT_WHM2K[weightOf(input)] * floorM2;
  log?.add('capacityPerFloor', totalWhK / floorM2, 'Wh/m2K', input.by === 'parts' ? 'computed' : 'table');
  log?.add('capacity', totalWhK, 'Wh/K');
  return totalWhK;
}
