import { parseNumber } from '../../core/base/parse-number.ts';
import { Refusal } from '../../core/base/refusal.ts';
import { tableFileTexts } from '../../core/formats/table-file.texts.ts';
import type { Cell } from '../../core/formats/workbook.ts';
import type { Field } from '../../core/review/fields.ts';

/** As a spreadsheet writes a very small or large figure. */
const SCIENTIFIC = /^-?\d([.,]\d+)?E[+-]\d\d$/;

/** A workbook's 1.234 is no thousand, and a leading zero says so without adding a digit. */
function spellFigure(figure: number): string {
  // A figure too small for a field is spelt out, to be refused, and never becomes zero.
  const decimal = figure.toLocaleString('en-US', {
    useGrouping: false,
    maximumSignificantDigits: 15,
    maximumFractionDigits: 15,
    roundingPriority: Math.abs(figure) < 1e-12 ? 'morePrecision' : 'lessPrecision',
  });
  return parseNumber(decimal).kind === 'ambiguous' ? decimal.replace(/\d/, '0$&') : decimal;
}

/** A cell that shows 85% holds 0.85, and its format is not read. */
function refuseFractions(rows: readonly (readonly Cell[])[], field: Field, at: number): void {
  if (field.type !== 'number' || field.unit !== 'percent') return;
  const figures = rows.map((cells) => cells[at]).filter((cell) => typeof cell === 'number');
  if (figures.some((figure) => figure > 0) && figures.every((figure) => figure <= 1))
    throw new Refusal(tableFileTexts.say('percent', { field: field.label }));
}

/** A file's cells as the text that a paste would bring to these columns. */
export function asPasted(rows: readonly (readonly Cell[])[], columns: readonly { field: Field }[]): string[][] {
  columns.forEach(({ field }, at) => refuseFractions(rows, field, at));
  return rows.map((cells) =>
    cells.map((cell, at) => {
      if (columns[at]?.field.type !== 'number') return String(cell);
      if (typeof cell === 'number') return spellFigure(cell);
      return SCIENTIFIC.test(cell) ? spellFigure(Number(cell.replace(',', '.'))) : cell;
    }),
  );
}
