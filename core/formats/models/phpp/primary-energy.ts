import type { Layout } from './layouts.ts';
import type { OpenSheet } from './open-workbook.ts';
import type { ResultCells } from './result-cells.ts';
import { cellAt } from './sheet-cells.ts';
import { phppTexts as texts } from './texts.ts';

const LABEL_COLUMN = 'P';
const FIRST_ROW = 15;
const LAST_ROW = 140;
const COLUMNS = ['final', 'per', 'pe'] as const;
/** The total's wording is from general knowledge. */
const TOTAL = /^total (energy )?demand/i;
/** From here on, figures are for each m² of footprint, not of floor area. */
const GENERATION = /^energy generation/i;

function labelledRows({ cells }: OpenSheet): { row: number; name: string }[] {
  return [...cells.keys()].flatMap((row) => {
    const label = cellAt(cells, `${LABEL_COLUMN}${row}`);
    return row >= FIRST_ROW && row <= LAST_ROW && label?.kind === 'text' ? { row, name: label.text } : [];
  });
}

/** The sheet's rows differ from one edition to the next, so they are found by their labels. Unused ones are skipped. */
export function readPrimaryEnergy(cells: ResultCells, sheet: OpenSheet, columns: Layout['per']): void {
  const rows = labelledRows(sheet);
  const [total, second] = rows.filter(({ name }) => TOTAL.test(name));
  if (!total || second) cells.warn(texts.say('noTotal', { sheet: sheet.name }));
  else {
    for (const id of ['per', 'pe'] as const) {
      cells.read(sheet, `${columns[id]}${total.row}`, { id, label: texts.say(id), unit: 'kWh/m2/yr' }, total.name);
    }
  }
  const endRow = rows.find(({ name }) => GENERATION.test(name))?.row ?? Infinity;
  for (const { row, name } of rows.filter((one) => one.row < endRow && (one !== total || second))) {
    for (const column of COLUMNS) {
      const address = `${columns[column]}${row}`;
      const stored = cellAt(sheet.cells, address);
      if (!stored || stored.kind === 'text' || (stored.kind === 'number' && stored.value === 0)) continue;
      const wanted = { id: `${column}-row-${row}`, label: texts.say(`column.${column}`), unit: 'kWh/m2/yr' } as const;
      cells.read(sheet, address, wanted, name);
    }
  }
}
