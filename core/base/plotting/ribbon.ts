import type { Polygon, Position } from '../drawing.ts';

const SEGMENTS = 16;

/** Where a ribbon begins or ends. */
export interface Mouth {
  x: number;
  top: number;
  height: number;
}

function edge(from: Position, to: Position): Position[] {
  return Array.from({ length: SEGMENTS + 1 }, (_, step) => {
    const along = step / SEGMENTS;
    return { x: from.x + (to.x - from.x) * along, y: from.y + (to.y - from.y) * along * along * (3 - 2 * along) };
  });
}

/** It widens or narrows on its way, as energy does when it is converted or weighed. */
export function ribbon(from: Mouth, to: Mouth, colour: string): Polygon {
  const corner = ({ x, top, height }: Mouth, down: number) => ({ x, y: top + down * height });
  const points = [...edge(corner(from, 0), corner(to, 0)), ...edge(corner(to, 1), corner(from, 1))];
  return { kind: 'polygon', role: 'area', colour, points };
}

/** One mouth for each height, below each other from `top`. */
export function stacked(x: number, top: number, heights: readonly number[]): Mouth[] {
  let next = top;
  return heights.map((height) => ({ x, height, top: (next += height) - height }));
}
