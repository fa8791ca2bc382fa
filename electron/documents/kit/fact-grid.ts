import type { Block } from './box.ts';
import { columns, spaced, stack, together } from './layout.ts';
import { paragraph, type Align } from './text.ts';
import { SPACE, TYPE, type TextStyle } from './theme.ts';

export interface Fact {
  label: string;
  value: string;
}

interface GridOptions {
  perRow?: number;
  align?: Align;
  style?: TextStyle;
  mostLines?: number;
}

/** Values under small labels, several to a row. When centred, a short last row is centred too. */
export function factGrid(facts: readonly Fact[], options: GridOptions = {}): Block {
  const { perRow = 3, align = 'left', style = TYPE.body, mostLines } = options;
  const cells = facts.map(({ label, value }) =>
    stack([paragraph(label, TYPE.small, { align }), paragraph(value, style, { align, mostLines })]),
  );
  const rows = Array.from({ length: Math.ceil(cells.length / perRow) }, (_, row) => {
    const own = cells.slice(row * perRow, (row + 1) * perRow);
    return together(columns(align === 'centre' ? own : Array.from({ length: perRow }, (_cell, index) => own[index])));
  });
  return spaced(SPACE.m, rows);
}
