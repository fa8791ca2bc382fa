import { interpolate, type Point } from '../assembly/numbers.ts';

const FACTORS: readonly Point[] = [
  [0.03, 1.22],
  [0.05, 1.18],
  [0.1, 1.14],
  [0.2, 1.1],
  [0.3, 1.06],
  [0.4, 1.03],
  [0.5, 1],
  [0.6, 0.98],
  [0.7, 0.96],
  [0.8, 0.95],
  [0.89, 0.94],
];

/** From the normal emissivity that datasheets often give. */
export function correctedEmissivity(normal: number): number {
  return normal * interpolate(FACTORS, normal);
}

/** Of the exchange between two parallel faces. */
export function pairEmissivity(one: number, other: number): number {
  return 1 / (1 / one + 1 / other - 1);
}
