import type { Mesh } from './mesh.ts';
import { multigrid, type Preconditioner } from './multigrid.ts';
import { accumulate, type Network } from './network.ts';
import { addConducted, assembleRods, type Rods } from './rods.ts';
import type { Surface } from './surfaces.ts';

export interface Equations {
  rods: Rods;
  surfaces: Surface[];
  /** Each node's conductance to the airs. */
  films: Float64Array;
  /** The nodes on surfaces without resistance, and for each node how many such faces it lies on. */
  held: Int32Array;
  holds: Uint8Array;
  precondition: Preconditioner;
}

/** The rods without the negative link between their ends: within 4/3 of the true matrix, and fit for multigrid. */
function nearbyNetwork({ count, nodes, thirds }: Rods, films: Float64Array, holds: Uint8Array): Network {
  const size = films.length;
  const ground = films.slice();
  const starts = new Int32Array(size + 2);
  for (let half = 0; half < 2 * count; half++) {
    const at = half + (half >> 1);
    const high = nodes[at + 1] ?? 0;
    if (!holds[high] && !holds[nodes[at] ?? 0]) starts[high + 2] = (starts[high + 2] ?? 0) + 1;
  }
  accumulate(starts);
  const others = new Int32Array(starts[size + 1] ?? 0);
  const weights = new Float64Array(others.length);
  for (let half = 2 * count - 1; half >= 0; half--) {
    const at = half + (half >> 1);
    const low = nodes[at] ?? 0;
    const high = nodes[at + 1] ?? 0;
    const weight = 6.5 * (thirds[half >> 1] ?? 0);
    if (holds[low] || holds[high]) {
      ground[low] = (ground[low] ?? 0) + weight;
      ground[high] = (ground[high] ?? 0) + weight;
      continue;
    }
    const link = starts[high + 1] ?? 0;
    starts[high + 1] = link + 1;
    others[link] = low;
    weights[link] = weight;
  }
  return { size, starts, others, weights, ground };
}

export function assemble(mesh: Mesh, surfaces: Surface[]): Equations {
  const rods = assembleRods(mesh);
  const films = new Float64Array(mesh.nodeCount);
  const holds = new Uint8Array(mesh.nodeCount);
  const held: number[] = [];
  for (const { rs, nodes, areas } of surfaces) {
    nodes.forEach((node, index) => {
      if (rs > 0) films[node] = (films[node] ?? 0) + (areas[index] ?? 0) / rs;
      else if ((holds[node] = (holds[node] ?? 0) + 1) === 1) held.push(node);
    });
  }
  const precondition = multigrid(nearbyNetwork(rods, films, holds));
  return { rods, surfaces, films, held: Int32Array.from(held), holds, precondition };
}

/** The matrix times a vector that is zero at the held nodes. */
export function applyMatrix({ rods, films, held }: Equations, x: Float64Array, out: Float64Array): void {
  for (let node = 0; node < x.length; node++) out[node] = (films[node] ?? 0) * (x[node] ?? 0);
  addConducted(rods, x, out);
  for (const node of held) out[node] = 0;
}

/** Zero, but for the held nodes. Where surfaces at different temperatures meet, a node takes their mean. */
export function heldValues({ surfaces, holds }: Equations, airValues: number[]): Float64Array {
  const values = new Float64Array(holds.length);
  surfaces.forEach(({ rs, nodes }, air) => {
    if (rs > 0) return;
    for (const node of nodes) values[node] = (values[node] ?? 0) + (airValues[air] ?? 0) / (holds[node] ?? 0);
  });
  return values;
}

/** The heat that each node loses and does not get back, and each air's flow into the solid. */
export function balanceOf({ rods, surfaces, holds }: Equations, airValues: number[], values: Float64Array) {
  const losses = new Float64Array(values.length);
  addConducted(rods, values, losses);
  const filmFlows = surfaces.map(({ rs, nodes, areas }, air) => {
    let sum = 0;
    for (let index = 0; rs > 0 && index < nodes.length; index++) {
      const node = nodes[index] ?? 0;
      const flow = (((airValues[air] ?? 0) - (values[node] ?? 0)) * (areas[index] ?? 0)) / rs;
      losses[node] = (losses[node] ?? 0) - flow;
      sum += flow;
    }
    return sum;
  });
  const flows = surfaces.map(({ rs, nodes }, air) => {
    return rs > 0
      ? (filmFlows[air] ?? 0)
      : nodes.reduce((sum, node) => sum + (losses[node] ?? 0) / (holds[node] ?? 0), 0);
  });
  return { losses, flows };
}
