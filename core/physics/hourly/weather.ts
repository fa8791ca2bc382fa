import { z } from 'zod';

export const HOURS_IN_YEAR = 8760;
export const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31] as const;
export const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const;

/** They keep out the impossible. */
export const WEATHER_RANGES = {
  latitudeDeg: { min: -90, max: 90 },
  longitudeDeg: { min: -180, max: 180 },
  timeZoneHours: { min: -12, max: 14 },
  elevationM: { min: -1000, max: 9000 },
  airC: { min: -90, max: 70 },
  skyInfraredWM2: { min: 30, max: 800 },
  globalWM2: { min: 0, max: 1600 },
  directNormalWM2: { min: 0, max: 1600 },
  diffuseWM2: { min: 0, max: 1600 },
} as const;

const within = (name: keyof typeof WEATHER_RANGES) =>
  z.number().min(WEATHER_RANGES[name].min).max(WEATHER_RANGES[name].max);
const year = (name: keyof typeof WEATHER_RANGES) => z.array(within(name)).length(HOURS_IN_YEAR);

export const weatherInput = z.strictObject({
  place: z.string().optional(),
  latitudeDeg: within('latitudeDeg').describe('North is positive.'),
  longitudeDeg: within('longitudeDeg').describe('East is positive.'),
  timeZoneHours: within('timeZoneHours').describe('Standard time, ahead of UTC.'),
  elevationM: within('elevationM').optional(),
  firstWeekday: z.enum(WEEKDAYS).describe('Of 1 January.'),
  airC: year('airC'),
  skyInfraredWM2: year('skyInfraredWM2').describe('On a horizontal surface.'),
  globalWM2: year('globalWM2'),
  directNormalWM2: year('directNormalWM2'),
  diffuseWM2: year('diffuseWM2'),
});

/** A year of 365 days. Index 0 is 1 January from 0:00 to 1:00, local standard time. */
export type Weather = z.infer<typeof weatherInput>;

/** From 0, for a month and day from 1. */
export const dayOfYear = (month: number, day: number): number =>
  DAYS_IN_MONTH.slice(0, month - 1).reduce<number>((sum, days) => sum + days, day - 1);

/** Month and day from 1, and the hour of the clock at which that hour of the year begins. */
export function dateOfHour(hourOfYear: number): { month: number; day: number; hour: number } {
  let day = Math.floor(hourOfYear / 24);
  let month = 0;
  for (const days of DAYS_IN_MONTH) {
    if (day < days) break;
    day -= days;
    month += 1;
  }
  return { month: month + 1, day: day + 1, hour: hourOfYear % 24 };
}
