import type { Message, Param } from '../../../base/messages.ts';
import { quantity, type Quantity } from '../../../base/quantity.ts';
import type { Translator } from '../../../base/translator.ts';
import type { Unit } from '../../../base/units.ts';
import { browserTexts as texts, type BrowserKey } from './texts.ts';

/** Undefined is a blank in the model, shown as a dash. `NOT_APPLICABLE` shows nothing. */
export type Cell = Param | undefined;
export const NOT_APPLICABLE = '';

export interface TableRow {
  /** Unique in its table. For an item of the model, its input key. */
  id: string;
  cells: readonly Cell[];
  /** A heading over the rows that follow, or a total of those before. */
  isStrong?: boolean;
}

/** Part of a model, for the screen and the page alike. */
export interface ModelTable {
  title: Message;
  help?: Message;
  heads: readonly Message[];
  rows: readonly TableRow[];
}

export function tableOf(title: BrowserKey, heads: BrowserKey[], rows: TableRow[], help?: BrowserKey): ModelTable {
  return { title: texts.say(title), help: help && texts.say(help), heads: heads.map((head) => texts.say(head)), rows };
}

export function figure(value: number | undefined, unit: Unit, digits?: number): Quantity | undefined {
  return value === undefined ? undefined : quantity(value, unit, digits);
}

export const isFigure = (cell: Cell): cell is Quantity => typeof cell === 'object' && 'value' in cell;

export interface TableColumn {
  /** Its place among a row's cells. */
  at: number;
  head: string;
  /** Where all its figures have the same one, the unit stands in the head. */
  unit: string;
  isFigures: boolean;
  text(row: TableRow): string;
}

/** A column in which nothing stands is left out. */
export function columnsOf({ heads, rows }: ModelTable, words: Translator): TableColumn[] {
  return heads.flatMap((head, at) => {
    const cells = rows.map((row) => row.cells[at]).filter((cell) => cell !== undefined && cell !== NOT_APPLICABLE);
    if (cells.length === 0) return [];
    const isFigures = cells.every(isFigure);
    const [unit, another] = new Set(cells.filter(isFigure).map((cell) => cell.unit));
    const shared = isFigures && another === undefined ? unit : undefined;
    function text(row: TableRow): string {
      const cell = row.cells[at];
      if (cell === undefined) return at < row.cells.length ? '–' : '';
      return shared && isFigure(cell) ? words.show(cell).number : words.text(cell);
    }
    return { at, head: words.text(head), unit: shared ? words.unit(shared) : '', isFigures, text };
  });
}

const plain = (text: string) => text.normalize('NFKC').toLowerCase().replaceAll('−', '-');

/** Finds the rows that hold every word of a query, in any cell as it is shown. */
export function searchOf(rows: readonly TableRow[], words: Translator): (query: string) => readonly TableRow[] {
  let lines: string[] | undefined;
  return (query) => {
    const terms = plain(query).split(/\s+/).filter(Boolean);
    if (terms.length === 0) return rows;
    lines ??= rows.map(({ cells }) => plain(cells.map((cell) => words.text(cell ?? '')).join('\n')));
    return rows.filter((_, at) => terms.every((term) => lines?.[at]?.includes(term)));
  };
}

/** Blanks come last either way. */
export function sortedBy(
  rows: readonly TableRow[],
  column: TableColumn,
  direction: 1 | -1,
  language: string,
): TableRow[] {
  const collator = new Intl.Collator(language, { numeric: true });
  const keyed = rows.flatMap((row) => {
    const cell = row.cells[column.at];
    return cell === undefined ? [] : { row, key: column.isFigures && isFigure(cell) ? cell.value : column.text(row) };
  });
  keyed.sort(({ key: a }, { key: b }) => {
    return direction * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`));
  });
  return [...keyed.map(({ row }) => row), ...rows.filter(({ cells }) => cells[column.at] === undefined)];
}
