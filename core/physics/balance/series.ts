import { DAYS_IN_MONTH } from './constants.ts';

export const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
export const mean = (values: readonly number[]) => sum(values) / values.length;

/** Months count from 0. The schema holds every series to twelve values. */
export const inMonth = (series: readonly number[], month: number) => series[month] ?? Number.NaN;
export const hoursIn = (month: number) => 24 * inMonth(DAYS_IN_MONTH, month);
export const byMonth = <Value>(valueOf: (month: number) => Value) =>
  DAYS_IN_MONTH.map((_days, month) => valueOf(month));

export function recordOf<Key extends string>(keys: readonly Key[], valueOf: (key: Key) => number): Record<Key, number> {
  const record = {} as Record<Key, number>;
  for (const key of keys) record[key] = valueOf(key);
  return record;
}
