export const DAYS_IN_YEAR = 365;
export const MOST_YEARS = 30;
export const MOST_LAYERS = 30;
export const MOST_POINTS = 500;

/** They keep out the impossible. */
export const RANGES = {
  temperatureC: { min: -80, max: 80 },
  rh: { min: 0, max: 100 },
  waterKgM3: { min: 0, max: 1000 },
  mu: { min: 0.1, max: 1e9 },
  sdM: { min: 0, max: 1e7 },
  conductivity: { min: 0.001, max: 500 },
  liquidDiffusivity: { min: 0, max: 1e-2 },
  liquidConductivity: { min: 0, max: 1e-4 },
} as const;
