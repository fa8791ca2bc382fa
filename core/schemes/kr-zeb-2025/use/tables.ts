import type { ServerClass } from './types.ts';

/** By exclusive floor area, up to and including the first figure. */
const PERSONS: readonly (readonly [areaM2: number, persons: number])[] = [
  [20, 1.3],
  [40, 1.7],
  [60, 2.4],
  [100, 2.8],
  [130, 3.2],
  [165, 3.5],
];
const MOST_PERSONS = 4.9;

export const personsIn = (areaM2: number): number => PERSONS.find(([most]) => areaM2 <= most)?.[1] ?? MOST_PERSONS;

export const WH_PER_PERSON_DAY = {
  hotWater: 1794.8,
  /** 70 W, at home for 70 % of the day. */
  people: 70 * 24 * 0.7,
  /** Appliances, and the radiant 12 % of cooking. */
  equipment: 2776.8 + 846.5 * 0.12,
};

export const SERVER_WM2: Record<ServerClass, number> = { low: 150, medium: 500, high: 1000 };
export const SERVER_HOURS_PER_DAY = 12;

export const WATER_KJ_KGK = 4.184;
export const MAINS_C = 10;
