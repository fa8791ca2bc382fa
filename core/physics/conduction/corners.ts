import { ACROSS, airOf, AXES, perAxis, type AxisIndex, type Blocks, type Triple } from './blocks.ts';

/** The first cell at a corner, as a share of the thinnest solid there. */
const USUAL_SHARE = 0.3;
const LEAST_SHARE = 1 / 60;
/** Under a surface the field bends within λ·Rs of a corner, so the first cell takes at most this share of that. */
const FILM_SHARE = 0.5;

/** Cells are cheap in 2-D, so there the first ones are smaller and they grow more slowly. */
export const GRADING = {
  2: { scale: 0.2, leastMm: 0.1, growth: 2.5 },
  3: { scale: 1, leastMm: 0.25, growth: 3 },
};

/** For each block, how far its filling runs unbroken along an axis. */
function runsMm({ filling, strides, counts, edgesMm }: Blocks, axis: AxisIndex): Float32Array {
  const runs = new Float32Array(filling.length);
  const [stride, edges, [u, v]] = [strides[axis], edgesMm[axis], ACROSS[axis]];
  for (let j = 1; j < counts[v] - 1; j++) {
    for (let i = 1; i < counts[u] - 1; i++) {
      const row = i * strides[u] + j * strides[v];
      let from = 1;
      for (let to = 2; to < counts[axis]; to++) {
        if (filling[row + to * stride] === filling[row + from * stride]) continue;
        const lengthMm = (edges[to - 1] ?? 0) - (edges[from - 1] ?? 0);
        for (; from < to; from++) runs[row + from * stride] = lengthMm;
      }
    }
  }
  return runs;
}

/** The cell size that four blocks around a point ask for. They are given as two rows of two. */
function sizeAtMm(four: number[], filling: Float64Array, thicknessMm: (block: number) => number, rs: number[]): number {
  const values = four.map((block) => filling[block] ?? 0);
  const solids = four.filter((_, index) => (values[index] ?? 0) > 0);
  const empties = values.filter((value) => value === 0).length;
  if (solids.length === 0) return Infinity;
  const thinnestMm = Math.min(...solids.map(thicknessMm));
  const airs = values.filter((value) => value < 0).map((value) => rs[airOf(value)] ?? 0);
  if (solids.length === 1) {
    const only = values.findIndex((value) => value > 0);
    // A face that ends at a cut plane goes on in its mirror image.
    if (values[only ^ 1] === 0 || values[only ^ 2] === 0) return Infinity;
    if (values[only ^ 1] === values[only ^ 2]) return thinnestMm;
  }
  const [a, b, c, d] = values;
  if (empties === 2 && (a === 0) !== (d === 0) && (b === 0) !== (c === 0)) return Infinity;
  const filmMm = 1000 * Math.min(...airs) * Math.max(...values);
  return Math.min(USUAL_SHARE * thinnestMm, Math.max(FILM_SHARE * filmMm, LEAST_SHARE * thinnestMm));
}

/**
 * For each edge of each axis, the size of the first cell beside it: Infinity, unless a corner lies on it.
 * The field is smooth across plain layers and cut planes, and has its singularities at corners.
 */
export function cornerSizesMm(blocks: Blocks, rs: number[]): Triple<number[]> {
  const { filling, strides, counts, dimensions } = blocks;
  const { scale, leastMm } = GRADING[dimensions];
  const sizes = perAxis((axis) => blocks.edgesMm[axis].map(() => Infinity));
  const runs = perAxis((axis) => runsMm(blocks, axis));
  for (const along of AXES.slice(dimensions === 2 ? 2 : 0)) {
    const [u, v] = ACROSS[along];
    const [su, sv] = [strides[u], strides[v]];
    const thicknessMm = (block: number) => Math.min(runs[u][block] ?? 0, runs[v][block] ?? 0);
    for (let k = 1; k < counts[along] - 1; k++) {
      for (let j = 0; j < counts[v] - 1; j++) {
        for (let i = 0; i < counts[u] - 1; i++) {
          const first = i * su + j * sv + k * strides[along];
          const a = filling[first];
          const d = filling[first + su + sv];
          const b = filling[first + su];
          const c = filling[first + sv];
          if ((a === b && c === d) || (a === c && b === d)) continue;
          const four = [first, first + su, first + sv, first + su + sv];
          const sizeMm = Math.max(scale * sizeAtMm(four, filling, thicknessMm, rs), leastMm);
          sizes[u][i] = Math.min(sizes[u][i] ?? Infinity, sizeMm);
          sizes[v][j] = Math.min(sizes[v][j] ?? Infinity, sizeMm);
        }
      }
    }
  }
  return sizes;
}
