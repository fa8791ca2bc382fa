import { ACROSS, AXES, type AxisIndex } from './blocks.ts';
import { faceNodes, widthsM, type Mesh } from './mesh.ts';

/**
 * The conduction matrix, as a sum of one-dimensional quadratic elements: rods of three nodes along an axis.
 * A rod of conductance G joins its middle to each end by 8G/3, and its ends to each other by -G/3.
 */
export interface Rods {
  count: number;
  /** Three for each rod, in rising order. */
  nodes: Int32Array;
  /** G/3, in W/K. */
  thirds: Float64Array;
}

/** Neighbouring cells share the rods on their common faces. A rod is known by its axis and its middle node. */
function addRodsAlong(rods: Rods, mesh: Mesh, axis: AxisIndex) {
  const { nodes, nodesPerCell, places, conductivity } = mesh;
  const { locals, shares, step } = faceNodes(mesh.dimensions, axis);
  const widths = widthsM(mesh);
  const [u, v] = ACROSS[axis];
  const rodAt = new Int32Array(mesh.nodeCount).fill(-1);
  for (let cell = 0; cell < conductivity.length; cell++) {
    const area = (widths[u][places[3 * cell + u] ?? 0] ?? 0) * (widths[v][places[3 * cell + v] ?? 0] ?? 0);
    const third = ((conductivity[cell] ?? 0) * area) / (3 * (widths[axis][places[3 * cell + axis] ?? 0] ?? 0));
    for (let index = 0; index < locals.length; index++) {
      const first = cell * nodesPerCell + (locals[index] ?? 0);
      const middle = nodes[first + step] ?? 0;
      let rod = rodAt[middle] ?? 0;
      if (rod < 0) {
        rod = rodAt[middle] = rods.count++;
        rods.nodes[3 * rod] = nodes[first] ?? 0;
        rods.nodes[3 * rod + 1] = middle;
        rods.nodes[3 * rod + 2] = nodes[first + 2 * step] ?? 0;
      }
      rods.thirds[rod] = (rods.thirds[rod] ?? 0) + third * (shares[index] ?? 0);
    }
  }
}

export function assembleRods(mesh: Mesh): Rods {
  // On any line of nodes, fewer than half are middles.
  const most = Math.ceil((mesh.dimensions * mesh.nodeCount) / 2);
  const rods = { count: 0, nodes: new Int32Array(3 * most), thirds: new Float64Array(most) };
  for (const axis of AXES.slice(0, mesh.dimensions)) addRodsAlong(rods, mesh, axis);
  return rods;
}

/** Adds the heat that each node conducts away. Differences come first, so that a sliver's huge G costs no digits. */
export function addConducted({ count, nodes, thirds }: Rods, values: Float64Array, flows: Float64Array): void {
  for (let rod = 0; rod < count; rod++) {
    const first = nodes[3 * rod] ?? 0;
    const middle = nodes[3 * rod + 1] ?? 0;
    const last = nodes[3 * rod + 2] ?? 0;
    const third = thirds[rod] ?? 0;
    const centre = values[middle] ?? 0;
    const before = third * ((values[first] ?? 0) - centre);
    const after = third * ((values[last] ?? 0) - centre);
    flows[first] = (flows[first] ?? 0) + (7 * before + after);
    flows[middle] = (flows[middle] ?? 0) - 8 * (before + after);
    flows[last] = (flows[last] ?? 0) + (7 * after + before);
  }
}
