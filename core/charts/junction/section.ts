import { ACROSS, type AxisIndex } from '../../physics/conduction/blocks.ts';
import type { Plane } from '../../physics/conduction/field.ts';
import type { PointMm } from '../../physics/conduction/types.ts';
import type { BoxShape } from '../../review/junctions/boxes.ts';
import { isAir } from '../../review/junctions/fields.ts';
import { boundsOf, holds, pair, SIDES, sizeOf, type Pair, type Rect } from './viewport.ts';

/** A box where a plane cuts it. */
export interface Cut<Shape extends BoxShape = BoxShape> extends Rect {
  box: Shape;
}

export interface Section {
  /** What shows of the boxes, as rectangles that do not overlap. */
  patches: Cut[];
  /** Where a solid meets something else. */
  outlines: (readonly [Pair, Pair])[];
  /** Of the solids. */
  bounds: Rect | undefined;
}

/** A model that is longer than this, as one with soil is, shows nothing of the junction when it is seen whole. */
const LONGEST_WHOLE_MM = 8000;
const OVERVIEW_REACH_MM = 1200;

export const axesOf = (plane: Plane | undefined) => ACROSS[plane?.axis ?? 2];
export const flatten = (atMm: PointMm, plane: Plane | undefined) => pair((side) => atMm[axesOf(plane)[side]] ?? 0);
export const rising = (values: readonly number[]) => [...new Set(values)].sort((a, b) => a - b);
export const isSolid = ({ fill }: Pick<BoxShape, 'fill'>) => !isAir(fill);

export function edgesAlong(boxes: readonly BoxShape[], axis: AxisIndex): number[] {
  return rising(boxes.flatMap(({ minMm, maxMm }) => [minMm[axis] ?? 0, maxMm[axis] ?? 0]));
}

/** Boxes with the same key are drawn as one body. */
export function fillingOf(box: Omit<BoxShape, 'minMm' | 'maxMm'> | undefined): string {
  if (!box) return '';
  return (isSolid(box) ? [box.fill, box.conductivity, box.name] : [box.fill, box.factor, box.temperatureC]).join(' ');
}

/** In their order. On a surface the solid of either side counts, as it does in `sliceField`. */
export function cutBoxes<Shape extends BoxShape>(boxes: readonly Shape[], plane: Plane | undefined): Cut<Shape>[] {
  const cut = (box: Shape) => ({ box, minMm: flatten(box.minMm, plane), maxMm: flatten(box.maxMm, plane) });
  if (!plane) return boxes.map(cut);
  const { axis, atMm } = plane;
  return boxes.filter(({ minMm, maxMm }) => (minMm[axis] ?? 0) <= atMm && atMm <= (maxMm[axis] ?? 0)).map(cut);
}

/** The cut that shows at a point. */
export function cutAt<Shape extends BoxShape>(cuts: readonly Cut<Shape>[], atMm: Pair, plane: Plane | undefined) {
  const here = cuts.filter((cut) => holds(cut, atMm));
  if (!plane) return here.at(-1);
  const beyond = here.findLast(({ box }) => (box.maxMm[plane.axis] ?? 0) > plane.atMm);
  const before = here.findLast(({ box }) => (box.minMm[plane.axis] ?? 0) < plane.atMm);
  return [beyond, before].find((cut) => cut && isSolid(cut.box)) ?? beyond ?? before;
}

const spans = (edges: readonly number[]) => edges.slice(1).map((to, index): Pair => [edges[index] ?? 0, to]);

/** Neighbours with the same key, as the first one's index and the index after the last. */
function runsOf(keys: readonly string[]): Pair[] {
  const starts = keys.flatMap((key, index) => (key === keys[index - 1] ? [] : index));
  return spans([...starts, keys.length]).filter(([from]) => keys[from] !== '');
}

