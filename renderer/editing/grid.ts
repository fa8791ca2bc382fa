import type { Translator } from '../../core/base/translator.ts';
import type { Unit } from '../../core/base/units.ts';
import type { Cell } from '../../core/formats/workbook.ts';
import { nextPosition, setCell, type Change } from '../../core/review/changes.ts';
import type { Field } from '../../core/review/fields.ts';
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
    cells.every((cell, index) => cell.trim() === '' || (isFigure(index) && /^[\p{L}%°]/u.test(bare(cell))));
  const heading = rows.slice(0, MOST_HEADING_ROWS).findIndex(isHeading);
  const hasFigures = (cells: readonly string[]) =>
    cells.some((cell, index) => isFigure(index) && /^\s*[-−－△▲]?[\d０-９.,]/.test(cell));
  if (heading < 0 || rows.slice(0, heading).some(hasFigures) || !rows.slice(heading + 1).some(hasFigures))
    return [...rows];
  return rows.slice(heading + (isUnits(rows[heading + 1]) ? 2 : 1));
}

const nameIn = (heading: string) => bare(heading).replace(/\s/g, '').toLowerCase();

/** Where a heading names nothing but the grid's columns, those columns in its order, and the row that it is in. */
function namedColumns<One extends Column>(
  rows: readonly (readonly Cell[])[],
  columns: readonly One[],
  translator: Translator,
): { row: number; columns: One[] } | undefined {
  const names = columns.map(({ field }) => nameIn(translator.text(field.label)));
  const columnOf = (heading: string) =>
    columns[names.indexOf(heading)] ?? columns[names.indexOf(heading.replace(/[([].*[)\]]$/, ''))] ?? [];
  for (const [row, cells] of rows.slice(0, Math.min(MOST_HEADING_ROWS, rows.length - 1)).entries()) {
    const headings = cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
    const named = headings.flatMap((cell) => columnOf(nameIn(String(cell))));
    const isWhole = named.length > 0 && new Set(named).size === headings.length;
    // A lone word below the top may be a row's name.
    if (isWhole && (row === 0 || named.length > 1)) return { row, columns: named };
  }
  return undefined;
}

/** The rows to store, and the columns that they are for. */
export function arrangeRows<One extends Column>(
  cells: readonly (readonly Cell[])[],
  offered: readonly One[],
  translator: Translator,
): { rows: string[][]; columns: readonly One[] } {
  const named = namedColumns(cells, offered, translator);
  const columns = named?.columns ?? offered;
  const copied = asPasted(cells.slice(named?.row), columns);
  const rows = dataRows(copied, columns);
  return { rows: named && rows.length === copied.length ? rows.slice(1) : rows, columns };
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
      const reading = readTyped(field, text, tools.translator, unit, project);
      if (reading.kind !== 'value') return void paste.rejected.push({ target, text, why: reading });
      paste.changes.push(setCell(thing, field.key, reading.value));
      paste.accepted.push(target);
    });
  });
  return paste;
}
