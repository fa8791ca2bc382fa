// Notice 2024-893, annexes 1 and 2.

/** Best first. */
export const GRADES = ['plus', '1', '2', '3', '4', '5'] as const;
export type Grade = (typeof GRADES)[number];

/** The rate must reach its limit. The energy for grading, in kWh/(m²·a), must stay below its own. */
export const LIMITS: Record<Grade, { ratePercent: number; residential: number; nonResidential: number }> = {
  plus: { ratePercent: 120, residential: -10, nonResidential: -70 },
  1: { ratePercent: 100, residential: 10, nonResidential: -30 },
  2: { ratePercent: 80, residential: 30, nonResidential: 10 },
  3: { ratePercent: 60, residential: 50, nonResidential: 50 },
  4: { ratePercent: 40, residential: 70, nonResidential: 90 },
  5: { ratePercent: 20, residential: 90, nonResidential: 130 },
};

export const energyLimitOf = (grade: Grade, residential: boolean) =>
  LIMITS[grade][residential ? 'residential' : 'nonResidential'];

/** The weight of off-site production, by the on-site rate. */
export const WEIGHTS = [
  { fromPercent: 0, weight: 0.7 },
  { fromPercent: 10, weight: 0.8 },
  { fromPercent: 15, weight: 0.9 },
  { fromPercent: 20, weight: 1 },
] as const;

/** 0 is best, and no grade is worst. */
export const rankOf = (grade: Grade | null) => (grade === null ? GRADES.length : GRADES.indexOf(grade));
