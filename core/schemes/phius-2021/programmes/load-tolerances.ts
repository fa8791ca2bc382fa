// How far a load calculation may stray from its dwelling: footnote 25 of the National HVAC Design Report, and
// section 4 of the National Rater Design Review Checklist.

export const MOST_GAIN_PER_OCCUPANT_BTU_H = 645;
/** The designer may reach it, and the rater's review may not. */
export const OTHER_GAINS_BTU_H = 3600;

export type Range = readonly [lowest: number, highest: number];

const occupantsOf = (bedrooms: number) => bedrooms + 1;

export const occupantRange = (bedrooms: number): Range => [occupantsOf(bedrooms) - 2, occupantsOf(bedrooms) + 2];
export const floorAreaRange = (actualFt2: number): Range => [actualFt2 - 100, actualFt2 + 300];
export const shgcRange = (actual: number): Range => [actual - 0.1, actual + 0.1];
export const ventilationRange = (designCfm: number): Range => [designCfm, designCfm];

export function windowAreaRange(actualFt2: number): Range {
  return actualFt2 > 500 ? [0.97 * actualFt2, 1.12 * actualFt2] : [actualFt2 - 15, actualFt2 + 60];
}
