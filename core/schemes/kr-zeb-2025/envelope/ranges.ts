import { z } from 'zod';

interface Range {
  above?: number;
  min?: number;
  max: number;
}

/** Shared by the fields and the command line's shapes. They keep out only the impossible. */
export const RANGES = {
  areaM2: { above: 0, max: 1_000_000 },
  volumeM3: { above: 0, max: 100_000_000 },
  heightM: { above: 0, max: 100 },
  sizeM: { min: 0.001, max: 1000 },
  lengthM: { min: 0, max: 100_000 },
  u: { min: 0.01, max: 20 },
  deltaU: { min: 0, max: 2 },
  resistance: { min: 0, max: 100 },
  thicknessMm: { above: 0, max: 5000 },
  conductivity: { min: 0.001, max: 500 },
  density: { above: 0, max: 25_000 },
  specificHeat: { above: 0, max: 10_000 },
  capacity: { above: 0, max: 1000 },
  psi: { min: -2, max: 10 },
  addedPsi: { min: 0, max: 10 },
  chi: { min: 0, max: 10 },
  count: { min: 0, max: 1000 },
  share: { min: 0, max: 1 },
  celsius: { min: -50, max: 60 },
  windMs: { min: 0, max: 30 },
  tiltDeg: { min: 0, max: 90 },
  horizonDeg: { min: 0, max: 40 },
  projectionDeg: { min: 0, max: 60 },
  altitudeDeg: { min: 0, max: 89 },
  azimuthDeg: { min: -89, max: 89 },
  conductance: { above: 0, max: 1_000_000 },
  flow: { min: 0, max: 10_000_000 },
  airChange: { min: 0, max: 50 },
  summerAirChange: { min: 0, max: 2 },
  ratio: { min: 0, max: 100 },
  irradiance: { min: 0, max: 1400 },
  month: { min: 1, max: 12 },
} satisfies Record<string, Range>;

export function within(name: keyof typeof RANGES): z.ZodNumber {
  const { above, min = 0, max }: Range = RANGES[name];
  return (above === undefined ? z.number().min(min) : z.number().gt(above)).max(max);
}
