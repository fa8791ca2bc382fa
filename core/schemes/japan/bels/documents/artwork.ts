// The label's own shapes and colours. They follow no official artwork.
import { cornersOf, widthInEm, type Box, type Position, type Shape, type Text } from '../../../../base/drawing.ts';
import type { Param } from '../../../../base/messages.ts';

export type Say = (param: Param) => string;

export const INK = {
  deep: '#12414a',
  mist: '#c5dbde',
  paper: '#fbf9f4',
  panel: '#f1ede3',
  empty: '#dcd7ca',
  muted: '#5f6470',
  sun: '#b8690b',
  white: '#ffffff',
} as const;

const SMALLEST_TEXT = 7.5;

export const area = (points: Position[], colour: string): Shape => ({ kind: 'polygon', role: 'area', colour, points });
export const block = (box: Box, colour: string): Shape => area(cornersOf(box), colour);

interface Setting extends Partial<Pick<Text, 'anchor' | 'bold' | 'colour'>> {
  size: number;
  /** A longer text is set smaller, and at last cut short. */
  room: number;
}

export function write(whole: string, at: Position, { size, room, ...style }: Setting): Text {
  const line = whole.replace(/\s*[\r\n]\s*/g, ' ');
  const fitting = Math.max(SMALLEST_TEXT, Math.min(size, room / widthInEm(line)));
  const kept = Array.from(line).slice(0, room);
  const fits = (text: string) => widthInEm(text) * fitting <= room + 0.01;
  if (!fits(line)) while (!fits(`${kept.join('')}…`)) kept.pop();
  const text = fits(line) ? line : `${kept.join('')}…`;
  const plain = { kind: 'text', role: 'legend', anchor: 'start', rotation: 0, colour: INK.deep } as const;
  return { ...plain, text, ...at, size: fitting, ...style };
}

/** Clockwise from the top. */
function around({ x, y }: Position, count: number, radiusAt: (corner: number) => number): Position[] {
  return Array.from({ length: count }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / count;
    return { x: x + radiusAt(corner) * Math.sin(angle), y: y - radiusAt(corner) * Math.cos(angle) };
  });
}

export function star(centre: Position, radius: number, colour: string): Shape {
  return area(
    around(centre, 10, (corner) => (corner % 2 === 0 ? radius : 0.46 * radius)),
    colour,
  );
}

/** A star cut out of a disc, which differs from a plain one in black and white too. */
export function sunStar(centre: Position, radius: number): Shape[] {
  return [
    area(
      around(centre, 40, () => radius),
      INK.sun,
    ),
    star(centre, 0.8 * radius, INK.paper),
  ];
}

/** It stands on `foot`. */
export function house(foot: Position, width: number, height: number, colour: string): Shape {
  const [left, right, eaves] = [foot.x - width / 2, foot.x + width / 2, foot.y - height + 0.32 * width];
  const ridge = { x: foot.x, y: foot.y - height };
  return area(
    [{ x: left, y: foot.y }, { x: left, y: eaves }, ridge, { x: right, y: eaves }, { x: right, y: foot.y }],
    colour,
  );
}

const TICK = [
  [3.5, 9.6],
  [5.2, 7.9],
  [7.6, 10.3],
  [12.9, 4.8],
  [14.6, 6.5],
  [7.6, 13.7],
] as const;
const TICK_BOX = 18;

export function tickBox({ x, y }: Position, isTicked: boolean): Shape[] {
  const inset = (by: number) => ({ left: x + by, top: y + by, right: x + TICK_BOX - by, bottom: y + TICK_BOX - by });
  const tick = TICK.map(([right, down]) => ({ x: x + right, y: y + down }));
  return isTicked
    ? [block(inset(0), INK.deep), area(tick, INK.white)]
    : [block(inset(0), INK.muted), block(inset(1), INK.paper)];
}
