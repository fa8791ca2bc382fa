import { z } from 'zod';

/** What `calc` and the fields both keep out. The bounds are ours, and wide: they stop only the impossible. */
export const RANGES = {
  sizeM: { min: 0.001, max: 1000 },
  lengthM: { min: 0, max: 1e6 },
  memberLengthM: { min: 0.001, max: 1e6 },
  areaM2: { min: 1e-6, max: 1e6 },
  memberWidthMm: { above: 0, max: 5000 },
  u: { min: 0.001, max: 100 },
  psi: { min: -10, max: 10 },
  chi: { min: -100, max: 100 },
  resistance: { min: 0, max: 100 },
  share: { min: 0, max: 1 },
  emissivity: { above: 0, max: 1 },
  /** Two-dimensional results for frames can be negative. */
  frameGain: { min: -1, max: 1 },
  developedRatio: { min: 1, max: 100 },
  edgeGapMm: { min: 0, max: 1000 },
  count: { min: 0, max: 100_000 },
  temperatureC: { min: -80, max: 100 },
  heatFlowW: { min: -1e6, max: 1e6 },
  irradianceWM2: { min: 0, max: 2000 },
  lampWM2: { above: 0, max: 2000 },
  windMS: { min: 0, max: 100 },
  angleDeg: { min: -360, max: 360 },
  convection: { min: 0, max: 1000 },
  pressurePa: { min: 0.001, max: 10_000 },
  leakageM3h: { min: 0, max: 1e5 },
  airCapacityKjM3K: { above: 0, max: 10 },
} as const;

export const MOST_PARTS = 1000;

export function within(range: { min: number; max: number } | { above: number; max: number }) {
  return ('above' in range ? z.number().gt(range.above) : z.number().min(range.min)).max(range.max);
}
