import type { Translator } from '../../core/base/translator.ts';
import type { Unit } from '../../core/base/units.ts';
import { nextPosition, setCell, type Change } from '../../core/review/changes.ts';
import type { Field } from '../../core/review/fields.ts';
import { listOf, PLACE, type Project, type Target } from '../../core/review/project.ts';
import { readTyped, type Typed } from '../../core/review/read-typed.ts';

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

/** Leaves out the titles and headings above the figures. A heading has words in every number's column. */
export function dataRows(rows: readonly string[][], columns: readonly Column[]): string[][] {
  const isHeading = (cells: readonly string[]) => {
    const figures = cells.filter((_, index) => columns[index]?.field.type === 'number');
    // Several single letters are symbols, such as d and λ. One alone may be a slip.
    const word = figures.length > 1 ? /^\s*\p{L}(\s*$|.*\p{L})/u : /^\s*\p{L}.*\p{L}/u;
    return figures.length > 0 && figures.every((cell) => word.test(cell));
  };
  const heading = rows.slice(0, MOST_HEADING_ROWS).findIndex(isHeading);
  const hasFigures = (cells: readonly string[]) =>
    cells.some((cell, index) => columns[index]?.field.type === 'number' && /^\s*[-−]?[\d.,]/.test(cell));
  if (heading < 0 || rows.slice(0, heading).some(hasFigures) || !rows.slice(heading + 1).some(hasFigures))
    return [...rows];
  return rows.slice(heading + 1);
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
