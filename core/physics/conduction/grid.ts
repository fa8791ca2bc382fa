import { ACROSS, perAxis, type AxisIndex, type Blocks, type Triple } from './blocks.ts';
import { cornerSizesMm, GRADING } from './corners.ts';

export interface GridAxis {
  /** The cells' edges. */
  edgesMm: number[];
  /** For each cell, the place of a block that it lies in. Alike blocks in a row may share their cells. */
  blocks: number[];
  /** The places of the blocks just before each cell and just after it. */
  before: number[];
  after: number[];
}

export type Grid = Triple<GridAxis>;

/** The edges at which something changes, from the solid's first to its last. */
function edgesInUse(
  { filling, strides, counts, owner, finishes }: Blocks,
  axis: AxisIndex,
  sizesMm: number[],
): number[] {
  const [u, v] = ACROSS[axis];
  const changesAt = (edge: number) => {
    for (let j = 1; j < counts[v] - 1; j++) {
      for (let i = 1; i < counts[u] - 1; i++) {
        const block = edge * strides[axis] + i * strides[u] + j * strides[v];
        const before = filling[block] ?? 0;
        const after = filling[block + strides[axis]] ?? 0;
        if (before !== after && (before > 0 || after > 0)) return true;
        if (finishes[owner[block] ?? 0] !== finishes[owner[block + strides[axis]] ?? 0] && before > 0) return true;
      }
    }
    return false;
  };
  return sizesMm.flatMap((sizeMm, edge) => (sizeMm < Infinity || changesAt(edge) ? [edge] : []));
}

/**
 * The inner lines of a span, as distances from its start. Each end has a reach: the distance to the point from which
 * cells grow geometrically. Lines are evenly spaced in the logarithm of the distance from the nearer such point.
 */
function divide(
  lengthMm: number,
  startMm: number,
  endMm: number,
  cellsFor: (logGrowth: number, lengthMm: number) => number,
): number[] {
  const turnMm = Math.min(Math.max((lengthMm + endMm - startMm) / 2, 0), lengthMm);
  const rising = Math.log1p(turnMm / startMm);
  const total = rising + Math.log1p((lengthMm - turnMm) / endMm);
  const cells = cellsFor(total, lengthMm);
  return Array.from({ length: cells - 1 }, (_, index) => {
    const along = ((index + 1) * total) / cells;
    return along <= rising ? startMm * Math.expm1(along) : lengthMm - endMm * Math.expm1(total - along);
  });
}

function gradeAxis(blocks: Blocks, axis: AxisIndex, sizesMm: number[], level: number): GridAxis {
  const { growth, longGrowth } = GRADING[blocks.dimensions];
  const used = edgesInUse(blocks, axis, sizesMm);
  const placeMm = (edge = 0) => blocks.edgesMm[axis][edge] ?? 0;
  const extentMm = placeMm(used.at(-1)) - placeMm(used[0]);
  const reachMm = (edge: number) =>
    used.reduce((least, other) => {
      const ownMm = (sizesMm[other] ?? Infinity) / (growth - 1);
      return Math.min(least, ownMm + Math.abs(placeMm(other) - placeMm(edge)));
    }, extentMm);
  const cellsFor = (logGrowth: number, lengthMm: number) => {
    if (axis >= blocks.dimensions) return 1;
    const ratio = growth + (longGrowth - growth) * (lengthMm / extentMm) ** 2;
    let cells = Math.max(1, Math.ceil(logGrowth / Math.log(ratio) - 1e-6));
    for (let step = 0; step < level; step++) cells = Math.ceil(cells * 2 ** (1 / blocks.dimensions));
    return cells;
  };

  const result: GridAxis = { edgesMm: [placeMm(used[0])], blocks: [], before: [], after: [] };
  used.slice(1).forEach((to, index) => {
    const from = used[index] ?? 0;
    const inner = divide(placeMm(to) - placeMm(from), reachMm(from), reachMm(to), cellsFor);
    result.edgesMm.push(...inner.map((distanceMm) => placeMm(from) + distanceMm), placeMm(to));
    for (let cell = 0; cell <= inner.length; cell++) {
      result.blocks.push(to);
      result.before.push(cell === 0 ? from : to);
      result.after.push(cell === inner.length ? to + 1 : to);
    }
  });
  return result;
}

export function chooseGrid(blocks: Blocks, rs: number[], level: number): Grid {
  const sizesMm = cornerSizesMm(blocks, rs);
  return perAxis((axis) => gradeAxis(blocks, axis, sizesMm[axis], level));
}
