import type { Box, Position } from './drawing.ts';

/** How far inside one edge of a box a position lies. */
type Depth = (at: Position) => number;

function edgesOf({ left, top, right, bottom }: Box): Depth[] {
  return [({ x }) => x - left, ({ x }) => right - x, ({ y }) => y - top, ({ y }) => bottom - y];
}

function crossing(from: Position, to: Position, depth: Depth): Position {
  const share = depth(from) / (depth(from) - depth(to));
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

/** The part of a line within a box, if any. */
export function clipLine(start: Position, end: Position, box: Box): { from: Position; to: Position } | undefined {
  let [from, to] = [start, end];
  for (const depth of edgesOf(box)) {
    if (depth(from) < 0 && depth(to) < 0) return undefined;
    if (depth(from) < 0) from = crossing(from, to, depth);
    else if (depth(to) < 0) to = crossing(from, to, depth);
  }
  return { from, to };
}

/** The part of a polygon within a box, by Sutherland and Hodgman's method. */
export function clipPolygon(corners: Position[], box: Box): Position[] {
  return edgesOf(box).reduce(
    (points, depth) =>
      points.flatMap((to, index) => {
        const from = points.at(index - 1) ?? to;
        const isInside = depth(to) >= 0;
        const wasInside = depth(from) >= 0;
        return [...(isInside === wasInside ? [] : [crossing(from, to, depth)]), ...(isInside ? [to] : [])];
      }),
    corners,
  );
}
