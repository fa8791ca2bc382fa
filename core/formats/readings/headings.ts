import type { Direction } from '../../physics/airtightness/types.ts';
import { conditionsIn } from './conditions.ts';
import { countFigures, dimensionOf, readFigure, readLabel, unitNamed } from './figures.ts';
import { ROLES, type Answers, type Column, type Role, type Row } from './types.ts';
import { directionIn, directionOf, fold, isCorrected, isSummary, namesDwellings } from './words.ts';

export const filled = ({ cells }: Row) => cells.filter((cell) => cell !== '');

export function looksLikeReading(row: Row): boolean {
  return countFigures(row.cells) >= 2 && !isSummary(filled(row)[0]) && conditionsIn(row).length === 0;
}

/** Whether it names both a pressure and what was read at it. */
export function isFullHeading(row: Row): boolean {
  if (countFigures(row.cells) > 0) return false;
  const roles = row.cells.map((cell) => readLabel(cell).role).filter((role) => /pressure|flow/.test(role));
  return roles.length >= 2 && roles.includes('pressure');
}

const isWords = (row: Row | undefined): row is Row =>
  row !== undefined && countFigures(row.cells) === 0 && conditionsIn(row).length === 0;

/** The row of names, with a row of units below it or of group names above it. `rows` are not empty. */
export function findHeadings(rows: Row[]): { own: Row[]; above?: Row } {
  const readings = rows.map(looksLikeReading);
  let at = rows.findIndex((row, index) => isFullHeading(row) && readings.slice(index, index + 8).includes(true));
  if (at < 0) at = rows.slice(0, readings.indexOf(true)).findLastIndex((row) => isWords(row) && filled(row).length > 1);
  const [before, row, after] = [rows[at - 1], rows[at], rows[at + 1]];
  if (!row) return { own: [] };
  const isUnits = (one: Row) => filled(one).some((cell) => unitNamed(cell));
  const above = isWords(before) && before.line === row.line - 1 && before.cells.length > 1 ? before : undefined;
  if (isWords(after) && (isUnits(after) || isFullHeading(after))) return { own: [row, after], above };
  return above && isUnits(row) && filled(above).length > 1 ? { own: [above, row] } : { own: [row], above };
}

/** A column's heading, through all the rows of headings. */
export function headingAt(rows: Row[], index: number): string {
  return rows
    .map(({ cells }) => cells[index] ?? '')
    .join(' ')
    .trim();
}

/** The direction that stands over a column. A merged cell has its text in its first column. */
export function directionOver(rows: Row[], index: number): Direction | undefined {
  const named = rows.map(({ cells }) => cells.slice(0, index + 1).findLast((cell) => cell !== ''));
  return named.map(directionIn).findLast(Boolean);
}

function proposeColumn(heading: string, index: number, readings: Row[]): Column {
  const cells = readings.map((row) => row.cells[index] ?? '').filter((cell) => cell !== '');
  const [first] = cells;
  const stated = readLabel(heading);
  if (first === undefined) return { heading, role: 'ignore' };
  if (!stated.unit && cells.some((cell) => directionIn(cell))) {
    const isRemark = stated.role === 'ignore' && !directionOf(readings[0]?.cells[index]);
    const names = new Set(cells).size > 2 && stated.role === 'test';
    if (!isRemark && !names) return { heading, role: 'direction' };
  }
  const unit = stated.unit ?? readFigure(first)?.unit;
  const { role } = unit && !stated.unit ? readLabel(`${heading} ${String(first)}`) : stated;
  if (role === 'ignore' && cells.every((cell) => /^(ring|blende|anello) /i.test(String(cell))))
    return { heading, role: 'ring' };
  // A column that never repeats a value numbers the points.
  if ((role === 'series' || role === 'test') && !namesDwellings(heading) && new Set(cells).size * 2 > readings.length)
    return { heading, role: 'ignore' };
  return { heading, role, unit };
}

/** A report may print a reading both raw and corrected. We correct it ourselves, so the raw one is taken. */
function preferRaw(columns: Column[]): Column[] {
  const hasRaw = (role: Role) => columns.some((one) => one.role === role && !isCorrected(one.heading));
  const raw = columns.map((one): Column =>
    isCorrected(one.heading) && hasRaw(one.role) ? { ...one, role: 'ignore' } : one,
  );
  const hasFlow = raw.some(({ role }) => role === 'flow');
  return raw.map((one) => (hasFlow && /fan-pressure|ring/.test(one.role) ? { ...one, role: 'ignore' } : one));
}

/** Beside "Flow (cfm)", a "Flow exponent" is no flow. */
function preferUnits(columns: Column[]): Column[] {
  const hasUnit = (role: Role) => columns.some((one) => one.role === role && one.unit);
  const isSecondary = ({ role, unit, heading }: Column) => !unit && hasUnit(role) && !directionIn(heading);
  return columns.map((one) => (isSecondary(one) ? { ...one, role: 'ignore' } : one));
}

/** "Fan 2" beside "Fan 1 (cfm)" is a flow too, and leaving it out would understate the leakage. */
function keepNumbered(columns: Column[]): Column[] {
  const stemOf = ({ heading }: Column) => /^(\D*[^\d\s]) ?\d\b/.exec(fold(heading).split(/[([]/)[0] ?? '')?.[1];
  return columns.map((one) => {
    const stem = one.role === 'ignore' && !one.unit ? stemOf(one) : undefined;
    const isSibling = (other: Column) => other.role === 'flow' && stemOf(other) === stem;
    const isBare = /\d$/.test(one.heading);
    return stem && isBare && columns.some(isSibling) ? { ...one, role: 'flow' } : one;
  });
}

export function proposeColumns(headings: Row[], readings: Row[], width: number): Column[] {
  const columns = Array.from({ length: width }, (_, index) =>
    proposeColumn(headingAt(headings, index), index, readings),
  );
  return preferRaw(keepNumbered(preferUnits(columns)));
}

export function correctColumns(proposed: Column[], answers: Answers): Column[] {
  return proposed.map((column, index) => {
    const role = answers.columns ? (answers.columns[index] ?? 'ignore') : column.role;
    const dimension = ROLES[role];
    const fitting = [answers.units?.[index], column.unit, dimension && answers[`${dimension}Unit`]];
    return { heading: column.heading, role, unit: fitting.find((unit) => unit && dimensionOf(unit) === dimension) };
  });
}

export function indexesOf(columns: Column[], role: Role): number[] {
  return columns.flatMap((column, index) => (column.role === role ? [index] : []));
}
