import { sum } from '../../../physics/assembly/numbers.ts';
import type { Element, Slice } from '../elements.ts';
import type { SketchBox, SketchFlank } from './template.ts';

// Every template has its wall's inner face at x = 0 and the outdoors towards negative x.

export type Span = readonly [number, number];

export function boxOf(filling: Omit<SketchBox, 'minMm' | 'maxMm'>, ...spans: Span[]): SketchBox {
  const edges = (pick: (...values: number[]) => number) => spans.map((span) => Number(pick(...span).toFixed(4)) + 0);
  return { ...filling, minMm: edges(Math.min), maxMm: edges(Math.max) };
}

/** How far air is drawn beyond a surface. It changes no figure. */
export const AIR_MM = 300;
export const INDOOR = { fill: 'indoor' } as const;

/** An unheated space starts as cold as outdoors, which is on the safe side. */
export function beyondOf({ beyond }: Element): Pick<SketchBox, 'fill' | 'factor'> {
  if (beyond === 'unheated') return { fill: beyond, factor: 1 };
  return { fill: beyond === 'ventilated' ? beyond : 'outdoor' };
}

export const materialOf = ({ name, conductivity }: Slice) => ({ fill: 'material', name, conductivity }) as const;

export interface Placed extends Slice {
  fromMm: number;
  toMm: number;
}

/** Each slice with the depths of its two faces. */
export function placeSlices(slices: readonly Slice[]): Placed[] {
  const depthMm = (count: number) => sum(slices.slice(0, count).map(({ thicknessMm }) => thicknessMm));
  return slices.map((slice, index) => ({ ...slice, fromMm: depthMm(index), toMm: depthMm(index + 1) }));
}

/** The depths between which the insulation lies, from its first layer to its last. */
export function insulationOf(slices: readonly Slice[]): Span {
  const insulating = placeSlices(slices).filter(({ isInsulation }) => isInsulation);
  return [insulating[0]?.fromMm ?? 0, insulating.at(-1)?.toMm ?? 0];
}

export function wallBoxes({ slices }: Element, ...spans: Span[]): SketchBox[] {
  return placeSlices(slices).map((slice) => boxOf(materialOf(slice), [-slice.toMm, -slice.fromMm], ...spans));
}

/** Its U-value is also typed in, for when the junction is later kept as drawn. */
export function flankOf({ assemblyId, u }: Element, sizes: SketchFlank): SketchFlank {
  return { assembly: assemblyId, u: Math.min(Number(u.toPrecision(5)), 10), ...sizes };
}

/** Ranks the far face of each slice: 0 to 1 before the insulation, 1 to 2 within it, 2 to 3 beyond it. */
function rankSlices(slices: readonly Slice[]) {
  const placed = placeSlices(slices);
  const bounds = [0, ...insulationOf(slices), placed.at(-1)?.toMm ?? 0];
  return placed.map((slice) => {
    const zone = bounds.slice(0, 3).findLastIndex((bound) => bound <= slice.fromMm);
    const [from = 0, to = 0] = bounds.slice(zone);
    return { ...slice, rank: zone + (slice.toMm - from) / (to - from) };
  });
}

/**
 * Two elements round a right angle, with insulation meeting insulation. Their slices are counted from the hollow
 * side, which is where x and y are positive. The upright one runs along y, the other along x.
 */
export function cornerBoxes(upright: readonly Slice[], level: readonly Slice[], legsMm: Span): SketchBox[] {
  const legs = [rankSlices(upright), rankSlices(level)] as const;
  const strips = legs.flatMap((own, index) =>
    own.map((slice) => {
      const reachMm = legs[index ? 0 : 1].findLast(({ rank }) => rank <= slice.rank)?.toMm ?? 0;
      const across: Span = [-slice.toMm, -slice.fromMm];
      const spans: Span[] = index ? [[-reachMm, legsMm[1]], across] : [across, [-reachMm, legsMm[0]]];
      return { rank: slice.rank, box: boxOf(materialOf(slice), ...spans) };
    }),
  );
  return strips.sort((a, b) => b.rank - a.rank).map(({ box }) => box);
}

export function mirrored(boxes: readonly SketchBox[], axis: number): SketchBox[] {
  const flip = (own: readonly number[], other: readonly number[]) => own.with(axis, 0 - (other[axis] ?? 0));
  return boxes.map((box) => ({ ...box, minMm: flip(box.minMm, box.maxMm), maxMm: flip(box.maxMm, box.minMm) }));
}
