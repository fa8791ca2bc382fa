import { blankBox, rowBoxes, stackBoxes, surroundBox, wholeBox, type Block, type Blocks } from './box.ts';
import { COLOUR, HAIRLINE, SPACE } from './theme.ts';

const TALLEST_WHOLE = 220;
const PANEL_BAR = 2.5;
const SHRINK_STEP = 0.97;

export function stack(blocks: Blocks): Block {
  return (width) => stackBoxes(blocks.flatMap((block) => (block ? [block(width)] : [])));
}

export function gap(height: number): Block {
  return () => ({ ...blankBox(height), isGap: true });
}

/** A stack with the same gap between its blocks. */
export function spaced(height: number, blocks: Blocks): Block {
  return stack(blocks.filter(Boolean).flatMap((block, index) => [index > 0 && gap(height), block]));
}

/** Blocks side by side. Their widths are equal, unless `shares` gives other proportions. */
export function columns(blocks: Blocks, shares: readonly number[] = [], gutter: number = SPACE.xl): Block {
  return (width) => {
    const total = blocks.reduce((sum, _, index) => sum + (shares[index] ?? 1), 0);
    const perShare = (width - gutter * (blocks.length - 1)) / total;
    let next = 0;
    return rowBoxes(
      blocks.map((block, index) => {
        const own = perShare * (shares[index] ?? 1);
        const offset = next;
        next += own + gutter;
        return { box: block ? block(own) : blankBox(0), offset };
      }),
    );
  };
}

export function indent(left: number, block: Block): Block {
  return (width) => surroundBox(block(width - left), { left });
}

export function keepWithNext(block: Block): Block {
  return (width) => ({ ...wholeBox(block(width), TALLEST_WHOLE), keepWithNext: true });
}

/** Stays on one page, unless it is taller than `upToHeight`: by default about a third of a page. */
export function together(block: Block, upToHeight = TALLEST_WHOLE): Block {
  return (width) => wholeBox(block(width), upToHeight);
}

export function rule(colour: string = COLOUR.hairline): Block {
  return (width) => ({ height: HAIRLINE, draw: (pen, x, y) => pen.rule(x, y, width, colour) });
}

/** A tinted box with a coloured edge, for what a reader must not miss. */
export function panel(colour: string, content: Block): Block {
  const left = PANEL_BAR + SPACE.l;
  return together((width) =>
    surroundBox(content(width - left - SPACE.l), {
      top: SPACE.m,
      bottom: SPACE.m,
      left,
      paint(pen, x, y, height) {
        pen.fill(x, y, width, height, COLOUR.tint);
        pen.fill(x, y, PANEL_BAR, height, colour);
      },
    }),
  );
}

/**
 * Exactly `height` tall. Spare room goes between the blocks, in equal parts;
 * where there is too little, everything is set smaller.
 */
export function fitted(height: number, blocks: readonly Block[]): Block {
  return (width) => {
    for (let scale = 1; ; scale *= SHRINK_STEP) {
      const boxes = blocks.map((block) => block(width / scale));
      const spare = height / scale - stackBoxes(boxes).height;
      if (spare < 0) continue;
      const between = blankBox(spare / Math.max(1, boxes.length - 1));
      const content = stackBoxes(boxes.flatMap((box) => [box, between]));
      return { height, draw: (pen, x, y) => pen.within(x, y, scale, () => content.draw(pen, 0, 0)) };
    }
  };
}
