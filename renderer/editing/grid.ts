import type { Translator } from '../../core/base/translator.ts';
import type { Unit } from '../../core/base/units.ts';
import type { Cell } from '../../core/formats/workbook.ts';
import { nextPosition, setCell, type Change } from '../../core/review/changes.ts';
import type { Field } from '../../core/review/fields.ts';
import type { List } from '../../core/review/lists.ts';
import { otherHeadings } from '../../core/review/pasted-names.ts';
import { listOf, PLACE, type Project, type Target } from '../../core/review/project.ts';
import { readTyped, type Typed } from '../../core/review/read-typed.ts';
import { asPasted } from './file-rows.ts';

export interface Column {
  field: Field;
  unit?: Unit;
  words?: readonly string[];
}

const MOST_HEADING_ROWS = 4;

export interface GridAddress {
  kind: string;
  parentId: string;
}

/** Cells as spreadsheets copy them: tabs between, a line to a row, and quotes around a cell that holds either. */
export function splitClipboard(text: string): string[][] {
  const rows: string[][] = [[]];
  const cell = /(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n|\r|\n|$)/y;
  const body = text.replace(/[\r\n]+$/, '');
  for (let match = cell.exec(body); match; match = cell.exec(body)) {
    const [, quoted, plain = '', end] = match;
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === '') break;
    if (end !== '\t') rows.push([]);
  }
  return rows;
}

/** Without the number or bracket that a heading may begin with, as in "①面積" and "(m²)". */
const bare = (cell: string) => cell.replace(/^[\s①-⑳※(（[［]+/, '').normalize('NFKC');

/** Leaves out the titles, headings and units above the figures. A heading has words in every number's column. */
export function dataRows(rows: readonly string[][], columns: readonly Column[]): string[][] {
  const isFigure = (index: number) => columns[index]?.field.type === 'number';
  const isHeading = (cells: readonly string[]) => {
    const figures = cells.filter((_, index) => isFigure(index));
    // Several single letters are symbols, such as d and λ. One alone may be a slip, unless it is a kanji.
    const word = figures.length > 1 ? /^\p{L}(\s*$|.*\p{L})/u : /^(\p{L}.*\p{L}|\p{Script=Han})/u;
    return figures.length > 0 && figures.every((cell) => word.test(bare(cell)));
  };
  const isUnits = (cells: readonly string[] = []) =>
    cells.every(
      (cell, index) => cell.trim() === '' || (isFigure(index) && /^([\p{L}%°]|[-–―ー][)\]]?$)/u.test(bare(cell))),
    );
  const heading = rows.slice(0, MOST_HEADING_ROWS).findIndex(isHeading);
  const hasFigures = (cells: readonly string[]) =>
    cells.some((cell, index) => isFigure(index) && /^\s*[-−－△▲]?[\d０-９.,]/.test(cell));
  if (heading < 0 || rows.slice(0, heading).some(hasFigures) || !rows.slice(heading + 1).some(hasFigures))
    return [...rows];
  return rows.slice(heading + (isUnits(rows[heading + 1]) ? 2 : 1));
}

const nameIn = (heading: string) => bare(heading).replace(/\s/g, '').toLowerCase();

/**
 * Where a heading names nothing but the grid's columns, the row that it is in and the column under each of its cells.
 * Fields that expect other people's sheets are found among other columns too.
 */
