import type { Box, Position } from '../drawing.ts';

/** Across and up, within a section. */
export type Pair = readonly [number, number];

export interface Rect {
  minMm: Pair;
  maxMm: Pair;
}

/** The part of a section that a frame shows. */
export interface Viewport {
  frame: Box;
  centreMm: Pair;
  pxPerMm: number;
}

export const SIDES = [0, 1] as const;
export type Side = (typeof SIDES)[number];

export const pair = (make: (side: Side) => number): Pair => [make(0), make(1)];
export const sizeOf = ({ minMm, maxMm }: Rect) => pair((side) => maxMm[side] - minMm[side]);
export const centreOf = ({ minMm, maxMm }: Rect) => pair((side) => (minMm[side] + maxMm[side]) / 2);
export const holds = ({ minMm, maxMm }: Rect, atMm: Pair) =>
  SIDES.every((side) => minMm[side] <= atMm[side] && atMm[side] <= maxMm[side]);

export function boundsOf(rects: readonly Rect[]): Rect | undefined {
  if (rects.length === 0) return undefined;
  return {
    minMm: pair((side) => Math.min(...rects.map(({ minMm }) => minMm[side]))),
    maxMm: pair((side) => Math.max(...rects.map(({ maxMm }) => maxMm[side]))),
  };
}

export function fitViewport(rect: Rect, frame: Box, marginPx = 0): Viewport {
  const roomPx: Pair = [frame.right - frame.left, frame.bottom - frame.top];
  const scales = pair((side) => Math.max(roomPx[side] - 2 * marginPx, 1) / (sizeOf(rect)[side] || 1));
  return { frame, centreMm: centreOf(rect), pxPerMm: Math.min(...scales) };
}

export function toScreen({ frame, centreMm, pxPerMm }: Viewport, [across, up]: Pair): Position {
  return {
    x: (frame.left + frame.right) / 2 + (across - centreMm[0]) * pxPerMm,
    y: (frame.top + frame.bottom) / 2 - (up - centreMm[1]) * pxPerMm,
  };
}

export function toModel({ frame, centreMm, pxPerMm }: Viewport, { x, y }: Position): Pair {
  return [
    centreMm[0] + (x - (frame.left + frame.right) / 2) / pxPerMm,
    centreMm[1] - (y - (frame.top + frame.bottom) / 2) / pxPerMm,
  ];
}

export function screenBox(viewport: Viewport, { minMm, maxMm }: Rect): Box {
  const [low, high] = [toScreen(viewport, minMm), toScreen(viewport, maxMm)];
  return { left: low.x, top: high.y, right: high.x, bottom: low.y };
}

/** What the frame shows of a rectangle, if anything. */
export function visibleBox(viewport: Viewport, rect: Rect): Box | undefined {
  const [{ frame }, box] = [viewport, screenBox(viewport, rect)];
  const [left, right] = [Math.max(box.left, frame.left), Math.min(box.right, frame.right)];
  const [top, bottom] = [Math.max(box.top, frame.top), Math.min(box.bottom, frame.bottom)];
  return left < right && top < bottom ? { left, top, right, bottom } : undefined;
}

export const isWithin = ({ left, top, right, bottom }: Box, { x, y }: Position) =>
  left <= x && x <= right && top <= y && y <= bottom;
