import type { Shown } from '../../../core/base/format-number.ts';
import { blankBox, rowBoxes, stackBoxes, surroundBox, wholeBox, type Block, type Box } from './box.ts';
import { toRuns, widthOf } from './runs.ts';
import { paragraph, type Align } from './text.ts';
import { COLOUR, muted, SPACE, strong, TYPE } from './theme.ts';

/** A figure's number is set flush right, and its unit beside it in line with the column's other units. */
export type Cell = string | Shown | Block | undefined;

export interface Column {
  title?: string;
  /** Its part of the width that the other columns leave. Without one it is as wide as its content. */
  share?: number;
  /** A fixed width, so that several tables line up. */
  width?: number;
  /** The least room for units, so that the numbers of several tables line up. */
  unitWidth?: number;
  align?: Align;
}

export interface Row {
  cells: readonly Cell[];
  /** Stands under the cells, from the column `from` to the right edge. */
  detail?: { from: number; block: Block };
  /** A heading within the table: it has one cell across all columns and stays with the next row. */
  isHeading?: boolean;
  keepWithNext?: boolean;
}

const GUTTER = SPACE.l;
const PADDING = 3;
const UNIT_GAP = 3;
const TALLEST_WHOLE_ROW = 110;
/** Of the table's width: for one column that is sized by its content, and for all of them beside shared ones. */
const MOST_FOR_ONE = 0.3;
const MOST_FOR_ALL = 0.72;
const MOST_FOR_NUMBER = 0.8;
const HEAD = strong(TYPE.small);
const UNIT = muted(TYPE.body);

const isFigure = (cell: Cell): cell is Shown => typeof cell === 'object';
const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

function figureBlock({ number, unit }: Shown, unitWidth: number): Block {
  return (width) => {
    // In a column that is too narrow, the unit gives way before the number does.
    const numberWidth = Math.max(
      width - unitWidth,
      Math.min(widthOf(toRuns(number, TYPE.body)), width * MOST_FOR_NUMBER),
    );
    const digits = paragraph(number, TYPE.body, { align: 'right' })(numberWidth);
    const symbol = paragraph(unit, UNIT)(width - numberWidth - UNIT_GAP);
    const cells = [
      { box: digits, offset: 0 },
      { box: symbol, offset: numberWidth + UNIT_GAP },
    ];
    return { ...rowBoxes(cells), inkWidth: (digits.inkWidth ?? 0) + unitWidth };
  };
}

/** A column with the means to set its cells. */
function prepare(column: Column, cells: readonly Cell[]) {
  const units = new Set(cells.filter(isFigure).map(({ unit }) => unit));
  const unitWidth = Math.max(
    column.unitWidth ?? 0,
    ...[...units].map((unit) => (unit ? widthOf(toRuns(unit, UNIT)) + UNIT_GAP : 0)),
  );
  const align = column.align ?? (units.size > 0 ? 'right' : 'left');
  const set = (cell: Cell): Block => {
    if (isFigure(cell)) return figureBlock(cell, unitWidth);
    return typeof cell === 'function' ? cell : paragraph(cell ?? '', TYPE.body, { align });
  };
  const title = paragraph(column.title ?? '', HEAD, { align });
  // A title ends where the numbers end, if it has room there.
  const head: Block = (width) => {
    const box = title(width);
    return (box.inkWidth ?? 0) <= width - unitWidth ? title(width - unitWidth) : box;
  };
  const naturalWidth = (most: number) =>
    [head, ...cells.map(set)].reduce((widest, block) => Math.max(widest, block(most).inkWidth ?? most), 0);
  return { ...column, set, head, naturalWidth };
}

function columnWidths(columns: readonly ReturnType<typeof prepare>[], tableWidth: number): number[] {
  const room = tableWidth - GUTTER * (columns.length - 1);
  const shares = sum(columns.map(({ share }) => share ?? 0));
  const own = columns.map((one) => (one.share ? 0 : (one.width ?? one.naturalWidth(tableWidth * MOST_FOR_ONE))));
  const scale = shares > 0 ? Math.min(1, (room * MOST_FOR_ALL) / sum(own)) : room / sum(own);
  const left = room - scale * sum(own);
  return columns.map(({ share }, index) => (share ? (left * share) / shares : (own[index] ?? 0) * scale));
}

function underHead(head: Box, body: Box): Box {
  return {
    ...stackBoxes([head, body]),
    split(room, must) {
      const parts = body.split?.(room - head.height, must);
      return parts && [stackBoxes([head, parts[0]]), underHead(head, parts[1])];
    },
  };
}

/** Breaks between rows, or within a tall one, and repeats its head on each page. Without titles it has no head. */
export function table(columns: readonly Column[], rows: readonly (Row | readonly Cell[])[]): Block {
  const allRows = rows.map((row): Row => ('cells' in row ? row : { cells: row }));
  const plainRows = allRows.filter((row) => !row.isHeading);
  const prepared = columns.map((column, index) =>
    prepare(
      column,
      plainRows.map(({ cells }) => cells[index]),
    ),
  );

  return (width) => {
    const widths = columnWidths(prepared, width);
    const offsets = widths.map((_, index) => sum(widths.slice(0, index)) + GUTTER * index);
    const across = (blocks: readonly Block[]) =>
      rowBoxes(blocks.map((block, index) => ({ box: block(widths[index] ?? 0), offset: offsets[index] ?? 0 })));
    const ruled = (box: Box, colour: string, top = PADDING) =>
      surroundBox(box, { top, bottom: PADDING, paint: (pen, x, y, height) => pen.rule(x, y + height, width, colour) });

    const rowBox = ({ cells, detail, isHeading, keepWithNext }: Row): Box => {
      if (isHeading) {
        const title = typeof cells[0] === 'string' ? cells[0] : '';
        return { ...ruled(paragraph(title, strong(TYPE.body))(width), COLOUR.hairline, SPACE.m), keepWithNext: true };
      }
      const main = across(prepared.map(({ set }, index) => set(cells[index])));
      const left = offsets[detail?.from ?? 0] ?? 0;
      const content = detail
        ? stackBoxes([{ ...main, keepWithNext: true }, surroundBox(detail.block(width - left), { left })])
        : main;
      const box = wholeBox(ruled(content, COLOUR.hairline), TALLEST_WHOLE_ROW);
      return keepWithNext ? { ...box, keepWithNext } : box;
    };

    const hasHead = columns.some(({ title }) => title !== undefined);
    const head = hasHead ? ruled(across(prepared.map((column) => column.head)), COLOUR.muted) : blankBox(0);
    return underHead(head, stackBoxes(allRows.map(rowBox)));
  };
}
