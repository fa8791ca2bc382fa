// A monthly climate with its design days, from a table with the months down its side or across its top.

import { measure, measureIn, type Measure } from '../base/quantity.ts';
import { Refusal } from '../base/refusal.ts';
import { unitIn, type Unit, type UnitSystem } from '../base/units.ts';
import { monthName } from '../review/assemblies/problems.ts';
import type { ClimateRow, ClimateTable } from '../review/balances/climate.ts';
import { CLIMATE_RANGES, DESIGN_DAYS, type DesignDayId } from '../review/balances/climate-fields.ts';
import {
  dayNamed,
  isTemperature,
  monthNamed,
  SERIES,
  seriesNamed,
  systemNamed,
  type Series,
} from './monthly-climate-words.ts';
import { climateTableTexts as texts } from './monthly-climate.texts.ts';
import { decodeAs, detectEncoding } from './readings/decode.ts';
import { readFigure } from './readings/figures.ts';
import { splitText } from './readings/split.ts';
import type { Row } from './readings/types.ts';
import { tableFileTexts } from './table-file.texts.ts';
import { looksLikeWorkbook, readWorkbook, type Cell } from './workbook.ts';

export const LARGEST_CLIMATE_BYTES = 8 * 2 ** 20;
const MONTHS = 12;
/** So many month names make a table's side, so that a missing one can be named. */
const FEWEST_MONTHS = 9;
const HEADING_ROWS = 2;

export interface ReadClimate {
  table: ClimateTable;
  /** The units that were stated, or else taken. */
  units: { temperature: Unit; radiation: Unit };
  /** Headings that name nothing that the balance uses. */
  skipped: string[];
}

/** A cell that remembers its line, since the table may be turned. */
interface Placed {
  line: number;
  text: string;
}
type Grid = Placed[][];

const turned = (grid: Grid): Grid => (grid[0] ?? []).map((_, at) => grid.flatMap((row) => row[at] ?? []));
const widthOf = ({ cells }: Row) => cells.findLastIndex((cell) => String(cell).trim() !== '') + 1;
const spell = (cell: Cell) => (typeof cell === 'number' ? measure(cell, 'none').decimal : cell.trim());
const isBlank = (text: string) => /^([-–—]|n\/?a)?$/i.test(text);
const isHeading = (row: Placed[]) => row.filter(({ text }) => seriesNamed(text)).length >= 2;
const seriesLabel = (series: Series) => texts.say(`series.${series}`);

/** The column that names the months. Figures from 1 to 12 do so only in order. */
function findSide(grid: Grid): number {
  return turned(grid).findIndex((column) => {
    const named = column.filter(({ text }) => monthNamed(text) !== undefined);
    const words = named.filter(({ text }) => /\p{L}/u.test(text));
    const inOrder = named.every(({ text }, at) => (monthNamed(text) ?? 0) >= (monthNamed(named[at - 1]?.text) ?? 0));
    const distinct = new Set((inOrder ? named : words).map(({ text }) => monthNamed(text)));
    return distinct.size >= FEWEST_MONTHS;
  });
}

function refuseRagged(rows: readonly Row[]): void {
  const head = rows.findIndex(({ cells }) => {
    const words = cells.map(String);
    return words.filter(seriesNamed).length >= 4 || words.filter(monthNamed).length >= FEWEST_MONTHS;
  });
  const expected = rows[head]?.cells.length ?? Infinity;
  const ragged = rows.slice(head + 1).find((row) => widthOf(row) > expected);
  if (ragged) throw new Refusal(texts.say('ragged', { line: ragged.line, count: widthOf(ragged), expected }));
}

function findColumns(heads: Grid, side: number) {
  const first = heads.findLastIndex(isHeading);
  const headings = turned(heads.slice(Math.max(0, first), first + HEADING_ROWS)).map((cells) =>
    cells
      .map(({ text }) => text)
      .join(' ')
      .trim(),
  );
  const columns = new Map<Series, { at: number; heading: string }>();
  const skipped: string[] = [];
  headings.forEach((heading, at) => {
    if (at === side || heading === '') return;
    const series = seriesNamed(heading);
    const earlier = series && columns.get(series);
    if (earlier) throw new Refusal(texts.say('seriesTwice', { first: earlier.heading, second: heading }));
    if (series) columns.set(series, { at, heading });
    else skipped.push(heading);
  });
  const lacking = SERIES.filter((series) => series !== 'sky' && !columns.has(series));
  if (lacking.length > 0) throw new Refusal(texts.say('lacksSeries', { series: lacking.map(seriesLabel) }));
  return { columns, skipped };
}

type Columns = ReturnType<typeof findColumns>['columns'];

/** A series that states no unit follows its kind, then the rest of the table, then `usual`. */
function findSystems(columns: Columns, usual: UnitSystem): (series: Series) => UnitSystem {
  const stated = [...columns].flatMap(([series, { heading }]) => {
    const system = systemNamed(heading, series);
    if (system === 'unknown') throw new Refusal(texts.say('unit', { text: heading }));
    return system ? { series, system } : [];
  });
  return (series) =>
    (
      stated.find((one) => one.series === series) ??
      stated.find((one) => isTemperature(one.series) === isTemperature(series)) ??
      stated[0]
    )?.system ?? usual;
}

