import { pair, SIDES, type Pair, type Rect, type Side } from './viewport.ts';

export interface Snapping {
  /** For each side, the edges to catch on. */
  edgesMm: readonly (readonly number[])[];
  /** How near an edge must be. Beyond that the grid holds. */
  reachMm: number;
  gridMm: number;
}

/** For each side, which of a rectangle's edges a hand holds: the low one, none, or the high one. */
export type Grip = readonly [-1 | 0 | 1, -1 | 0 | 1];

/** Sheds the noise of binary fractions, so that edges that should meet do. */
export const tidy = (mm: number) => Number(mm.toFixed(6)) + 0;

/** The shortest step that brings one of some places onto an edge, or else the first one onto the grid. */
function pull(placesMm: readonly number[], side: Side, { edgesMm, reachMm, gridMm }: Snapping): number {
  const steps = (edgesMm[side] ?? []).flatMap((edge) => placesMm.map((place) => edge - place));
  const [nearest = Infinity] = steps.sort((a, b) => Math.abs(a) - Math.abs(b));
  const [first = 0] = placesMm;
  return Math.abs(nearest) <= reachMm ? nearest : Math.round(first / gridMm) * gridMm - first;
}

export const snapPoint = (atMm: Pair, snapping: Snapping): Pair =>
  pair((side) => tidy(atMm[side] + pull([atMm[side]], side, snapping)));

/** Nothing if it would have no area. */
export function rectBetween(one: Pair, other: Pair): Rect | undefined {
  if (SIDES.some((side) => one[side] === other[side])) return undefined;
  return {
    minMm: pair((side) => Math.min(one[side], other[side])),
    maxMm: pair((side) => Math.max(one[side], other[side])),
  };
}

export function shifted({ minMm, maxMm }: Rect, byMm: Pair): Rect {
  return {
    minMm: pair((side) => tidy(minMm[side] + byMm[side])),
    maxMm: pair((side) => tidy(maxMm[side] + byMm[side])),
  };
}

export function moveRect(rect: Rect, byMm: Pair, snapping: Snapping): Rect {
  const { minMm, maxMm } = shifted(rect, byMm);
  return shifted(
    rect,
    pair((side) => byMm[side] + pull([minMm[side], maxMm[side]], side, snapping)),
  );
}

/** An edge may be pulled past the opposite one. */
export function resizeRect({ minMm, maxMm }: Rect, grip: Grip, byMm: Pair, snapping: Snapping): Rect | undefined {
  const held = snapPoint(
    pair((side) => (grip[side] < 0 ? minMm : maxMm)[side] + byMm[side]),
    snapping,
  );
  return rectBetween(
    pair((side) => (grip[side] < 0 ? held : minMm)[side]),
    pair((side) => (grip[side] > 0 ? held : maxMm)[side]),
  );
}
