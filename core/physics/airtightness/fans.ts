import { convert } from '../../base/units.ts';
import type { FanId, Ring } from './types.ts';

export type { Ring };

/** The coefficients that reproduce HOT2000's results. The makers' own tables were not seen. */
export const FAN_RINGS: Readonly<Record<FanId, readonly Ring[]>> = {
  'minneapolis-3': [
    { name: 'Open', k: 506.8, exponent: 0.4879 },
    { name: 'A', k: 190.1, exponent: 0.4876 },
    { name: 'B', k: 60.67, exponent: 0.4955 },
    { name: 'C', k: 21.37, exponent: 0.5132 },
  ],
  'retrotec-1000-3000': [
    { name: 'Open', k: 519.618, exponent: 0.5214, k1: -0.07, k3: -0.115 },
    { name: 'A', k: 264.996, exponent: 0.503, k1: -0.075 },
    { name: 'B', k: 174.8824, exponent: 0.5 },
    { name: 'C8', k: 78.5, exponent: 0.5, k1: -0.02, k3: 0.016 },
    { name: 'C6', k: 61.3, exponent: 0.505, k1: 0.054, k3: 0.004 },
    { name: 'C4', k: 42, exponent: 0.5077, k1: 0.009, k3: 0.0009 },
    { name: 'C2', k: 22, exponent: 0.52, k1: 0.11, k3: -0.001 },
  ],
  'retrotec-5000': [
    { name: 'Open', k: 548, exponent: 0.498 },
    { name: 'A', k: 287, exponent: 0.502 },
    { name: 'B8', k: 113.25, exponent: 0.54 },
  ],
};

function foldRingName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/ring|range|blende|fan|[\s._-]/g, '')
    .replace(/^(no|none|offen)$/, 'open');
}

/** "b", "Ring B" and "Ｂ" all name ring B. */
export function findRing(rings: readonly Ring[], name: string): Ring | undefined {
  const wanted = foldRingName(name);
  return rings.find((ring) => foldRingName(ring.name) === wanted);
}

/** Zero where the fan pressure is too low for the ring's formula. */
export function ringFlowM3h({ k, exponent, k1 = 0, k3 = 0 }: Ring, fanPa: number, rawBuildingPa: number): number {
  const drivingPa = fanPa - k1 * Math.abs(rawBuildingPa);
  if (fanPa <= 0 || drivingPa <= 0) return 0;
  return convert(drivingPa ** exponent * (k + k3 * fanPa), 'cfm', 'm3/h');
}
