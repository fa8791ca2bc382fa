// Lays a pasted or imported climate table over a climate's months, whether they run down or across.

import { Refusal } from '../../../base/refusal.ts';
import { isConvertible, unitSymbol, type Unit } from '../../../base/units.ts';
import { readField, type ChoiceField, type NumberField } from '../../../review/fields.ts';
import type { TableCell, WholeTable } from '../../../review/lists.ts';
import type { Thing } from '../../../review/project.ts';
import { monthName, MONTHS, type Month } from '../common/month-rows.ts';
import { monthNamed, seriesNamed, unitNamed, type Series } from './climate-headings.ts';
import { dataTexts as texts } from './texts.ts';

type Row = readonly TableCell[];
type Columns = Record<Series, NumberField> & { month: ChoiceField<Month> };

/** So many months in their order are no row of figures. */
const MONTHS_THAT_MAKE_A_HEADING = 6;
/** No air is this dry in g/kg all year. */
const MOST_KG_KG = 0.05;

const textOf = (cell: TableCell | undefined) => String(cell ?? '').trim();
const isFigure = (cell: TableCell | undefined) => /^[-−+]?[\d.,]+(e[-+]?\d+)?$/i.test(textOf(cell).normalize('NFKC'));
const widthOf = (row: Row) => row.findLastIndex((cell) => textOf(cell) !== '') + 1;

function isRowOfMonths(row: Row): boolean {
  const months = row.map((cell) => Number(monthNamed(cell)));
  if (MONTHS.every((month) => months.includes(Number(month)))) return true;
  return months.filter((month, at) => month - 1 === months[at - 1]).length >= MONTHS_THAT_MAKE_A_HEADING - 1;
}

/** A decimal comma in a comma-separated file would shift every figure after it. */
function refuseRagged(rows: readonly Row[], width: number): void {
  const long = rows.find((row) => row.slice(width).some(isFigure));
  if (long) throw new Refusal(texts.say('table.ragged', { row: textOf(long.find((cell) => textOf(cell) !== '')) }));
}

function withMonthsDown(cells: readonly Row[]): { rows: readonly Row[]; titles: readonly Row[] } {
  const start = cells.findIndex(isRowOfMonths);
  const months = cells[start];
  if (!months) return { rows: cells, titles: [] };
  refuseRagged(cells.slice(start + 1), widthOf(months));
  const rows = months.map((_, column) => cells.slice(start).map((row) => row[column] ?? ''));
  return { rows, titles: cells.slice(0, start) };
}

/** Totals and means below the months are left out. Twelve rows without a month are taken from January. */
function rowsByMonth(body: readonly Row[], headings: Row): { byMonth: Map<Month, Row>; monthColumn: number } {
  const counts = headings.map((heading, at) =>
    seriesNamed(heading).length > 0 ? 0 : new Set(body.flatMap((row) => monthNamed(row[at]) ?? [])).size,
  );
  const monthColumn = Math.max(...counts) > 1 ? counts.indexOf(Math.max(...counts)) : -1;
  const figures = body.filter((row) => row.some(isFigure));
  const byMonth = new Map<Month, Row>();
  for (const [index, row] of figures.entries()) {
    const byPlace = figures.length === MONTHS.length ? MONTHS[index] : undefined;
    const month = monthColumn < 0 ? byPlace : monthNamed(row[monthColumn]);
    if (month && byMonth.has(month)) throw new Refusal(texts.say('table.monthTwice', { month: monthName(month) }));
    if (month) byMonth.set(month, row);
  }
  const months = MONTHS.filter((month) => !byMonth.has(month)).map(monthName);
  if (months.length > 0) throw new Refusal(texts.say('table.monthsMissing', { months }));
  return { byMonth, monthColumn };
}

/** Each month lands on the row that has it, so that columns which the table lacks stay with their months. */
function orderOf(existing: readonly Thing[], column: Columns['month']): Month[] {
  const held = existing.slice(0, MONTHS.length).map((row) => readField(row, column));
  const kept = held.map((month, at) => (held.indexOf(month) === at ? month : undefined));
  const free = MONTHS.filter((month) => !kept.includes(month));
  return MONTHS.flatMap((_, at) => kept[at] ?? free.shift() ?? []);
}

function unitOf(field: NumberField, heading: string, titles: readonly string[], figures: Row): Unit {
  // A unit in a title, or in a cell merged above the orientations, holds for all the sun.
  const isSum = (title: string) => unitNamed(title) === 'foreign' && /\/\s*\(?c?(m|㎡)/i.test(title);
  const stated = (unitNamed(heading) ? heading : field.unit === 'W/m2' && titles.find(isSum)) || heading;
  const unit = unitNamed(stated);
  if (unit === 'foreign' || (unit && !isConvertible(unit, field.unit)))
    throw new Refusal(texts.say('table.unit', { heading: stated, unit: unitSymbol(field.unit) }));
  const isKgKg = field.unit === 'g/kg' && figures.every((cell) => Number(textOf(cell).replace(',', '.')) < MOST_KG_KG);
  return unit ?? (isKgKg ? 'kg/kg' : field.unit);
}

/** The grid shows digits as they are stored, so kg/kg must not stand under its g/kg. */
function inGrams(cell: TableCell): TableCell {
  const kgKg = Number(textOf(cell).replace(',', '.'));
  return textOf(cell) === '' || Number.isNaN(kgKg) ? cell : 1000 * kgKg;
}

/** Nothing for a block without headings, which is pasted where the cursor is. */
export function readClimateTable(
  fields: Columns,
  cells: readonly Row[],
  existing: readonly Thing[],
): WholeTable | undefined {
  const { rows, titles } = withMonthsDown(cells);
  const known = rows.map((row) => row.filter((cell) => seriesNamed(cell).length > 0).length);
  const most = known.reduce((highest, count) => Math.max(highest, count), 0);
  if (most === 0 && rows === cells) return undefined;
  if (most === 0) throw new Refusal(texts.say('table.noHeadings'));
  const start = known.indexOf(most);
  const [headings = [], ...body] = rows.slice(start);
  if (rows === cells) refuseRagged(body, widthOf(headings));
  const { byMonth, monthColumn } = rowsByMonth(body, headings);
  const unitRows = body.slice(
    0,
    body.findIndex((row) => row.some(isFigure)),
  );
  const around = [
    ...titles,
    ...rows.slice(0, start),
    ...unitRows,
    headings,
    ...body.filter((row) => !row.some(isFigure)),
  ];
  const order = orderOf(existing, fields.month);

  const table: WholeTable = { columns: [{ field: fields.month }], rows: order.map((month) => [month]), skipped: [] };
  const taken = new Map<Series, string>();
  headings.forEach((cell, at) => {
    const heading = [cell, ...unitRows.map((row) => row[at])].map(textOf).join(' ').trim();
    const figures = order.map((month) => byMonth.get(month)?.[at] ?? '');
    if (at === monthColumn || widthOf(figures) === 0) return;
    if (seriesNamed(cell).length === 0) table.skipped.push(heading || String(at + 1));
    for (const series of seriesNamed(cell)) {
      const [field, first] = [fields[series], taken.get(series)];
      if (first) throw new Refusal(texts.say('table.headingTwice', { first, second: heading, field: field.label }));
      taken.set(series, heading);
      const unit = unitOf(field, heading, around.flat().map(textOf), figures);
      const laid = unit === 'kg/kg' ? figures.map(inGrams) : figures;
      table.columns.push({ field, unit: unit === 'kg/kg' ? field.unit : unit });
      table.rows.forEach((row, index) => row.push(laid[index] ?? ''));
    }
  });
  return table;
}
