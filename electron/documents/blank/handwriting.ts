import { blankBox, rowBoxes, stackBoxes, surroundBox, type Block, type Box } from '../kit/box.ts';
import { columns, spaced, stack, together } from '../kit/layout.ts';
import { signatureBlock } from '../kit/signature.ts';
import { table, type Cell, type Column } from '../kit/table.ts';
import { paragraph } from '../kit/text.ts';
import { COLOUR, coloured, HAIRLINE, PAPER, SPACE, TYPE } from '../kit/theme.ts';

/** 7 mm, as on ruled paper. */
const LINE_HEIGHT = 20;
/** A table's own padding makes this up to a line. */
const CELL_HEIGHT = 14;
const CELL_OVERHANG = { top: 3, left: 6 };
const TICK_SIZE = 10;
const LETTER = { ...TYPE.small, size: 6.5, leading: TICK_SIZE };

/** Ends the page: it fits on none, and breaks into nothing. */
export const pageEnd: Block = () => ({ ...blankBox(2 * PAPER.a4.height), split: () => [blankBox(0), blankBox(0)] });

function square(letter: string): Box {
  return {
    height: TICK_SIZE,
    draw(pen, x, y) {
      pen.pdf.lineWidth(HAIRLINE).rect(x, y, TICK_SIZE, TICK_SIZE).stroke(COLOUR.ink);
      paragraph(letter, LETTER, { align: 'centre' })(TICK_SIZE).draw(pen, x, y);
    },
  };
}

const struckSquare: Box = {
  height: TICK_SIZE,
  draw({ pdf }, x, y) {
    pdf.lineWidth(HAIRLINE).rect(x, y, TICK_SIZE, TICK_SIZE).fillAndStroke(COLOUR.tint, COLOUR.hairline);
    pdf
      .moveTo(x, y + TICK_SIZE / 2)
      .lineTo(x + TICK_SIZE, y + TICK_SIZE / 2)
      .stroke(COLOUR.muted);
  },
};

export const ticksWidth = (count: number) => count * (TICK_SIZE + SPACE.s) - SPACE.s;

/** Boxes in a row, each with a faint letter in it or an empty one. Without a letter a box is struck out. */
export function tickBoxes(letters: readonly (string | undefined)[]): Block {
  const boxes = letters.map((letter, index) => ({
    box: letter === undefined ? struckSquare : square(letter),
    offset: index * (TICK_SIZE + SPACE.s),
  }));
  return () => surroundBox(rowBoxes(boxes), { top: 1, bottom: 1 });
}

/** A box before each label. They run on, and wrap between options. */
export function tickOptions(labels: readonly string[]): Block {
  const left = TICK_SIZE + SPACE.s;
  return (width) => {
    const lines: { box: Box; offset: number }[][] = [];
    let offset = Infinity;
    for (const label of labels) {
      const text = paragraph(label, coloured(TYPE.small, COLOUR.ink))(width - left);
      const own = left + (text.inkWidth ?? width);
      if (offset + own > width) {
        lines.push([]);
        offset = 0;
      }
      lines.at(-1)?.push({ box: square(''), offset }, { box: text, offset: offset + left });
      offset += own + SPACE.l;
    }
    return stackBoxes(lines.map((line) => surroundBox(rowBoxes(line), { top: 1.5, bottom: 1.5 })));
  };
}

const writingLine: Block = (width) => ({
  height: LINE_HEIGHT,
  draw: (pen, x, y) => pen.rule(x, y + LINE_HEIGHT, width, COLOUR.muted),
});

export function writingLines(label: string, count: number): Block {
  return together(stack([paragraph(label, TYPE.small), ...Array.from({ length: count }, () => writingLine)]));
}

/** Labels side by side, each with room to write under it. Their lines stay level when one label wraps. */
function writeInRow(labels: readonly string[], slots: number): Block {
  return (width) => {
    const own = (width - SPACE.l * (slots - 1)) / slots;
    const cells = labels.map((label, index) => ({
      box: paragraph(label, TYPE.small)(own),
      offset: index * (own + SPACE.l),
    }));
    const row = surroundBox(rowBoxes(cells), {
      bottom: CELL_HEIGHT,
      paint(pen, x, y, height) {
        for (const { offset } of cells) pen.rule(x + offset, y + height, own, COLOUR.muted);
      },
    });
    return { ...row, split: undefined };
  };
}

export function writeIns(labels: readonly string[], perRow: number): Block {
  const rows = [...Map.groupBy(labels, (_, index) => Math.floor(index / perRow)).values()];
  return spaced(
    SPACE.s,
    rows.map((row) => writeInRow(row, perRow)),
  );
}

const emptyCell: Block = () => ({
  height: CELL_HEIGHT,
  draw: (pen, x, y) => pen.fill(x - CELL_OVERHANG.left, y - CELL_OVERHANG.top, HAIRLINE, LINE_HEIGHT, COLOUR.hairline),
});

/** A table to fill in. The cells that a row leaves out are ruled off and empty. */
export function writingTable(heads: readonly Column[], rows: readonly (readonly Cell[])[]): Block {
  return table(
    heads,
    rows.map((row) => heads.map((_, index) => row[index] ?? emptyCell)),
  );
}

export function signatureLines(signer: string, date: string): Block {
  return together(columns([signatureBlock(signer, []), signatureBlock(date, [])], [3, 2]));
}
