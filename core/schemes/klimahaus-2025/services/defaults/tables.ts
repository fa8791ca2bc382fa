import { meets } from '../../../../base/quantity.ts';

// Annex C. Where a table has no row, a look-up gives nothing.

export const namesOf = <Name extends string>(table: Readonly<Record<Name, unknown>>) => Object.keys(table) as Name[];

/** Table C1, in W/(m·K). */
export const MATERIALS = {
  'plant-fibre': 0.045,
  cork: 0.045,
  'mineral-wool': 0.045,
  'calcium-silicate': 0.045,
  polystyrene: 0.04,
  'glass-wool': 0.04,
  cellulose: 0.04,
  polyurethane: 0.03,
  'loose-fill': 0.05,
  'bound-fill': 0.12,
  plasterboard: 0.21,
  'light-screed': 0.5,
  plaster: 1,
  mortar: 1.4,
  concrete: 2.3,
} as const;

const PERIODS_FROM = [1990, 1995, 2000, 2005];

/** Table C2, in mm, as printed: fewer values than periods, since the spans of its merged cells are lost. */
export const INSULATION = {
  'wall-outside': [40, 60, 80],
  'wall-inside': [20],
  'inner-wall': [20],
  'floor-above': [20],
  'floor-below': [20, 30, 40],
  rafters: [80, 100, 120],
} as const;

/** The last value is repeated to the right, or with `repeatsFirst` the first, which is the least that a span allows. */
export function insulationMm(entry: keyof typeof INSULATION, year: number, repeatsFirst = false): number | undefined {
  const period = PERIODS_FROM.findLastIndex((from) => year >= from);
  if (period < 0) return undefined;
  const values = INSULATION[entry];
  const shift = repeatsFirst ? PERIODS_FROM.length - values.length : 0;
  return values[Math.min(Math.max(period - shift, 0), values.length - 1)];
}

export const isSharedInsulationYear = (year: number) => PERIODS_FROM.indexOf(year) > 0;

type FromYear = readonly [year: number, value: number];
const ALWAYS = -Infinity;

/** Table C3, in W/(m·K), each value from its first year on. */
export const MASONRY = {
  rubble: [[ALWAYS, 2.3]],
  'solid-brick': [[ALWAYS, 0.9]],
  sandstone: [[1958, 1.3]],
  cavity: [
    [ALWAYS, 0.97],
    [1919, 0.72],
  ],
  'hollow-block': [
    [ALWAYS, 0.68],
    [1958, 0.61],
    [1969, 0.57],
  ],
  'perforated-brick': [
    [ALWAYS, 0.6],
    [1969, 0.44],
    [1979, 0.37],
    [2000, 0.18],
  ],
  'expanded-clay': [[1969, 0.38]],
  aerated: [[1979, 0.23]],
} as const satisfies Record<string, readonly FromYear[]>;
export type Masonry = keyof typeof MASONRY;

export const dependsOnYear = (entry: Masonry) => MASONRY[entry].some(([from]) => from !== ALWAYS);
export const isSharedMasonryYear = (entry: Masonry, year: number) => entry === 'perforated-brick' && year === 1979;

export function masonryConductivity(entry: Masonry, year: number): number | undefined {
  const rows: readonly FromYear[] = MASONRY[entry];
  return rows.findLast(([from]) => year >= from)?.[1];
}

/** Table C4, in W/(m²·K). */
export const DOORS = {
  softwood: 2.5,
  hardwood: 2.8,
  hollow: 2,
  'core-30': 1.1,
  'core-10': 1.6,
  metal: 5.5,
  'metal-insulated': 2.2,
} as const;

interface GlazingRow {
  /** In W/(m²·K), for each band of `GAPS_UP_TO_MM`. */
  ug: readonly number[];
  g: number;
  from?: number;
}

const GAPS_UP_TO_MM = [6, 10, 14, 20] as const;
const BOX_WINDOW = { aboveMm: 20, upToMm: 100, ug: 2.8, g: 0.75 };

/** Table C5: sealed units. */
const SEALED = {
  'double-clear': { ug: [3.3, 3.1, 2.8, 2.7], g: 0.75 },
  'double-coated': { ug: [2.7, 2.4, 2, 1.8], g: 0.6, from: 1995 },
  'double-argon': { ug: [2.3, 2.1, 1.8, 1.7], g: 0.6, from: 2000 },
  'triple-clear': { ug: [2.3, 2.1, 1.9], g: 0.65, from: 2000 },
  'triple-coated': { ug: [1.8, 1.5, 1.2], g: 0.5, from: 2000 },
  'triple-argon': { ug: [1.5, 1.3, 1], g: 0.5, from: 2005 },
} satisfies Record<string, GlazingRow>;

export const GLAZINGS = ['single', 'box', ...namesOf(SEALED)] as const;
export type Glazing = (typeof GLAZINGS)[number];

const sealedRow = (entry: Glazing): GlazingRow | undefined =>
  entry === 'single' || entry === 'box' ? undefined : SEALED[entry];

export const glazingFromYear = (entry: Glazing) => sealedRow(entry)?.from;

export function glazingValues(entry: Glazing, gapMm: number): { ug: number; g: number } | undefined {
  if (entry === 'box') {
    const { aboveMm, upToMm, ...values } = BOX_WINDOW;
    return meets(gapMm, '>', aboveMm) && meets(gapMm, '<=', upToMm) ? values : undefined;
  }
  const row = sealedRow(entry);
  const ug = row?.ug[GAPS_UP_TO_MM.findIndex((most) => meets(gapMm, '<=', most))];
  return row && ug !== undefined && meets(gapMm, '>=', GAPS_UP_TO_MM[0]) ? { ug, g: row.g } : undefined;
}

/** Tables C6 to C8, in W/(m²·K). */
const PLAIN_FRAMES = { aluminium: 7, 'pvc-1': 3, 'pvc-3': 2.5, 'pvc-more': 2 };
const BREAKS = [
  { upToMm: 4, uf: 4 },
  { upToMm: 8, uf: 3.6 },
  { upToMm: 12, uf: 3.2 },
  { upToMm: 20, uf: 2.8 },
  { upToMm: 28, uf: 2.6 },
];
const TIMBER = [
  { depthMm: 50, softwood: 1.8, hardwood: 2.2 },
  { depthMm: 60, softwood: 1.6, hardwood: 2 },
  { depthMm: 70, softwood: 1.4, hardwood: 1.8 },
  { depthMm: 90, softwood: 1.2, hardwood: 1.6 },
  { depthMm: 110, softwood: 1, hardwood: 1.3 },
];

export const FRAMES = ['aluminium', 'broken', 'pvc-1', 'pvc-3', 'pvc-more', 'softwood', 'hardwood'] as const;
export type Frame = (typeof FRAMES)[number];

export const dependsOnSize = (entry: Frame) => !(entry in PLAIN_FRAMES);

/** `sizeMm` is the width of a thermal break, or the depth of a timber frame. */
export function frameTransmittance(entry: Frame, sizeMm: number): number | undefined {
  if (entry === 'broken') return BREAKS.find(({ upToMm }) => meets(sizeMm, '<=', upToMm))?.uf;
  if (entry !== 'softwood' && entry !== 'hardwood') return PLAIN_FRAMES[entry];
  return TIMBER.find(({ depthMm }) => meets(sizeMm, '=', depthMm))?.[entry];
}
