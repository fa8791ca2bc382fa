/** The default ψ of the 2022 edition, in W/(m·K). */
export const RAISED_PSI = 0.99;
export const CLIFF_PSI = 1.58;

const SUNKEN_PSI = [
  [0.05, 0.98],
  [0.5, 1.47],
  [1, 1.7],
  [2, 1.95],
  [5, 2.43],
] as const;

export const sunkenPsi = (depthM: number): number => SUNKEN_PSI.find(([most]) => depthM <= most)?.[1] ?? 3.24;

export const LEGACY_LAST_DAY = '2026-10-31';

/** The H25 method's symbols. Resistances are in m²·K/W. */
export interface LegacyFoundation {
  r1: number;
  r2: number;
  r3: number;
  r4: number;
  h1M: number;
  /** Of the slab's top; negative below ground. */
  h2M: number;
  w1M: number;
  /** W: the larger of W2 and W3, within its cap. */
  widthM: number;
}

const MOST_H1_M = 0.4;
const LEAST_PSI = 0.05;

function unboundedPsi({ r1, r2, r3, r4, h1M, h2M, w1M, widthM }: LegacyFoundation): number {
  const upright = r1 + r4;
  if (h2M < -1) return upright >= 3 ? 1.8 - 1.47 * upright ** 0.08 : 1.8 - 1.36 * upright ** 0.15;
  const heightM = Math.min(h1M, MOST_H1_M);
  // A slab above the capped height leaves no wall to insulate inside.
  const wall = r1 * (heightM + w1M) + r4 * Math.max(0, heightM - h2M);
  return 1.8 - 1.36 * wall ** 0.15 - 0.01 * (6.14 - r1) * ((r2 + 0.5 * r3) * widthM) ** 0.5;
}

/** In floats, since its powers are irrational. */
export const legacyPsi = (foundation: LegacyFoundation): number => Math.max(LEAST_PSI, unboundedPsi(foundation));
