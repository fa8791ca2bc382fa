// A year of temperatures and humidities, from a table: pasted, CSV, a workbook, or an EnergyPlus weather file.

import type { Param } from '../base/messages.ts';
import { Refusal } from '../base/refusal.ts';
import { convert } from '../base/units.ts';
import { RANGES } from '../physics/hygrothermal/ranges.ts';
import type { Series } from '../physics/hygrothermal/types.ts';
import { checkSeries } from '../physics/hygrothermal/validate.ts';
import { checkTimes } from './air-series-times.ts';
import { airSeriesTexts as texts } from './air-series.texts.ts';
import { decodeAs, detectEncoding } from './readings/decode.ts';
import { readFigure, readLabel } from './readings/figures.ts';
import { splitText } from './readings/split.ts';
import type { Row } from './readings/types.ts';
import { looksLikeWorkbook, readWorkbook, type Cell } from './workbook.ts';

const MOST = { rows: 20_000, megabytes: 8 };
export const LARGEST_SERIES_BYTES = MOST.megabytes * 2 ** 20;
const seriesTooLarge = () => new Refusal(texts.say('tooLarge', MOST));

const HUMIDITY = /humid|feucht|umidit|습도|φ|%|(?<![a-z])(?:r\.?[hf]|ur)(?![a-z])/;
const TEMPERATURE = /temp(?!o)|온도|기온|θ|dry.?bulb|°\s?[cf]|(?<![a-z])t(?:a|e|i|2m)?(?![a-z])/;
const NEITHER = /dew|taupunkt|rugiada|wet.?bulb|abs|ratio|cloud|g\/kg|g\/m/;
const EPW = { temperature: 6, humidity: 8, headingLines: 8 };

export interface ReadSeries {
  series: Series;
  /** What was taken for each, for the user to confirm. */
  columns: { temperature: Param; humidity: Param };
  unit: 'celsius' | 'fahrenheit';
}

interface Layout {
  temperature: number;
  humidity: number;
  heading: readonly Cell[];
  rows: Row[];
  /** No row may have more columns. */
  width: number;
}

const textOf = (cell: Cell | undefined) => String(cell ?? '').trim();
const figureOf = (cell: Cell | undefined) =>
  readFigure(typeof cell === 'string' ? cell.replace(/\s*%$/, '').trim() : cell);
const widthOf = ({ cells }: Row) => cells.findLastIndex((cell) => textOf(cell) !== '') + 1;

