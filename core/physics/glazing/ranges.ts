/** What `calc` and the fields both keep out. The bounds are ours, and wide: they stop only the impossible. */
export const RANGES = {
  share: { min: 0, max: 1 },
  emissivity: { above: 0, max: 1 },
  thicknessMm: { min: 0.01, max: 200 },
  conductivity: { min: 0.01, max: 10 },
  widthMm: { min: 0.01, max: 1000 },
  resistance: { min: 0.001, max: 10 },
  ug: { min: 0.05, max: 20 },
  film: { min: 0.5, max: 100 },
  heightM: { min: 0.05, max: 50 },
  angleDeg: { min: -180, max: 180 },
  altitudeDeg: { min: 0, max: 90 },
  irradianceWM2: { min: 0, max: 2000 },
  frameGain: { min: -1, max: 1 },
  shadingCoefficient: { min: 0, max: 1.2 },
} as const;

export const MOST_PANES = 8;