export function sectionOf(boxes: readonly BoxShape[], plane?: Plane): Section {
  const cuts = cutBoxes(boxes, plane);
  const [xs = [], ys = []] = SIDES.map((side) => rising(cuts.flatMap((cut) => [cut.minMm[side], cut.maxMm[side]])));
  const rows = spans(ys).map(([y1, y2]) =>
    spans(xs).map(([x1, x2]) => cutAt(cuts, [(x1 + x2) / 2, (y1 + y2) / 2], plane)?.box),
  );
  const point = (i: number, j: number): Pair => [xs[i] ?? 0, ys[j] ?? 0];

  const patches: Cut[] = [];
  const endingAt = new Map<string, Cut>();
  rows.forEach((row, j) => {
    for (const [from, to] of runsOf(row.map(fillingOf))) {
      const box = row[from];
      if (!box) continue;
      const below = endingAt.get(`${j} ${from} ${to} ${fillingOf(box)}`);
      const patch = Object.assign(below ?? { box, minMm: point(from, j) }, { maxMm: point(to, j + 1) });
      if (!below) patches.push(patch);
      endingAt.set(`${j + 1} ${from} ${to} ${fillingOf(box)}`, patch);
    }
  });

  const solidAt = (i: number, j: number) => {
    const box = rows[j]?.[i];
    return box && isSolid(box) ? fillingOf(box) : '';
  };
  const parting = (one: string, other: string) => (one === other ? '' : 'edge');
  const upright = xs.flatMap((_, i) =>
    runsOf(rows.map((_row, j) => parting(solidAt(i - 1, j), solidAt(i, j)))).map(
      ([from, to]) => [point(i, from), point(i, to)] as const,
    ),
  );
  const level = ys.flatMap((_, j) =>
    runsOf(spans(xs).map((_span, i) => parting(solidAt(i, j - 1), solidAt(i, j)))).map(
      ([from, to]) => [point(from, j), point(to, j)] as const,
    ),
  );
  return { patches, outlines: [...upright, ...level], bounds: boundsOf(patches.filter(({ box }) => isSolid(box))) };
}

/** Of the three planes through a point, the one that shows most. Without a point, through the smallest solid. */
export function planeThrough(boxes: readonly BoxShape[], atMm: PointMm = middleOfSmallest(boxes)): Plane {
  const planes = ([0, 1, 2] as const).map((axis) => {
    const plane = { axis, atMm: atMm[axis] ?? 0 };
    return { plane, shown: new Set(sectionOf(boxes, plane).patches.map(({ box }) => fillingOf(box))).size };
  });
  return planes.reduce((best, one) => (one.shown > best.shown ? one : best)).plane;
}

function middleOfSmallest(boxes: readonly BoxShape[]): PointMm {
  const volume = ({ minMm, maxMm }: BoxShape) => maxMm.reduce((all, to, axis) => all * (to - (minMm[axis] ?? 0)), 1);
  const [smallest] = boxes.filter(isSolid).sort((a, b) => volume(a) - volume(b));
  return smallest?.minMm.map((from, axis) => (from + (smallest.maxMm[axis] ?? 0)) / 2) ?? [];
}

/** Where the solid changes, with some of the plain elements around it, and a point that must be seen. */
export function coreOf({ outlines }: Section, bounds: Rect, reachMm: number, withMm?: Pair): Rect {
  const [across = [], up = []] = SIDES.map((side) => {
    const [low, high] = [bounds.minMm[side], bounds.maxMm[side]];
    const inner = outlines.map(([from]) => from[side]).filter((mm) => low < mm && mm < high);
    const kept = inner.length > 0 ? [...inner, ...(withMm ? [withMm[side]] : [])] : [low, high];
    return [Math.max(low, Math.min(...kept) - reachMm), Math.min(high, Math.max(...kept) + reachMm)];
  });
  return { minMm: [across[0] ?? 0, up[0] ?? 0], maxMm: [across[1] ?? 0, up[1] ?? 0] };
}

/** All of the solid, unless that is too large to make anything out. */
export function overviewOf(section: Section): Rect | undefined {
  const { bounds } = section;
  return bounds && Math.max(...sizeOf(bounds)) > LONGEST_WHOLE_MM ? coreOf(section, bounds, OVERVIEW_REACH_MM) : bounds;
}
