import type { Region } from '../../common/fields.ts';

export const GRADES = [7, 6, 5, 4, 3, 2] as const;
export type Grade = (typeof GRADES)[number];

export const COMPLIANCE_GRADE = 4;
export const INDUCTION_GRADE = 5;

/** Rounded figures, or the limits on them. An absent limit asks for nothing. */
export interface Graded {
  ua?: number;
  etaAc?: number;
}

/** Regions 1 to 7. Grades 2 and 3 are only what the office's table starts from. */
const UA_LIMITS: Record<Grade, readonly number[]> = {
  7: [0.2, 0.2, 0.2, 0.23, 0.26, 0.26, 0.26],
  6: [0.28, 0.28, 0.28, 0.34, 0.46, 0.46, 0.46],
  5: [0.4, 0.4, 0.5, 0.6, 0.6, 0.6, 0.6],
  4: [0.46, 0.46, 0.56, 0.75, 0.87, 0.87, 0.87],
  3: [0.54, 0.54, 1.04, 1.25, 1.54, 1.54, 1.81],
  2: [0.72, 0.72, 1.21, 1.47, 1.67, 1.67, 2.35],
};

/** Regions 5 to 8. */
const ETA_LIMITS: Record<Grade, readonly number[]> = {
  7: [3, 2.8, 2.7],
  6: [3, 2.8, 2.7, 5.1],
  5: [3, 2.8, 2.7, 6.7],
  4: [3, 2.8, 2.7, 6.7],
  3: [4, 3.8, 4],
  2: [],
};

export const hasUaLimit = (region: Region): boolean => region !== '8';
export const hasEtaLimit = (region: Region): boolean => Number(region) >= 5;

/** Nothing for a grade that the region does not have. */
export function shippedLimits(region: Region, grade: Grade): Graded | undefined {
  const limits = { ua: UA_LIMITS[grade][Number(region) - 1], etaAc: ETA_LIMITS[grade][Number(region) - 5] };
  return limits.ua === undefined && limits.etaAc === undefined ? undefined : limits;
}

export function meetsLimits(figures: Graded, limits: Graded): boolean {
  const isWithin = (figure = Infinity, limit?: number) => limit === undefined || figure <= limit;
  return isWithin(figures.ua, limits.ua) && isWithin(figures.etaAc, limits.etaAc);
}

/** Null in region 8 below grade 4. `limitsOf` is asked from the top, and no further than the grade that is met. */
export function gradeOf(
  region: Region,
  figures: Graded,
  limitsOf: (grade: Grade) => Graded | undefined = (grade) => shippedLimits(region, grade),
): number | null {
  const met = GRADES.find((grade) => {
    const limits = limitsOf(grade);
    return limits && meetsLimits(figures, limits);
  });
  return met ?? (hasUaLimit(region) ? 1 : null);
}
