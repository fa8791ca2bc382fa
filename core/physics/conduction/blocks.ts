import { tooManyCells } from './faults.ts';
import type { ConductionProblem } from './types.ts';
import { noSize } from './validate.ts';

export type Triple<T = number> = readonly [T, T, T];
export type AxisIndex = 0 | 1 | 2;
export const AXES: Triple<AxisIndex> = [0, 1, 2];
export const perAxis = <T>(make: (axis: AxisIndex) => T): Triple<T> => [make(0), make(1), make(2)];
export const ACROSS: Triple<readonly [AxisIndex, AxisIndex]> = [
  [1, 2],
  [0, 2],
  [0, 1],
];

/** Edges closer than this are one edge: what parts them is rounding, not a gap. */
export const SAME_PLACE_MM = 1e-4;
/** A 2-D model is a 3-D one that is a metre deep. */
const DEPTH_MM = 1000;
export const MOST_PLACES = 2_000_000;

/**
 * The model cut along every box edge, with a rim of empty blocks around it.
 * Block `b` of an axis lies between its edges `b - 1` and `b`.
 */
export interface Blocks {
  dimensions: 2 | 3;
  edgesMm: Triple<number[]>;
  counts: Triple;
  strides: Triple;
  /** Above zero a conductivity, zero for empty space, and `-1 - index` for an air. */
  filling: Float64Array;
  /** The box that each block belongs to. */
  owner: Int32Array;
  /** Of each box. */
  finishes: (string | undefined)[];
  /** Each air's `instead`, with the airs by index. */
  standIns: { facing?: 'up' | 'down'; finish?: string; air: number }[][];
}

export const airOf = (filling: number) => -1 - filling;

function edgesAlong({ boxes }: ConductionProblem, axis: AxisIndex): number[] {
  const all = boxes.flatMap(({ minMm, maxMm }) => [minMm[axis] ?? 0, maxMm[axis] ?? DEPTH_MM]).sort((a, b) => a - b);
  return all.filter((edge, index) => edge - (all[index - 1] ?? -Infinity) > SAME_PLACE_MM);
}

/** How many of the rising values are at or below `limit`. */
export function countUpTo(values: ArrayLike<number>, limit: number): number {
  let low = 0;
  for (let high = values.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((values[middle] ?? 0) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function cutIntoBlocks(problem: ConductionProblem, dimensions: 2 | 3): Blocks {
  const edgesMm = perAxis((axis) => edgesAlong(problem, axis));
  const counts = perAxis((axis) => edgesMm[axis].length + 1);
  const strides: Triple = [1, counts[0], counts[0] * counts[1]];
  const total = strides[2] * counts[2];
  if (total > MOST_PLACES) throw tooManyCells(total, MOST_PLACES);

  const filling = new Float64Array(total);
  const owner = new Int32Array(total);
  const airNames = Object.keys(problem.air);
  problem.boxes.forEach((box, index) => {
    const from = perAxis((axis) => countUpTo(edgesMm[axis], box.minMm[axis] ?? 0));
    const to = perAxis((axis) => countUpTo(edgesMm[axis], box.maxMm[axis] ?? DEPTH_MM));
    if (AXES.some((axis) => to[axis] <= from[axis])) throw noSize(box, index);
    const value = box.conductivity ?? -1 - airNames.indexOf(box.air ?? '');
    for (let k = from[2]; k < to[2]; k++) {
      for (let j = from[1]; j < to[1]; j++) {
        const row = j * strides[1] + k * strides[2];
        filling.fill(value, row + from[0], row + to[0]);
        owner.fill(index, row + from[0], row + to[0]);
      }
    }
  });
  const finishes = problem.boxes.map(({ finish }) => finish);
  const standIns = Object.values(problem.air).map(({ instead = [] }) =>
    instead.map((one) => ({ ...one, air: airNames.indexOf(one.air) })),
  );
  return { dimensions, edgesMm, counts, strides, filling, owner, finishes, standIns };
}

export function placeOf({ counts, strides }: Blocks, block: number, axis: AxisIndex): number {
  return Math.floor(block / strides[axis]) % counts[axis];
}
