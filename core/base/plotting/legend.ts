import type { Position, Shape } from '../drawing.ts';
import { BASELINE_DROP, TEXT_SIZE, textAt, textWidth } from './text.ts';

export interface LegendEntry {
  label: string;
  symbol(centre: Position): Shape;
}

export const SYMBOL_WIDTH = 14;
const ROW_HEIGHT = TEXT_SIZE + 6;
const LABEL_GAP = 4;
const ENTRY_GAP = 10;

/** In rows along the top of a drawing. Without entries it still takes one row, so that the chart does not jump. */
export function drawLegend(entries: readonly LegendEntry[], left: number, right: number) {
  const shapes: Shape[] = [];
  let x = left;
  let rows = 1;
  for (const entry of entries) {
    const width = SYMBOL_WIDTH + LABEL_GAP + textWidth(entry.label);
    if (x > left && x + width > right) [x, rows] = [left, rows + 1];
    const y = (rows - 0.5) * ROW_HEIGHT;
    const labelAt = { x: x + SYMBOL_WIDTH + LABEL_GAP, y: y + BASELINE_DROP };
    shapes.push(entry.symbol({ x: x + SYMBOL_WIDTH / 2, y }), textAt('legend', entry.label, labelAt, 'start'));
    x += width + ENTRY_GAP;
  }
  return { shapes, height: rows * ROW_HEIGHT };
}
