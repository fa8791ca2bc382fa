import { columnNumber } from '../../workbook.ts';
import { scanXml } from '../../xml.ts';

/** What a cell showed when the workbook was saved. `uncached` is a formula that was saved without its result. */
export type StoredCell =
  { kind: 'number'; value: number } | { kind: 'text' | 'error'; text: string } | { kind: 'uncached' };

/** By row, then by column, both from 1. Empty cells are left out. */
export type SheetCells = ReadonlyMap<number, ReadonlyMap<number, StoredCell>>;

interface RawCell {
  type: string;
  hasFormula: boolean;
  written?: string;
}

class PastLastRow extends Error {}

export function placeOf(address: string): { column: number; row: number } | undefined {
  const [, letters, row] = /^([A-Z]{1,3})(\d+)$/.exec(address) ?? [];
  return letters ? { column: columnNumber(letters), row: Number(row) } : undefined;
}

export function cellAt(cells: SheetCells, address: string): StoredCell | undefined {
  const place = placeOf(address);
  return place && cells.get(place.row)?.get(place.column);
}

/** A text may come in runs, as one with a subscript does. `rPh` holds its reading, which is no part of it. */
export function readSharedTexts(xml: string): string[] {
  const found: string[] = [];
  const open: string[] = [];
  scanXml(xml, {
    open({ name }) {
      open.push(name);
      if (name === 'si') found.push('');
    },
    close: () => open.pop(),
    text(more) {
      if (open.at(-1) === 't' && open.at(-2) !== 'rPh') found.push((found.pop() ?? '') + more);
    },
  });
  return found;
}

function storedCell({ type, hasFormula, written }: RawCell, sharedText: (index: number) => string) {
  const asText = (text: string): StoredCell | undefined => {
    const tidy = text
      .replace(/_x000[AD]_/g, ' ')
      .replace(/\s+/g, ' ')
      .trim();
    return tidy === '' ? undefined : { kind: 'text', text: tidy };
  };
  // A formula may well give an empty text, but never an empty number.
  if (written === undefined || (written.trim() === '' && type !== 'str')) {
    return hasFormula ? ({ kind: 'uncached' } as const) : undefined;
  }
  if (type === 's') return asText(sharedText(Number(written)));
  if (type === 'e') return { kind: 'error', text: written } as const;
  if (type === 'b') return asText(written === '0' ? 'FALSE' : 'TRUE');
  const value = type === 'n' ? Number(written) : NaN;
  // A spreadsheet shows 15 digits; the rest is binary noise.
  return Number.isFinite(value) ? ({ kind: 'number', value: Number(value.toPrecision(15)) } as const) : asText(written);
}

export function readSheetCells(xml: string, lastRow: number, sharedText: (index: number) => string): SheetCells {
  const rows = new Map<number, Map<number, StoredCell>>();
  const open: string[] = [];
  const at = { row: 0, column: 0 };
  let cell: RawCell | undefined;
  const keep = (stored: StoredCell | undefined) => {
    if (stored) rows.set(at.row, (rows.get(at.row) ?? new Map<number, StoredCell>()).set(at.column, stored));
  };
  try {
    scanXml(xml, {
      open({ name, attributes }) {
        open.push(name);
        if (name === 'row') {
          Object.assign(at, { row: Number(attributes.r) || at.row + 1, column: 0 });
          if (at.row > lastRow) throw new PastLastRow();
        } else if (name === 'c') {
          Object.assign(at, placeOf(attributes.r ?? '') ?? { column: at.column + 1 });
          cell = { type: attributes.t ?? 'n', hasFormula: false };
        } else if (cell && name === 'f') cell.hasFormula = true;
        else if (cell && (name === 'v' || name === 'is')) cell.written ??= '';
      },
      close() {
        if (open.pop() !== 'c' || !cell) return;
        keep(storedCell(cell, sharedText));
        cell = undefined;
      },
      text(more) {
        const isValue = open.at(-1) === 'v' || (open.at(-1) === 't' && open.at(-2) !== 'rPh');
        if (cell && isValue) cell.written = (cell.written ?? '') + more;
      },
    });
  } catch (error) {
    if (!(error instanceof PastLastRow)) throw error;
  }
  return rows;
}