function readPeriod(row: Placed[], name: string, columns: Columns, systemOf: (series: Series) => UnitSystem) {
  const isMonth = monthNamed(name) !== undefined;
  const read: ClimateRow = {};
  for (const [series, { at }] of columns) {
    const { line, text } = row[at] ?? { line: 0, text: '' };
    const place = { line, series: seriesLabel(series), period: name };
    if (isBlank(text) && (series === 'sky' || (series === 'dew' && !isMonth))) continue;
    if (isBlank(text)) throw new Refusal(texts.say('empty', place));
    const figure = readFigure(text);
    if (!figure) throw new Refusal(texts.say('notNumber', { ...place, text: text.slice(0, 40) }));
    const { unit, min, max } = CLIMATE_RANGES[isTemperature(series) ? 'temperature' : isMonth ? 'month' : 'day'];
    const system = figure.unit === 'F' ? 'us' : figure.unit === 'C' ? 'si' : systemOf(series);
    // No figure of a climate reaches a thousand, so "1,250" is one and a quarter.
    const decimal = figure.number.kind === 'number' ? figure.number.decimal : figure.number.asFraction;
    const value: Measure = measure(decimal.replace(/(\.\d{12})\d+/, '$1'), unitIn(system, unit));
    if (measureIn(unit, value) < min || measureIn(unit, value) > max) {
      throw new Refusal(texts.say('range', { ...place, value, min: measure(min, unit), max: measure(max, unit) }));
    }
    read[series] = value;
  }
  if (isMonth && read.air && read.dew && measureIn('celsius', read.dew) > measureIn('celsius', read.air)) {
    throw new Refusal(texts.say('dewAboveAir', { period: name }));
  }
  return read;
}

function readRows(given: readonly Row[], usual: UnitSystem): ReadClimate {
  const rows = given.filter((row) => widthOf(row) > 0);
  const width = Math.max(0, ...rows.map(widthOf));
  const upright = rows.map(({ line, cells }) =>
    Array.from({ length: width }, (_, at) => ({ line, text: spell(cells[at] ?? '') })),
  );
  refuseRagged(rows);
  const grid = [upright, turned(upright)].find((one) => findSide(one) >= 0);
  if (!grid) throw new Refusal(texts.say('noMonths'));
  const side = findSide(grid);
  const periodOf = (row: Placed[]) => monthNamed(row[side]?.text) ?? dayNamed(row[side]?.text);
  const hasFigures = (row: Placed[]) => row.some(({ text }, at) => at !== side && readFigure(text));
  const isData = (row: Placed[]) => periodOf(row) !== undefined && hasFigures(row);
  const first = grid.findIndex(isData);
  const above = grid.slice(0, Math.max(0, first));
  // With the months across, the series may as well be named on the right.
  const { columns, skipped } = findColumns(
    above.some(isHeading) ? above : grid.filter((row) => !hasFigures(row)),
    side,
  );
  const systemOf = findSystems(columns, usual);

  const periods = new Map<number | DesignDayId | undefined, ClimateRow>();
  for (const row of grid.slice(first).filter(hasFigures)) {
    const { line, text } = row[side] ?? { line: 0, text: '' };
    if (!isData(row)) skipped.push(text);
    else if (periods.has(periodOf(row))) throw new Refusal(texts.say('periodTwice', { line, text }));
    else periods.set(periodOf(row), readPeriod(row, text, columns, systemOf));
  }
  const months = Array.from({ length: MONTHS }, (_, at) => {
    const month = periods.get(at + 1);
    if (!month) throw new Refusal(texts.say('lacksPeriod', { period: monthName(at + 1) }));
    return month;
  });
  const days = Object.fromEntries(
    DESIGN_DAYS.flatMap((day) => (periods.has(day) ? [[day, periods.get(day)] as const] : [])),
  );
  const units = {
    temperature: unitIn(systemOf('air'), CLIMATE_RANGES.temperature.unit),
    radiation: unitIn(systemOf('global'), CLIMATE_RANGES.month.unit),
  };
  return { table: { months, days }, units, skipped: skipped.filter((text) => text !== '') };
}

/** `usual` holds where the table states no unit at all. */
export const readClimateText = (text: string, usual: UnitSystem = 'si'): ReadClimate =>
  readRows(splitText(text, undefined).rows, usual);

/** Of a workbook, the first sheet that names the months. */
export async function readClimateFile(bytes: Uint8Array, name: string, usual: UnitSystem = 'si'): Promise<ReadClimate> {
  if (bytes.length > LARGEST_CLIMATE_BYTES) throw new Refusal(tableFileTexts.say('tooLarge', { file: name }));
  if (!looksLikeWorkbook(bytes)) return readClimateText(decodeAs(bytes, detectEncoding(bytes)), usual);
  const sheets = await readWorkbook(bytes, name);
  const sheet = sheets.find(({ rows }) => new Set(rows.flat().map(monthNamed)).size > MONTHS);
  return readRows(sheet?.rows.map((cells, at) => ({ line: at + 1, cells })) ?? [], usual);
}
