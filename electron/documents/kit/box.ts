import type { Pen } from './pen.ts';

/** Something laid out at a known width. */
export interface Box {
  height: number;
  /** The width that it really takes, where that may be less than it was given. */
  inkWidth?: number;
  /** No page ends after it. */
  keepWithNext?: boolean;
  /** Empty space, which is dropped at the top of a page. */
  isGap?: boolean;
  draw(pen: Pen, x: number, y: number): void;
  /** The part that fits in `room`, and the rest. `must` is set where a new page would offer no more room. */
  split?(room: number, must: boolean): [Box, Box] | undefined;
}

/** What documents are made of: anything that can lay itself out at a given width. */
export type Block = (width: number) => Box;

/** Blocks, of which any may be left out with a condition. */
export type Blocks = readonly (Block | false | undefined)[];

export function blankBox(height: number): Box {
  return { height, draw: () => undefined };
}

function holdsOn(boxes: readonly Box[], cut: number): boolean {
  const last = boxes.findLast((box, index) => index < cut && !box.isGap);
  return !last || last.keepWithNext === true;
}

function splitStack(boxes: readonly Box[], room: number, must: boolean): [Box, Box] | undefined {
  let left = room;
  const overflowing = boxes.findIndex((box) => (left -= box.height) < 0);
  const box = boxes[overflowing];
  if (!box) return undefined;
  let cut = overflowing;
  while (cut > 0 && holdsOn(boxes, cut)) cut -= 1;

  const parts = box.split?.(left + box.height, must && cut === 0);
  if (parts) {
    return [
      stackBoxes([...boxes.slice(0, overflowing), parts[0]]),
      stackBoxes([parts[1], ...boxes.slice(overflowing + 1)]),
    ];
  }
  if (cut === 0 && must) cut = overflowing;
  if (cut === 0) return undefined;
  const next = boxes.findIndex((one, index) => index >= cut && !one.isGap);
  return [stackBoxes(boxes.slice(0, cut)), stackBoxes(next < 0 ? [] : boxes.slice(next))];
}

export function stackBoxes(boxes: readonly Box[]): Box {
  return {
    height: boxes.reduce((sum, box) => sum + box.height, 0),
    inkWidth: boxes.reduce((widest, box) => Math.max(widest, box.inkWidth ?? 0), 0),
    keepWithNext: boxes.findLast((box) => !box.isGap)?.keepWithNext,
    draw(pen, x, top) {
      let y = top;
      for (const box of boxes) {
        box.draw(pen, x, y);
        y += box.height;
      }
    },
    split: (room, must) => splitStack(boxes, room, must),
  };
}

/** Boxes side by side, each at its offset from the left. They all break at the same page end. */
export function rowBoxes(cells: readonly { box: Box; offset: number }[]): Box {
  return {
    height: Math.max(0, ...cells.map(({ box }) => box.height)),
    draw(pen, x, y) {
      for (const { box, offset } of cells) box.draw(pen, x + offset, y);
    },
    split(room, must) {
      const upper = [];
      const lower = [];
      for (const { box, offset } of cells) {
        const parts = box.height <= room ? ([box, blankBox(0)] as const) : box.split?.(room, must);
        if (!parts) return undefined;
        upper.push({ box: parts[0], offset });
        lower.push({ box: parts[1], offset });
      }
      return [rowBoxes(upper), rowBoxes(lower)];
    },
  };
}

export interface Surround {
  top?: number;
  bottom?: number;
  left?: number;
  /** Drawn first, behind the content. */
  paint?: (pen: Pen, x: number, y: number, height: number) => void;
}

/** A box with space or drawing around it. Each part of a broken box gets the whole surround. */
export function surroundBox(box: Box, surround: Surround): Box {
  const { top = 0, bottom = 0, left = 0, paint } = surround;
  const height = top + box.height + bottom;
  return {
    height,
    keepWithNext: box.keepWithNext,
    draw(pen, x, y) {
      paint?.(pen, x, y, height);
      box.draw(pen, x + left, y + top);
    },
    split(room, must) {
      const parts = box.split?.(room - top - bottom, must);
      return parts && [surroundBox(parts[0], surround), surroundBox(parts[1], surround)];
    },
  };
}

/** Up to this height a box moves whole to the next page. A taller one breaks, so as to leave no large hole. */
export function wholeBox(box: Box, upToHeight: number): Box {
  if (box.height > upToHeight) return box;
  return { ...box, split: (room, must) => (must ? box.split?.(room, must) : undefined) };
}

export function paginate(content: Box, pageHeight: number): Box[] {
  const pages: Box[] = [];
  let rest = content;
  while (rest.height > pageHeight) {
    const parts = rest.split?.(pageHeight, true);
    if (!parts) throw new Error('A block that cannot break is taller than the page');
    pages.push(parts[0]);
    rest = parts[1];
  }
  return rest.height > 0 ? [...pages, rest] : pages;
}
