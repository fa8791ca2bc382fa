import { perAxis, type Triple } from './blocks.ts';
import type { Cells, Spot } from './cells.ts';

/** Quadratic elements: a node at each end and in the middle of a cell, along each axis of the model. */
export interface Mesh extends Cells {
  nodeCount: number;
  /** 9 or 27. */
  nodesPerCell: number;
  /** Each solid cell's nodes, with the first axis running fastest. */
  nodes: Int32Array;
  /** The crossings of grid lines along each axis. */
  lattice: Triple;
}

/** Simpson's rule. Integrating at the nodes leaves each node coupled along the axes only. */
export const NODE_WEIGHTS: Triple = [1 / 6, 4 / 6, 1 / 6];

export function shapeAt(share: number): Triple {
  return [(1 - share) * (1 - 2 * share), 4 * share * (1 - share), share * (2 * share - 1)];
}

/** For each pattern of solid octants around a point, the piece that each belongs to, and then the number of pieces. */
function piecesOfPatterns(): Uint8Array {
  const table = new Uint8Array(256 * 9);
  for (let pattern = 0; pattern < 256; pattern++) {
    let left = pattern;
    let pieces = 0;
    const spread = (octant: number) => {
      if (!(left & (1 << octant))) return;
      left &= ~(1 << octant);
      table[9 * pattern + octant] = pieces;
      for (const flip of [1, 2, 4]) spread(octant ^ flip);
    };
    for (; left; pieces++) spread(31 - Math.clz32(left));
    table[9 * pattern + 8] = pieces;
  }
  return table;
}

const PIECES = piecesOfPatterns();

/** For each node of a cell, its distance in the lattice from the cell's first. */
export function latticeOffsets(lattice: Triple, nodesPerCell: number): Int32Array {
  return Int32Array.from({ length: nodesPerCell }, (_, node) => {
    return (node % 3) + lattice[0] * ((Math.floor(node / 3) % 3) + lattice[1] * Math.floor(node / 9));
  });
}

export function firstCrossing(places: Int32Array, lattice: Triple, cell: number): number {
  const row = (places[3 * cell + 1] ?? 0) + lattice[1] * (places[3 * cell + 2] ?? 0);
  return 2 * ((places[3 * cell] ?? 0) + lattice[0] * row);
}

/** The octant of each of its nodes that a cell fills. */
const OCTANTS = Uint8Array.from({ length: 27 }, (_, node) => {
  return (node % 3 === 0 ? 1 : 0) + (node % 9 < 3 ? 2 : 0) + (node < 9 ? 4 : 0);
});

/** Cells that meet only along an edge or at a corner get nodes of their own there, since no heat passes. */
export function numberNodes(cells: Cells): Mesh {
  const { places, counts, dimensions } = cells;
  const solids = cells.conductivity.length;
  const nodesPerCell = 3 ** dimensions;
  const lattice = perAxis((axis) => (axis < dimensions ? 2 * counts[axis] + 1 : 1));
  const offsets = latticeOffsets(lattice, nodesPerCell);

  const patterns = new Uint8Array(lattice[0] * lattice[1] * lattice[2]);
  for (let cell = 0; cell < solids; cell++) {
    const first = firstCrossing(places, lattice, cell);
    for (let node = 0; node < nodesPerCell; node++) {
      const crossing = first + (offsets[node] ?? 0);
      patterns[crossing] = (patterns[crossing] ?? 0) | (1 << (OCTANTS[node] ?? 0));
    }
  }
  const firstNodes = new Int32Array(patterns.length);
  let nodeCount = 0;
  for (let crossing = 0; crossing < patterns.length; crossing++) {
    firstNodes[crossing] = nodeCount;
    nodeCount += PIECES[9 * (patterns[crossing] ?? 0) + 8] ?? 0;
  }
  const nodes = new Int32Array(solids * nodesPerCell);
  for (let cell = 0; cell < solids; cell++) {
    const first = firstCrossing(places, lattice, cell);
    for (let node = 0; node < nodesPerCell; node++) {
      const crossing = first + (offsets[node] ?? 0);
      const piece = PIECES[9 * (patterns[crossing] ?? 0) + (OCTANTS[node] ?? 0)] ?? 0;
      nodes[cell * nodesPerCell + node] = (firstNodes[crossing] ?? 0) + piece;
    }
  }
  return { ...cells, nodeCount, nodesPerCell, nodes, lattice };
}

export function valueAt({ nodes, nodesPerCell }: Mesh, values: Float64Array, { cell, shares }: Spot): number {
  const [x, y, z] = [shapeAt(shares[0]), shapeAt(shares[1]), nodesPerCell === 9 ? [1] : shapeAt(shares[2])];
  let sum = 0;
  for (let node = 0; node < nodesPerCell; node++) {
    const shape = (x[node % 3] ?? 0) * (y[Math.floor(node / 3) % 3] ?? 0) * (z[Math.floor(node / 9)] ?? 0);
    sum += shape * (values[nodes[cell * nodesPerCell + node] ?? 0] ?? 0);
  }
  return sum;
}

/** Along each axis, the cells' widths in metres. */
export function widthsM({ grid }: Cells): Triple<Float64Array> {
  return perAxis((axis) => {
    const { edgesMm } = grid[axis];
    return Float64Array.from(edgesMm.slice(1), (edgeMm, cell) => (edgeMm - (edgesMm[cell] ?? 0)) / 1000);
  });
}

/** The nodes of a cell's first face across an axis, and each one's share of its area. */
export function faceNodes(dimensions: 2 | 3, axis: number): { locals: Int32Array; shares: Float64Array; step: number } {
  const digit = (node: number, along: number) => Math.floor(node / 3 ** along) % 3;
  const locals = Int32Array.from({ length: 3 ** dimensions }, (_, node) => node).filter((node) => !digit(node, axis));
  const shares = Float64Array.from(locals, (node) => {
    let share = 1;
    for (let along = 0; along < dimensions; along++) {
      if (along !== axis) share *= NODE_WEIGHTS[digit(node, along)] ?? 0;
    }
    return share;
  });
  return { locals, shares, step: 3 ** axis };
}
