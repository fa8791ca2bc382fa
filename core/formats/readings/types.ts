import type { Message } from '../../base/messages.ts';
import type { Measure } from '../../base/quantity.ts';
import type { Direction, FanId, MethodId } from '../../physics/airtightness/types.ts';
import type { Cell } from '../workbook.ts';

export const LARGEST_FILE_BYTES = 16 * 2 ** 20;

// The command line takes these names: add to them, never rename one.
export const ENCODINGS = ['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'shift-jis', 'cp949'] as const;
export const SEPARATORS = ['tab', 'semicolon', 'spaces', 'comma'] as const;
export const DECIMAL_MARKS = ['point', 'comma'] as const;
export const UNIT_IDS = {
  pressure: ['Pa', 'kPa', 'hPa', 'inH2O', 'mmH2O'],
  flow: ['m3/h', 'L/s', 'cfm', 'm3/min', 'm3/s', 'L/min'],
  temperature: ['C', 'F'],
  volume: ['m3', 'ft3'],
} as const;

/** What a column or a labelled figure can be, and what it is measured in. */
export const ROLES = {
  ignore: undefined,
  pressure: 'pressure',
  flow: 'flow',
  'fan-pressure': 'pressure',
  ring: undefined,
  direction: undefined,
  series: undefined,
  test: undefined,
  indoor: 'temperature',
  outdoor: 'temperature',
  baseline: 'pressure',
  'baseline-before': 'pressure',
  'baseline-after': 'pressure',
  volume: 'volume',
} as const;

export type Encoding = (typeof ENCODINGS)[number];
export type Separator = (typeof SEPARATORS)[number];
export type DecimalMark = (typeof DECIMAL_MARKS)[number];
export type Dimension = keyof typeof UNIT_IDS;
export type UnitId = (typeof UNIT_IDS)[Dimension][number];
export type Role = keyof typeof ROLES;

export type Source = { name: string; bytes: Uint8Array } | { text: string };

/** The reviewer's corrections and replies. `pressureUnit` and its like stand in only where the file states none. */
export interface Answers extends Partial<Record<`${Dimension}Unit`, UnitId>> {
  encoding?: Encoding;
  separator?: Separator;
  decimal?: DecimalMark;
  sheet?: string;
  test?: string;
  /** Every column's role, from the left. Any beyond these are not used. */
  columns?: Role[];
  /** By the column's index, in place of the heading's unit. */
  units?: Record<number, UnitId>;
  /** Of pressures that have no minus and no direction beside them. */
  direction?: Direction;
  /** `other` leaves the fan to be chosen in the test. */
  fan?: FanId | 'other';
  skipLines?: number[];
}

export interface Choice {
  value: string;
  label: Message;
}

export interface Question {
  /** The answer that settles it. */
  answer: Exclude<keyof Answers, 'units'>;
  text: Message;
  choices?: Choice[];
}

export interface Row {
  line: number;
  cells: Cell[];
}

export interface ShownRow extends Row {
  use: 'reading' | 'heading' | 'condition' | 'skipped' | 'faulty';
  why?: Message;
}

export interface Column {
  heading: string;
  role: Role;
  unit?: UnitId;
}

export interface ImportedPoint {
  line: number;
  buildingPa: Measure;
  flow?: Measure;
  fanPa?: Measure;
  ring?: string;
}

export const SERIES_CONDITIONS = ['indoorC', 'outdoorC', 'baselineBeforePa', 'baselineAfterPa'] as const;
export type SeriesCondition = (typeof SERIES_CONDITIONS)[number];

export interface ImportedSeries extends Partial<Record<SeriesCondition, Measure>> {
  direction: Direction;
  /** What the file calls the test that it belongs to. */
  test?: string;
  points: ImportedPoint[];
}

/** Only what the file states, in its own digits and units. */
export interface ImportedTest {
  series: ImportedSeries[];
  method?: MethodId;
  date?: string;
  fan?: FanId;
  pressures?: 'corrected';
  flows?: 'corrected';
  volume?: Measure;
  reportedQ50?: Measure;
  reportedN50?: Measure;
}

/** How a file was understood. Plain data, so that it can leave a worker. */
export interface Proposal {
  format: 'table' | 'hot2000' | 'hpxml';
  encoding?: Encoding;
  separator?: Separator;
  decimal?: DecimalMark;
  sheet?: string;
  sheets?: string[];
  /** The names of the tests, where the file holds several. */
  tests?: string[];
  columns: Column[];
  /** Every row that is not empty. */
  rows: ShownRow[];
  questions: Question[];
  notes: Message[];
  /** Absent while any question is open. */
  test?: ImportedTest;
}
