import { Refusal } from '../base/refusal.ts';
import { airSeriesTexts as texts } from './air-series.texts.ts';
import type { Row } from './readings/types.ts';

/** In English, German and Italian. */
const MONTH_NAMES = [
  'jan|jän|gen',
  'feb',
  'mar|mär|mrz',
  'apr',
  'may|mai|mag',
  'jun|giu',
  'jul|lug',
  'aug|ago',
  'sep|set',
  'oct|okt|ott',
  'nov',
  'dec|dez|dic',
].map((starts) => new RegExp(`(?<!\\p{L})(?:${starts})`, 'iu'));
const YEAR_FIRST = /^\d{4}[-/.](\d\d?)(?!\d)/;
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.](?:\d\d|\s|$)/;

function monthIn(text: string, isDayFirst: boolean): number | undefined {
  const month = YEAR_FIRST.exec(text)?.[1] ?? YEAR_LAST.exec(text)?.[isDayFirst ? 2 : 1];
  return month ? Number(month) : MONTH_NAMES.findIndex((name) => name.test(text)) + 1 || undefined;
}

function faultIn(rows: readonly Row[], column: number, isDayFirst: boolean): Refusal | undefined {
  let before = 0;
  for (const [at, { line, cells }] of rows.entries()) {
    const text = String(cells[column] ?? '');
    const month = monthIn(text, isDayFirst) ?? before;
    // An hourly year often ends at midnight, which is January again.
    const isNewYear = month === 1 && before === 12 && at === rows.length - 1;
    if (at === 0 && month !== 1) return new Refusal(texts.say('start', { line, text }));
    if (month < before && !isNewYear) return new Refusal(texts.say('order', { line, text }));
    before = month;
  }
  return undefined;
}

/** Rows are placed by their order alone. Where they carry dates or months, those must not say otherwise. */
export function checkTimes(rows: readonly Row[]): void {
  const isDated = (row: Row | undefined, column: number) =>
    monthIn(String(row?.cells[column] ?? ''), true) !== undefined;
  const column = rows[0]?.cells.findIndex((_, at) => isDated(rows[0], at) && isDated(rows.at(-1), at)) ?? -1;
  if (column < 0) return;
  const firstNumbers = rows.map(({ cells }) => Number(YEAR_LAST.exec(String(cells[column]))?.[1] ?? 0));
  // The first number is the day if it goes beyond 12, or if it never changes.
  const isDayFirst = firstNumbers.some((one) => one > 12) || firstNumbers.every((one) => one === firstNumbers[0]);
  const fault = faultIn(rows, column, isDayFirst);
  if (fault) throw fault;
}