function columnsNamed(cells: readonly Cell[]): { temperatures: number[]; humidities: number[] } {
  const words = cells.map((cell) => (figureOf(cell) ? '' : textOf(cell).normalize('NFKC').toLowerCase()));
  const find = (holds: (word: string) => boolean) =>
    words.flatMap((word, at) => (holds(word) && !NEITHER.test(word) ? at : []));
  return {
    temperatures: find((word) => TEMPERATURE.test(word) && !HUMIDITY.test(word) && !/^t\s*[([](?:h|d|s)/.test(word)),
    humidities: find((word) => HUMIDITY.test(word)),
  };
}

function findLayout(all: Row[]): Layout {
  if (all[0]?.cells[0] === 'LOCATION')
    return { ...EPW, heading: [], width: Infinity, rows: all.slice(EPW.headingLines) };
  const first = all.findIndex(({ cells }) => cells.filter(figureOf).length >= 2);
  const firstRow = all[first];
  if (!firstRow) throw new Refusal(texts.say('noRows'));
  const above = all.slice(0, first);
  const at = above.findLastIndex(({ cells }) => columnsNamed(cells).humidities.length > 0);
  // Names and units may stand in two rows.
  const heads = at < 0 ? [] : above.slice(Math.max(0, at - 1), at + 1).filter((row) => widthOf(row) > 1);
  const heading = firstRow.cells.map((_, column) =>
    heads
      .map(({ cells }) => textOf(cells[column]))
      .join(' ')
      .trim(),
  );
  const { temperatures, humidities } = columnsNamed(heading);
  const named = temperatures.length + humidities.length > 0;
  const figures = firstRow.cells.flatMap((cell, column) => (figureOf(cell) ? column : []));
  const [temperature, humidity, ...more] = named ? [...temperatures, ...humidities] : figures;
  if (temperature === undefined || humidity === undefined || more.length > 0 || (named && humidities.length !== 1)) {
    throw new Refusal(texts.say('whichColumn'));
  }
  const isData = ({ cells }: Row) => figureOf(cells[temperature]) ?? figureOf(cells[humidity]);
  const width = Math.max(...(named ? heads : [firstRow]).map(({ cells }) => cells.length));
  return {
    temperature,
    humidity,
    heading,
    width,
    rows: all.slice(all.findIndex(isData), all.findLastIndex(isData) + 1),
  };
}

/** No temperature or humidity reaches a thousand, so "1,250" is one and a quarter. */
function valueIn({ line, cells }: Row, column: number): number {
  const number = figureOf(cells[column])?.number;
  if (number) return Number(number.kind === 'number' ? number.decimal : number.asFraction);
  const text = textOf(cells[column]).slice(0, 40);
  throw new Refusal(text === '' ? texts.say('empty', { line }) : texts.say('notNumber', { line, text }));
}

function inRange(value: number, { min, max }: { min: number; max: number }, { line }: Row): number {
  if (value >= min && value <= max) return Number(value.toFixed(3));
  throw new Refusal(texts.say('range', { line, value: String(value), min: String(min), max: String(max) }));
}

function readRows(given: Row[], usualUnit: ReadSeries['unit']): ReadSeries {
  const filled = given.filter((row) => widthOf(row) > 0);
  const { temperature, humidity, heading, rows, width: expected } = findLayout(filled);
  const ragged = rows.find((row) => widthOf(row) > expected);
  if (ragged) throw new Refusal(texts.say('ragged', { line: ragged.line, count: widthOf(ragged), expected }));
  const isEpw = heading.length === 0;
  const stated = readLabel(heading[temperature]).unit ?? figureOf(rows[0]?.cells[temperature])?.unit;
  const unit = stated === 'F' ? 'fahrenheit' : stated === 'C' || isEpw ? 'celsius' : usualUnit;
  const series = {
    temperatureC: rows.map((row) =>
      inRange(convert(valueIn(row, temperature), unit, 'celsius'), RANGES.temperatureC, row),
    ),
    rh: rows.map((row) => inRange(valueIn(row, humidity), RANGES.rh, row)),
  };
  checkSeries(series);
  if (series.rh.every((value) => value <= 1)) throw new Refusal(texts.say('fractions'));
  if (!isEpw) checkTimes(rows);
  const nameOf = (column: number) => textOf(heading[column]) || texts.say('column', { number: column + 1 });
  return { series, unit, columns: { temperature: nameOf(temperature), humidity: nameOf(humidity) } };
}

/** `usualUnit` holds for temperatures that state none. */
export function readSeriesText(text: string, usualUnit: ReadSeries['unit'] = 'celsius'): ReadSeries {
  if (text.length > LARGEST_SERIES_BYTES) throw seriesTooLarge();
  const bare = text.replace(/(\d)[ \u00a0]?%/g, '$1');
  return readRows(splitText(bare, undefined, MOST.rows).rows, usualUnit);
}

/** Of a workbook, the first sheet that holds figures. */
export async function readSeriesFile(
  bytes: Uint8Array,
  name: string,
  usualUnit?: ReadSeries['unit'],
): Promise<ReadSeries> {
  if (bytes.length > LARGEST_SERIES_BYTES) throw seriesTooLarge();
  if (!looksLikeWorkbook(bytes)) return readSeriesText(decodeAs(bytes, detectEncoding(bytes)), usualUnit);
  const sheets = await readWorkbook(bytes, name);
  const sheet = sheets.find(({ rows }) => rows.some((cells) => cells.filter(figureOf).length >= 2));
  return readRows(sheet?.rows.map((cells, at) => ({ line: at + 1, cells })) ?? [], usualUnit ?? 'celsius');
}
