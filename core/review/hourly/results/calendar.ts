// A weather year has 365 days and no number. Hour 0 runs from 00:00 to 01:00 on 1 January, local standard time.

import { HOURS_IN_YEAR } from '../../../physics/hourly/weather.ts';

export { HOURS_IN_YEAR };
export const HOURS_IN_DAY = 24;
const ANY_COMMON_YEAR = 2001;
const MS_IN_HOUR = 3_600_000;

/** To be read in UTC. */
export const startOf = (hour: number): Date => new Date(Date.UTC(ANY_COMMON_YEAR, 0, 1, hour));
/** From 0. */
export const monthOf = (hour: number): number => startOf(hour).getUTCMonth();
export const MONTH_STARTS: readonly number[] = Array.from(
  { length: 12 },
  (_, month) => (Date.UTC(ANY_COMMON_YEAR, month) - Date.UTC(ANY_COMMON_YEAR, 0)) / MS_IN_HOUR,
);

const formats = new Map<string, Intl.DateTimeFormat>();

function spell(locale: string, hour: number, day?: 'numeric'): string {
  const key = `${locale} ${day ?? ''}`;
  const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, { month: 'short', day, timeZone: 'UTC' });
  formats.set(key, format);
  return format.format(startOf(hour));
}

export const monthLabel = (locale: string, hour: number): string => spell(locale, hour);
export const dayLabel = (locale: string, hour: number): string => spell(locale, hour, 'numeric');
export const clockLabel = (hourOfDay: number): string => `${String(hourOfDay).padStart(2, '0')}:00`;

/** "Jul 26, 14:00–15:00" */
export function hourLabel(locale: string, hour: number): string {
  const ofDay = hour % HOURS_IN_DAY;
  return `${dayLabel(locale, hour)}, ${clockLabel(ofDay)}–${clockLabel(ofDay + 1)}`;
}
