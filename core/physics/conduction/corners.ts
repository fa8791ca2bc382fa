import {
  ACROSS,
  airOf,
  AXES,
  countUpTo,
  perAxis,
  placeOf,
  type AxisIndex,
  type Blocks,
  type Triple,
} from './blocks.ts';
import { cornerContacts, edgeContactShare } from './contacts.ts';

/** The first cell at a corner, as a share of the thinnest solid there. */
const USUAL_SHARE = 0.3;
const LEAST_SHARE = 1 / 60;
/** Under a surface the field bends within λ·Rs of a corner, so the first cell takes at most this share of that. */
const FILM_SHARE = 0.5;
const LEAST_CONTACT_MM = 1e-8;
/** `scale` shrinks no cell below this: thin parts are many in a detailed drawing, and finer cells gain little there. */
const SMALL_ENOUGH_MM = 3;

/**
 * Cells are cheap in 2-D, so there the first ones are smaller and they grow more slowly. `longGrowth` holds in a span
 * as long as the model, whose last cells would otherwise be too large for the temperatures inside them.
 */
export const GRADING = {
  2: { scale: 0.2, leastMm: 0.1, growth: 2.5, longGrowth: 1.6 },
  3: { scale: 1, leastMm: 0.25, growth: 3, longGrowth: 3 },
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

/** Whether the fillings of four blocks around a point, as two rows of two, bend the field. */
function bendsField(values: number[]): boolean {
  const solids = values.filter((value) => value > 0).length;
  const only = values.findIndex((value) => value > 0);
  // A face that ends at a cut plane goes on in its mirror image.
  if (solids === 0 || (solids === 1 && (values[only ^ 1] === 0 || values[only ^ 2] === 0))) return false;
  const [a, b, c, d] = values.map((value) => value === 0);
  return a === d || b === c;
}

/** The cell size that a corner asks for. */
function sizeAtMm(values: number[], thinnestMm: number, rs: number[]): number {
  const airs = values.filter((value) => value < 0).map((value) => rs[airOf(value)] ?? 0);
  const only = values.findIndex((value) => value > 0);
  const juts = only === values.findLastIndex((value) => value > 0) && values[only ^ 1] === values[only ^ 2];
  if (juts) return thinnestMm;
  const exposed = values.filter((_, at) => (values[at ^ 1] ?? 0) < 0 || (values[at ^ 2] ?? 0) < 0);
  const filmMm = airs.length > 0 ? 1000 * Math.min(...airs) * Math.max(0, ...exposed) : Infinity;
  return Math.min(USUAL_SHARE * thinnestMm, Math.max(FILM_SHARE * filmMm, LEAST_SHARE * thinnestMm));
}

/** A corner in a plane: the places of its edges, and the blocks around it with their fillings. */
interface Corner {
  i: number;
  j: number;
  four: number[];
  values: number[];
}

/** The corners in layer `k` across an axis, row by row. */
function cornersIn({ filling, strides, counts }: Blocks, along: AxisIndex, k: number): Corner[] {
  const [u, v] = ACROSS[along];
  const [su, sv] = [strides[u], strides[v]];
  const corners: Corner[] = [];
  for (let j = 0; j < counts[v] - 1; j++) {
    for (let i = 0; i < counts[u] - 1; i++) {
      const first = i * su + j * sv + k * strides[along];
      const a = filling[first];
      const b = filling[first + su];
      const c = filling[first + sv];
      const d = filling[first + su + sv];
      if ((a === b && c === d) || (a === c && b === d)) continue;
      const four = [first, first + su, first + sv, first + su + sv];
      const values = four.map((block) => filling[block] ?? 0);
      if (bendsField(values)) corners.push({ i, j, four, values });
    }
  }
  return corners;
}

/** Two corners close together make a neck or a gap, however thick the parts are. */
function nearestCornerMm({ i, j }: Corner, withinMm: number, us: number[], vs: number[], taken: Set<number>): number {
  const [uMm = 0, vMm = 0] = [us[i], vs[j]];
  let nearestMm = withinMm;
  for (let row = countUpTo(vs, vMm - nearestMm); (vs[row] ?? Infinity) < vMm + nearestMm; row++) {
    for (let at = countUpTo(us, uMm - nearestMm); (us[at] ?? Infinity) < uMm + nearestMm; at++) {
      if (!taken.has(at + row * us.length) || (at === i && row === j)) continue;
      nearestMm = Math.min(nearestMm, Math.max(Math.abs((us[at] ?? 0) - uMm), Math.abs((vs[row] ?? 0) - vMm)));
    }
  }
  return nearestMm;
}

/**
 * For each edge of each axis, the size of the first cell beside it: Infinity, unless a corner lies on it.
 * The field is smooth across plain layers and cut planes, and has its singularities at corners.
 */
export function cornerSizesMm(blocks: Blocks, rs: number[]): Triple<number[]> {
  const { filling, edgesMm, counts, dimensions } = blocks;
  const { scale, leastMm } = GRADING[dimensions];
  const sizes = perAxis((axis) => edgesMm[axis].map(() => Infinity));
  const ask = (axis: AxisIndex, edge: number, sizeMm: number) => {
    sizes[axis][edge] = Math.min(sizes[axis][edge] ?? Infinity, Math.max(sizeMm, LEAST_CONTACT_MM));
  };
  const runs = perAxis((axis) => runsMm(blocks, axis));
  const thinnestMm = (some: number[], axes: readonly AxisIndex[]) => {
    const solids = some.filter((block) => (filling[block] ?? 0) > 0);
    return Math.min(...solids.flatMap((block) => axes.map((axis) => runs[axis][block] ?? 0)));
  };
  for (const along of AXES.slice(dimensions === 2 ? 2 : 0)) {
    const [u, v] = ACROSS[along];
    for (let k = 1; k < counts[along] - 1; k++) {
      const corners = cornersIn(blocks, along, k);
      const taken = new Set(corners.map(({ i, j }) => i + j * edgesMm[u].length));
      for (const corner of corners) {
        const { i, j, four, values } = corner;
        const thicknessMm = thinnestMm(four, ACROSS[along]);
        const sizeMm = nearestCornerMm(corner, sizeAtMm(values, thicknessMm, rs), edgesMm[u], edgesMm[v], taken);
        const scaledMm = Math.max(scale * sizeMm, Math.min(sizeMm, SMALL_ENOUGH_MM), leastMm);
        const firstMm = Math.min(scaledMm, thicknessMm * edgeContactShare(blocks, four, rs));
        ask(u, i, firstMm);
        ask(v, j, firstMm);
      }
    }
  }
  for (const { block, touching, share } of dimensions === 3 ? cornerContacts(blocks, rs) : []) {
    for (const axis of AXES) ask(axis, placeOf(blocks, block, axis), USUAL_SHARE * share * thinnestMm(touching, AXES));
  }
  return sizes;
}
