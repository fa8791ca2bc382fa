import { MONTHS } from '../../../core/physics/assembly/climate.ts';

const isWord = (cell = '') => /^\s*[\p{L}°%]/u.test(cell);
const hasFigure = (cells: readonly string[]) => cells.some((cell) => /^\s*[-−+]?[\d.,]/.test(cell));

function withoutLabels(rows: readonly string[][]): string[][] {
  const body = rows.slice(Math.max(0, rows.findIndex(hasFigure)));
  return body.every(([first, ...rest]) => isWord(first) && rest.length > 0)
    ? body.map((cells) => cells.slice(1))
    : body;
}

/** A row to each month, without headings or the months' names, whether the months were copied down or across. */
export function arrangeMonths(copied: readonly string[][]): string[][] {
  const rows = withoutLabels(copied);
  const isAcross = rows.every((cells) => cells.length === MONTHS.length) && rows.length < MONTHS.length;
  return isAcross ? MONTHS.map((month) => rows.map((cells) => cells[month - 1] ?? '')) : rows;
}
