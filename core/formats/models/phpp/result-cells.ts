import type { Message } from '../../../base/messages.ts';
import { convert, unitIn, type Unit } from '../../../base/units.ts';
import type { ModelResult } from '../../../review/energy-models/model/index.ts';
import { SHEET_NAMES, type Edition } from './layouts.ts';
import type { OpenSheet, OpenWorkbook } from './open-workbook.ts';
import { cellAt, placeOf } from './sheet-cells.ts';
import { phppTexts as texts } from './texts.ts';

export interface Wanted {
  id: string;
  label: Message;
  /** In SI. */
  unit: Unit;
}

const FAULTS = ['uncached', 'error', 'text', 'empty'] as const;
const LAST_ROW = 400;
const MOST_CELLS_NAMED = 8;
const LONGEST_LABEL = 120;

/** Units, symbols and signs stand between a row's label and its value, so the label is the longest run of words. */
function labelLeftOf({ cells }: OpenSheet, address: string): string | undefined {
  const { row = 0, column = 0 } = placeOf(address) ?? {};
  const letters = (text: string) => text.match(/\p{L}/gu)?.length ?? 0;
  const [label] = [...(cells.get(row) ?? [])]
    .flatMap(([at, cell]) => (at < column && cell.kind === 'text' && letters(cell.text) > 0 ? cell.text : []))
    .sort((a, b) => letters(b) - letters(a));
  return label?.slice(0, LONGEST_LABEL);
}

/** Gathers a workbook's results, and the cells that gave none. */
export class ResultCells {
  readonly results: ModelResult[] = [];
  readonly #workbook: OpenWorkbook;
  readonly #edition: Edition;
  readonly #said: Message[] = [];
  readonly #faults: { kind: (typeof FAULTS)[number]; cell: Message | string }[] = [];

  constructor(workbook: OpenWorkbook, edition: Edition) {
    this.#workbook = workbook;
    this.#edition = edition;
  }

  sheet(key: keyof typeof SHEET_NAMES): OpenSheet | undefined {
    const names = SHEET_NAMES[key].map((name) => (this.#edition.hasSiTwins ? `${name} SI` : name));
    const sheet = this.#workbook.sheet(names, LAST_ROW);
    if (!sheet) this.warn(texts.say('noSheet', { sheet: names[0] ?? key }));
    return sheet;
  }

  /** A cell without a number is kept, with no value, so that its absence shows. */
  read(sheet: OpenSheet, address: string, wanted: Wanted, name = labelLeftOf(sheet, address)): ModelResult {
    const stored = cellAt(sheet.cells, address);
    const cell = `${sheet.name}!${address}`;
    const result: ModelResult = { ...wanted, name, cell };
    if (stored?.kind === 'number') {
      const isIp = this.#edition.units === 'ip' && !this.#edition.hasSiTwins;
      result.value = convert(stored.value, isIp ? unitIn('us', wanted.unit) : wanted.unit, wanted.unit);
    } else {
      const text = stored && 'text' in stored ? stored.text.slice(0, 20) : undefined;
      this.#faults.push({ kind: stored?.kind ?? 'empty', cell: text ? texts.say('holding', { cell, text }) : cell });
    }
    return this.add(result);
  }

  add(result: ModelResult): ModelResult {
    this.results.push(result);
    return result;
  }

  warn(warning: Message): void {
    this.#said.push(warning);
  }

  get warnings(): Message[] {
    const byKind = FAULTS.flatMap((kind) => {
      const cells = this.#faults.filter((fault) => fault.kind === kind).map(({ cell }) => cell);
      const count = cells.length - MOST_CELLS_NAMED;
      const more = count > 0 ? [texts.say('more', { count })] : [];
      return cells.length > 0 ? texts.say(kind, { cells: [...cells.slice(0, MOST_CELLS_NAMED), ...more] }) : [];
    });
    return [...byKind, ...this.#said];
  }
}
