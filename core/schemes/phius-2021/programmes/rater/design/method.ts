// The tolerances of the National Rater Design Review Checklist, sections 4a and 4b.

export const OCCUPANTS_APART = 2;
export const MOST_GAIN_PER_OCCUPANT_BTU_H = 645;
export const OTHER_GAINS_BELOW_BTU_H = 3600;

type Range = readonly [lowest: number, highest: number];

export const floorAreaRange = (actualFt2: number): Range => [actualFt2 - 100, actualFt2 + 300];
export const shgcRange = (actual: number): Range => [actual - 0.1, actual + 0.1];

export function windowAreaRange(actualFt2: number): Range {
  return actualFt2 > 500 ? [0.97 * actualFt2, 1.12 * actualFt2] : [actualFt2 - 15, actualFt2 + 60];
}

const FIRST_BAND_CFM = [45, 57, 67.5, 79.5, 90];
const BAND_FT2 = 500;
const BANDS = 10;
const CFM_PER_BAND = 22.5;

export const VENTILATION_FACTOR = 1.5;

/** Footnote 11: 150 % of the ASHRAE 62.2-2013 rate, for up to five bedrooms and 5,000 ft². */
export function tabledVentilationLimitCfm(floorAreaFt2: number, bedrooms: number): number | undefined {
  const first = FIRST_BAND_CFM[Math.max(1, bedrooms) - 1];
  const band = Math.ceil(floorAreaFt2 / BAND_FT2);
  return first === undefined || band > BANDS ? undefined : first + (band - 1) * CFM_PER_BAND;
}

// The designer's sizing limits: item 4.19 of the design report, and table 2 of the Standard 310 supplement.

export const LOWEST_SIZING_PERCENT = 90;
export const HIGHEST_SIZING_PERCENT = { 'single-speed': 130, 'two-speed': 140, 'variable-speed': 160 };
export const HEATING_CLIMATE_EXTRA_KBTU_H = 15;
export const LOW_LOAD_KBTU_H = {
  'low-load': { load: 15, capacity: 20 },
  'low-load-modulating': { load: 18, capacity: 25 },
};
