import { MONTHS } from '../../../core/physics/assembly/climate.ts';
import type { Cell } from '../../../core/formats/workbook.ts';

const plain = (cell: Cell) => String(cell).normalize('NFKC');
/** "1月" is a month's name. */
const isWord = (cell: Cell = '') => /^\s*([\p{L}°%]|\d+[月월])/u.test(plain(cell));
const hasFigure = (cells: readonly Cell[]) =>
  cells.some((cell) => /^\s*[-−+△▲]?[\d.,]/.test(plain(cell)) && !isWord(cell));

function withoutLabels(rows: readonly Cell[][]): Cell[][] {
  const body = rows.slice(Math.max(0, rows.findIndex(hasFigure)));
  return body.every(([first, ...rest]) => isWord(first) && rest.length > 0)
    ? body.map((cells) => cells.slice(1))
    : body;
}

/** A row to each month, without headings or the months' names, whether the months were copied down or across. */
export function arrangeMonths(copied: readonly Cell[][]): Cell[][] {
  const rows = withoutLabels(copied);
  const isAcross = rows.every((cells) => cells.length === MONTHS.length) && rows.length < MONTHS.length;
  return isAcross ? MONTHS.map((month) => rows.map((cells) => cells[month - 1] ?? '')) : rows;
}
