import { stackBoxes, surroundBox, type Block } from './box.ts';
import { columns, spaced, together } from './layout.ts';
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

const LONGEST_IN_A_COLUMN = 160;

function factRow(facts: readonly Fact[], slots: number, options: GridOptions): Block {
  const { align = 'left', style = TYPE.body, mostLines } = options;
  const labelOf = ({ label }: Fact) => paragraph(label, TYPE.small, { align });
  // A label that wraps raises the others too, so that the values stay on one line.
  const cell =
    (fact: Fact): Block =>
    (width) => {
      const label = labelOf(fact)(width);
      const tallest = Math.max(...facts.map((one) => labelOf(one)(width).height));
      const raised = { ...surroundBox(label, { top: tallest - label.height }), keepWithNext: true };
      return stackBoxes([raised, paragraph(fact.value, style, { align, mostLines })(width)]);
    };
  return together(columns(Array.from({ length: slots }, (_, index) => facts[index] && cell(facts[index]))));
}

/** Values under small labels, several to a row. A long value gets a row to itself. */
export function factGrid(facts: readonly Fact[], options: GridOptions = {}): Block {
  const { perRow = 3, align } = options;
  const isLong = ({ value }: Fact) => value.length > LONGEST_IN_A_COLUMN;
  const rows: Fact[][] = [];
  for (const fact of facts) {
    const last = rows.at(-1);
    if (last && last.length < perRow && ![...last, fact].some(isLong)) last.push(fact);
    else rows.push([fact]);
  }
  const slotsOf = (row: readonly Fact[]) => (align === 'centre' || row.some(isLong) ? row.length : perRow);
  return spaced(
    SPACE.m,
    rows.map((row) => factRow(row, slotsOf(row), options)),
  );
}
