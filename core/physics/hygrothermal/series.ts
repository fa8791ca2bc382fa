import { DAYS_IN_YEAR } from './ranges.ts';
import type { Series } from './types.ts';

export const HOURS_IN_YEAR = 24 * DAYS_IN_YEAR;
const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const IN_A_DAY = [1, 2, 3, 4, 6, 8, 12, 24];
const YEAR_COUNTS = [12, 52, 53, ...IN_A_DAY.flatMap((count) => [365 * count, 366 * count])];

/** Any other number of values is more likely a part of a year, which must not be stretched over a whole one. */
export const fillsYear = (count: number): boolean => YEAR_COUNTS.includes(count);

/** The days of the year before a month. 1 is January. */
export function daysBefore(month: number): number {
  return MONTH_DAYS.slice(0, month - 1).reduce((sum, days) => sum + days, 0);
}

export function hoursOf({ temperatureC: { length }, hours }: Series): readonly number[] {
  if (hours) return hours;
  if (length === MONTH_DAYS.length) return MONTH_DAYS.map((days, at) => 24 * (daysBefore(at + 1) + days / 2));
  return Array.from({ length }, (_, at) => ((at + 0.5) * HOURS_IN_YEAR) / length);
}

/** A series as a function of the hours since some 1 January: straight between its values, year after year. */
export class Weather {
  readonly #series: Series;
  readonly #hours: readonly number[];
  /** Counts on through the years. */
  #index = -1;

  constructor(series: Series) {
    this.#series = series;
    this.#hours = hoursOf(series);
  }

  at(hour: number): { temperatureC: number; rh: number } {
    this.#seek(hour);
    const from = this.#hourOf(this.#index);
    const share = (hour - from) / (this.#hourOf(this.#index + 1) - from);
    const between = (values: readonly number[]) =>
      (1 - share) * this.#pick(values, this.#index) + share * this.#pick(values, this.#index + 1);
    return { temperatureC: between(this.#series.temperatureC), rh: between(this.#series.rh) };
  }

  /** The time of the next value, which no step may pass over. */
  nextAfter(hour: number): number {
    this.#seek(hour);
    return this.#hourOf(this.#index + 1);
  }

  #seek(hour: number): void {
    while (this.#hourOf(this.#index) > hour) this.#index -= 1;
    while (this.#hourOf(this.#index + 1) <= hour) this.#index += 1;
  }

  #pick(values: readonly number[], index: number): number {
    return values[(index + values.length) % values.length] ?? NaN;
  }

  #hourOf(index: number): number {
    return this.#pick(this.#hours, index) + HOURS_IN_YEAR * Math.floor(index / this.#hours.length);
  }
}
