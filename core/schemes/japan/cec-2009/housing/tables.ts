export const REGIONS = ['I', 'II', 'III', 'IV', 'V', 'VI'] as const;
export type Region = (typeof REGIONS)[number];

const byRegion = (...values: number[]) =>
  Object.fromEntries(REGIONS.map((region, at) => [region, values[at]])) as Record<Region, number>;

export const LOAD_LIMITS_MJ_PER_M2 = byRegion(390, 390, 460, 460, 350, 290);

/** `blank`: the regions whose cell is empty in our copy, and repeats the one before it. */
export interface Limits {
  values: Record<Region, number>;
  blank: readonly Region[];
}

export const Q_LIMITS: Limits = { values: byRegion(1.6, 1.9, 2.4, 2.7, 2.7, 3.7), blank: ['V'] };
export const MU_LIMITS: Limits = { values: byRegion(0.08, 0.08, 0.07, 0.07, 0.07, 0.06), blank: ['II', 'IV', 'V'] };

export const TEMPERATURE_FACTORS = { outdoors: 1, crawl: 0.7, ground: 1 };
export const SMALL_UP_TO_M2 = { 'small-house': 100, 'small-flat': 60 };

const LESSER = { i: 1.04, ro: 1.06, ha: 1.1 };
const GREATER = { i: 1.06, ro: 1.1, ha: 1.15 };

/** A row that is not printed holds the factors of the printed row above it. */
export const PASSIVE_FACTORS = {
  'i-iii': { isPrinted: true, ...LESSER },
  'i-v': { isPrinted: false, ...LESSER },
  'i-iv': { isPrinted: true, ...GREATER },
  'i-iii-v': { isPrinted: false, ...GREATER },
  'ii-iii': { isPrinted: false, ...GREATER },
  'ii-v': { isPrinted: false, ...GREATER },
};

const EAST_WEST = byRegion(0.47, 0.46, 0.45, 0.45, 0.44, 0.43);
const SOUTHERLY = byRegion(0.5, 0.48, 0.46, 0.45, 0.43, 0.42);
const NORTHERLY = byRegion(0.36, 0.36, 0.35, 0.34, 0.34, 0.32);

export const ORIENTATION_FACTORS = {
  S: byRegion(0.47, 0.44, 0.41, 0.39, 0.36, 0.34),
  SE: SOUTHERLY,
  SW: SOUTHERLY,
  E: EAST_WEST,
  W: EAST_WEST,
  NE: NORTHERLY,
  NW: NORTHERLY,
  N: byRegion(0.27, 0.27, 0.25, 0.24, 0.23, 0.2),
  roof: byRegion(1, 1, 1, 1, 1, 1),
};
