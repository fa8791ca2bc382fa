import { countUpTo, perAxis, SAME_PLACE_MM, type Blocks, type Triple } from './blocks.ts';
import type { Grid } from './grid.ts';
import type { PointMm } from './types.ts';

/** The grid's cells, with the first axis running fastest. */
export interface Cells {
  dimensions: 2 | 3;
  grid: Grid;
  counts: Triple;
  /** Each cell's index among the solid ones, or -1. */
  solidIndex: Int32Array;
  /** Three for each solid cell: its place along each axis. */
  places: Int32Array;
  /** For each solid cell. */
  conductivity: Float64Array;
}

/** A point in a solid cell, from 0 to 1 along each axis. */
export interface Spot {
  cell: number;
  shares: Triple;
}

export function fillCells({ filling, strides, dimensions }: Blocks, grid: Grid): Cells {
  const counts = perAxis((axis) => grid[axis].blocks.length);
  const solidIndex = new Int32Array(counts[0] * counts[1] * counts[2]).fill(-1);
  const places = new Int32Array(3 * solidIndex.length);
  const conductivity = new Float64Array(solidIndex.length);
  const [xs, ys, zs] = perAxis((axis) => grid[axis].blocks);
  let solids = 0;
  for (let k = 0, cell = 0; k < counts[2]; k++) {
    for (let j = 0; j < counts[1]; j++) {
      const row = (ys[j] ?? 0) * strides[1] + (zs[k] ?? 0) * strides[2];
      for (let i = 0; i < counts[0]; i++, cell++) {
        const value = filling[row + (xs[i] ?? 0)] ?? 0;
        if (value <= 0) continue;
        places[3 * solids] = i;
        places[3 * solids + 1] = j;
        places[3 * solids + 2] = k;
        conductivity[solids] = value;
        solidIndex[cell] = solids++;
      }
    }
  }
  const solid = { places: places.slice(0, 3 * solids), conductivity: conductivity.slice(0, solids) };
  return { dimensions, grid, counts, solidIndex, ...solid };
}

/** The one or two intervals that hold a value, and how far along each it lies. */
export function intervalsAt(edgesMm: ArrayLike<number>, valueMm: number): { place: number; share: number }[] {
  const places = new Set([-SAME_PLACE_MM, SAME_PLACE_MM].map((shift) => countUpTo(edgesMm, valueMm + shift) - 1));
  return [...places].flatMap((place) => {
    const [from, to] = [edgesMm[place], edgesMm[place + 1]];
    if (from === undefined || to === undefined) return [];
    return [{ place, share: Math.min(Math.max((valueMm - from) / (to - from), 0), 1) }];
  });
}

export function findSpot({ grid, counts, solidIndex }: Cells, atMm: PointMm): Spot | undefined {
  const [xs, ys, zs] = perAxis((axis) => intervalsAt(grid[axis].edgesMm, atMm[axis] ?? 0));
  for (const z of zs) {
    for (const y of ys) {
      for (const x of xs) {
        const cell = solidIndex[x.place + counts[0] * (y.place + counts[1] * z.place)] ?? -1;
        if (cell >= 0) return { cell, shares: [x.share, y.share, z.share] };
      }
    }
  }
  return undefined;
}

export function positionMm({ grid, places, dimensions }: Cells, { cell, shares }: Spot): PointMm {
  return perAxis((axis) => {
    const place = places[3 * cell + axis] ?? 0;
    const { edgesMm } = grid[axis];
    return (edgesMm[place] ?? 0) * (1 - shares[axis]) + (edgesMm[place + 1] ?? 0) * shares[axis];
  }).slice(0, dimensions);
}
