// By how much emitters and their control raise a room's temperature (DIN V 18599-5:2018, 6.2).

import { interpolate } from '../../common/arithmetic.ts';
import type { Emitter, HeatingCircuit, Water } from './input.ts';
import { refusal } from './shared.ts';

export const TALLEST_ORDINARY_ROOM_M = 4;

/** For up to ten emitters, and for more. */
const BALANCING_K = {
  none: [0.6, 0.6],
  'manual-rooms': [0.3, 0.4],
  manual: [0.2, 0.3],
  'automatic-centre': [0.1, 0.2],
  automatic: [0, 0],
} as const;
const CONTROL_K = { central: 2.5, individual: 2, room: 1.8, proportional: 1.2, optimised: 0.9 };
const AUTOMATION_K = { none: 0, room: -0.5, 'start-stop': -1, network: -1.2 };
const POSITION_K = { 'inner-wall': 1.3, glass: 1.2, 'outer-wall': 0.3 };
const SURFACE_K = {
  'wet-floor': { layering: 0, embedding: 0.7 },
  'dry-floor': { layering: 0, embedding: 0.4 },
  wall: { layering: 0.4, embedding: 0.2 },
  ceiling: { layering: 0.7, embedding: 0.7 },
};
const CONVECTOR_K = { ordinary: 1.1, advanced: 0.7 };
const AIR_K = {
  ordinary: { supply: 1.8, cascade: 1.2, extract: 1.9 },
  advanced: { supply: 1.3, cascade: 1, extract: 1.5 },
};
const ELECTRIC_K = {
  'electric-outer': { p: 1.1, pi: 0.7, storage: 2.7, 'storage-p': 1.5, 'storage-pid': 1.1 },
  'electric-inner': { p: 1.5, pi: 1.1, storage: 3.1, 'storage-p': 1.9, 'storage-pid': 1.5 },
};
const TALL: Partial<Record<Emitter['kind'], { gradientKm: number; embeddingK: number }>> = {
  'wet-floor': { gradientKm: 0.1, embeddingK: 0.5 },
  'dry-floor': { gradientKm: 0.1, embeddingK: 0.5 },
  wall: { gradientKm: 0.2, embeddingK: 0.4 },
  ceiling: { gradientKm: 0.3, embeddingK: 0.3 },
  'fan-powered': { gradientKm: 0.1, embeddingK: 0 },
  vav: { gradientKm: 0.1, embeddingK: 0 },
  cav: { gradientKm: 0.2, embeddingK: 0 },
};
const TALL_CONTROL_K = {
  none: [2.5, 2.5],
  'two-point': [1.8, 1.6],
  proportional: [1.2, 0.7],
  optimised: [0.9, 0.5],
} as const;

export const hasTallTable = (kind: Emitter['kind']) => TALL[kind] !== undefined;

export function balancingRiseK(water: Water | undefined): number {
  return !water || water.isIndividual ? 0 : BALANCING_K[water.balancing][water.emitterCount > 10 ? 1 : 0];
}

export function balancingFactor({ balancing, emitterCount }: Water): number {
  if (balancing === 'none') return 1.06;
  return emitterCount > 8 ? 1.02 : 1;
}

/** Up to 4 m. `excessK` is the design water's mean temperature above the room. */
export function emitterRiseK(emitter: Emitter, excessK: number): number {
  if ('automation' in emitter) {
    const controlK = CONTROL_K[emitter.control] + AUTOMATION_K[emitter.automation];
    if (emitter.kind === 'radiator') {
      const waterK = interpolate([20, 30, 42.5, 60], [0.4, 0.5, 0.7, 1.2], excessK);
      return controlK + (waterK + POSITION_K[emitter.position]) / 2 - 0.3;
    }
    const { layering, embedding } = SURFACE_K[emitter.kind];
    return controlK + layering + (embedding + (emitter.isEmbedded ? 0.5 : 0)) / 2 - 0.2;
  }
  if (!('grade' in emitter)) return ELECTRIC_K[emitter.kind][emitter.control] - 0.3;
  return 'control' in emitter ? AIR_K[emitter.grade][emitter.control] : CONVECTOR_K[emitter.grade];
}

export function tallRiseK({ emitter, tall }: Pick<HeatingCircuit, 'emitter' | 'tall'>, heightM: number): number {
  if (typeof tall === 'number') return tall;
  const row = TALL[emitter.kind];
  if (!row || !tall) throw refusal('refuse.tall', 'heating', 'circuit', 'tall');
  const [first, second] = TALL_CONTROL_K[tall];
  return ((10 * row.gradientKm) / 16) * (0.5 * heightM - 1.1) + (first + second) / 2 + row.embeddingK;
}