function namedColumns<One extends Column>(
  rows: readonly (readonly Cell[])[],
  columns: readonly One[],
  translator: Translator,
): { row: number; columns: (One | undefined)[] } | undefined {
  const names = columns.map(({ field }) => [translator.text(field.label), ...otherHeadings(field)].map(nameIn));
  const called = (heading: string) => columns[names.findIndex((own) => own.includes(heading))];
  const columnOf = (heading: string) =>
    called(heading) ?? called(heading.replace(/[([][^([]*[)\]]$/, '')) ?? called(heading.replace(/[([].*[)\]]$/, ''));
  for (const [row, cells] of rows.slice(0, MOST_HEADING_ROWS).entries()) {
    const headings = cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
    const found = headings.map((cell) => columnOf(nameIn(String(cell))));
    const named = found.map((one, at) =>
      found.findIndex((other) => other?.field === one?.field) === at ? one : undefined,
    );
    const isWhole = named.length > 0 && !named.includes(undefined);
    const expecting = named.filter((one) => one?.field.pastedAs).map((one) => one?.field.type);
    const isForeign = expecting.length > 1 && expecting.includes('number');
    // A lone word below the top may be a row's name.
    if (isForeign || (isWhole && (row === 0 || named.length > 1))) return { row, columns: named };
  }
  return undefined;
}

const TOTAL = /^(合計|小計|総計|計|(sub|grand)?total|totale|(zwischen)?summe):?$/;
/** Stored as a row, a total would count every area twice. */
const isTotal = (cells: readonly string[]) =>
  TOTAL.test(nameIn(cells.find((cell) => cell.trim() !== '') ?? '')) && cells.some((cell) => /\p{Nd}/u.test(cell));

/** The rows to store, the columns that they are for, and the headings of any left out. `spare` are filled by name only. */
export function arrangeRows<One extends Column>(
  cells: readonly (readonly Cell[])[],
  offered: readonly One[],
  translator: Translator,
  spare: readonly One[] = [],
): { rows: string[][]; columns: readonly One[]; skipped?: string[]; totals?: number } {
  const named = namedColumns(cells, [...offered, ...spare], translator);
  const columns = named?.columns.filter((one) => one !== undefined) ?? offered;
  const isKept = (_: Cell, at: number) => !named || at >= named.columns.length || named.columns[at] !== undefined;
  const below = cells.slice(named?.row);
  const copied = asPasted(
    below.map((row) => row.filter(isKept)),
    columns,
  );
  const data = dataRows(copied, columns);
  const body = named && data.length === copied.length ? data.slice(1) : data;
  const rows = body.length > 1 ? body.filter((one) => !isTotal(one)) : body;
  const skipped = (below[0] ?? []).flatMap((cell, at) =>
    isKept(cell, at) ? [] : String(cell).trim() || String(at + 1),
  );
  return {
    rows,
    columns,
    ...(skipped.length > 0 && { skipped }),
    ...(rows.length < body.length && { totals: body.length - rows.length }),
  };
}

/** A table that its list lays out itself, from the first row on. */
export function wholeTable(
  project: Project,
  list: List | undefined,
  { kind, parentId }: GridAddress,
  cells: readonly (readonly Cell[])[],
): ReturnType<typeof arrangeRows<Column>> | undefined {
  const table = list?.readTable?.(cells, listOf(project, kind, parentId));
  if (!table) return undefined;
  const { columns, rows, skipped } = table;
  return { rows: asPasted(rows, columns), columns, ...(skipped.length > 0 && { skipped }) };
}

export interface Paste {
  changes: Change[];
  accepted: Target[];
  rejected: { target: Target; text: string; why: Exclude<Typed, { kind: 'value' }> }[];
}

/** Lays rows of text over a list from one row on, adding things where the list ends. `columns` start at the first cell. */
export function planPaste(
  project: Project,
  { kind, parentId }: GridAddress,
  at: { row: number; columns: readonly Column[] },
  rows: readonly (readonly string[])[],
  tools: { translator: Translator; newId: () => string },
): Paste {
  const paste: Paste = { changes: [], accepted: [], rejected: [] };
  const existing = listOf(project, kind, parentId);
  let position = nextPosition(project, kind, parentId);
  rows.forEach((cells, offset) => {
    const known = existing[at.row + offset];
    const thing = known ?? { id: tools.newId(), kind };
    if (!known) paste.changes.push(setCell(thing, PLACE, { parentId, position: position++ }));
    at.columns.slice(0, cells.length).forEach(({ field, unit }, index) => {
      const text = cells[index] ?? '';
      const target = { thingId: thing.id, key: field.key };
      const reading = readTyped(field, text, tools.translator, unit, project, parentId);
      if (reading.kind !== 'value') return void paste.rejected.push({ target, text, why: reading });
      paste.changes.push(setCell(thing, field.key, reading.value));
      paste.accepted.push(target);
    });
  });
  return paste;
}
