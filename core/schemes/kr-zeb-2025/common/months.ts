import { z } from 'zod';

/** Twelve figures, from January. */
export type Monthly = readonly number[];

export const DAYS: Monthly = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
export const NO_MONTHS: Monthly = DAYS.map(() => 0);

export const monthly = (figure: z.ZodNumber = z.number()) => z.array(figure).length(12).readonly();

/** `month` counts from 0. */
export const byMonth = (figure: (month: number) => number): Monthly => DAYS.map((_, month) => figure(month));

export function at(figures: Monthly, month: number): number {
  return figures[month] ?? NaN;
}

export const yearOf = (figures: Monthly) => figures.reduce((sum, figure) => sum + figure, 0);

export function addMonths(all: readonly Monthly[]): Monthly {
  const sums = [...NO_MONTHS];
  for (const figures of all) {
    for (let month = 0; month < sums.length; month += 1) sums[month] = (sums[month] ?? 0) + (figures[month] ?? NaN);
  }
  return sums;
}

export const scaleMonths = (figures: Monthly, factor: number): Monthly => figures.map((figure) => figure * factor);
