import { accumulate, type Network } from './network.ts';

/** A network of so few nodes is solved directly. */
export const DIRECT_NODES = 60;
/** The most that a pair's joint mass may be, against its link. */
const WORST_PAIR = 4;
/** Pairing goes on for these passes, or until the network has shrunk by this factor. */
const PASSES = 4;
const SHRINKAGE = 7;
const LEAST_SHRINKAGE = 1.5;

export interface Coarsening {
  coarse: Network;
  /** Each node's coarse node. `coarse.size` stands for the ground, which takes the nodes that are tied to it. */
  parents: Int32Array;
}

/**
 * Pairs each node with the free neighbour that it follows most closely, or with the ground. `masses` are the diagonals
 * that the smoother sees. The smaller the joint mass against the link, the better smoothing and coarse solve combine.
 */
function pairUp({ size, starts, others, weights, ground }: Network, masses: Float64Array, worst: number) {
  const GROUND = -2;
  const parents = new Int32Array(size).fill(-1);
  for (let node = 0; node < size; node++) if ((masses[node] ?? 0) <= 2 * (ground[node] ?? 0)) parents[node] = GROUND;
  let count = 0;
  for (let node = size - 1; node >= 0; node--) {
    if (parents[node] !== -1) continue;
    const lightness = 1 / (masses[node] ?? 0);
    let partner = node;
    let best = 1 / worst;
    for (let link = starts[node] ?? 0, end = starts[node + 1] ?? 0; link < end; link++) {
      const other = others[link] ?? 0;
      if (parents[other] !== -1) continue;
      const strength = (weights[link] ?? 0) * (lightness + 1 / (masses[other] ?? 0));
      if (strength <= best) continue;
      partner = other;
      best = strength;
    }
    parents[node] = parents[partner] = count++;
  }
  for (let node = 0; node < size; node++) {
    parents[node] = parents[node] === GROUND ? count : count - 1 - (parents[node] ?? 0);
  }
  return { parents, count };
}

function sumByParent(values: Float64Array, parents: Int32Array, count: number): Float64Array {
  const sums = new Float64Array(count + 1);
  for (let node = 0; node < values.length; node++) {
    const parent = parents[node] ?? 0;
    sums[parent] = (sums[parent] ?? 0) + (values[node] ?? 0);
  }
  return sums.subarray(0, count);
}

/** Adds up the links that join the same two nodes, in place. */
function mergeParallelLinks({ size, starts, others, weights }: Network) {
  const seenAt = new Int32Array(size).fill(-1);
  let kept = 0;
  for (let node = 0, link = 0; node < size; node++) {
    const first = kept;
    for (const end = starts[node + 1] ?? 0; link < end; link++) {
      const other = others[link] ?? 0;
      const at = seenAt[other] ?? 0;
      if (at >= first) {
        weights[at] = (weights[at] ?? 0) + (weights[link] ?? 0);
      } else {
        seenAt[other] = kept;
        others[kept] = other;
        weights[kept++] = weights[link] ?? 0;
      }
    }
    starts[node] = first;
  }
  starts[size] = kept;
}

function contract(fine: Network, parents: Int32Array, size: number): Network {
  const ground = sumByParent(fine.ground, parents, size);
  const starts = new Int32Array(size + 2);
  for (let node = 0, link = 0; node < fine.size; node++) {
    const own = parents[node] ?? 0;
    for (const end = fine.starts[node + 1] ?? 0; link < end; link++) {
      const other = parents[fine.others[link] ?? 0] ?? 0;
      const high = Math.max(own, other);
      if (own !== other && high < size) starts[high + 2] = (starts[high + 2] ?? 0) + 1;
    }
  }
  accumulate(starts);
  const others = new Int32Array(starts[size + 1] ?? 0);
  const weights = new Float64Array(others.length);
  for (let node = 0, link = 0; node < fine.size; node++) {
    const own = parents[node] ?? 0;
    for (const end = fine.starts[node + 1] ?? 0; link < end; link++) {
      const other = parents[fine.others[link] ?? 0] ?? 0;
      if (own === other) continue;
      const high = Math.max(own, other);
      const low = Math.min(own, other);
      if (high === size) {
        ground[low] = (ground[low] ?? 0) + (fine.weights[link] ?? 0);
        continue;
      }
      const at = starts[high + 1] ?? 0;
      starts[high + 1] = at + 1;
      others[at] = low;
      weights[at] = fine.weights[link] ?? 0;
    }
  }
  const coarse = { size, starts, others, weights, ground };
  mergeParallelLinks(coarse);
  return coarse;
}

/** Joins nodes in pairs, and pairs in pairs, along the strong links: so thin cells and metal need no special care. */
export function coarsen(fine: Network, diagonal: Float64Array): Coarsening {
  let coarse = fine;
  let masses = diagonal;
  const parents = new Int32Array(fine.size);
  for (let node = 0; node < fine.size; node++) parents[node] = node;
  for (let pass = 0; coarse.size * (pass < PASSES ? SHRINKAGE : LEAST_SHRINKAGE) > fine.size; pass++) {
    // A network that will not shrink must take worse pairs.
    const pairs = pairUp(coarse, masses, WORST_PAIR * 2 ** Math.max(0, pass + 1 - PASSES));
    for (let node = 0; node < fine.size; node++) {
      const parent = parents[node] ?? 0;
      parents[node] = parent < coarse.size ? (pairs.parents[parent] ?? 0) : pairs.count;
    }
    masses = sumByParent(masses, pairs.parents, pairs.count);
    coarse = contract(coarse, pairs.parents, pairs.count);
    if (coarse.size <= DIRECT_NODES) break;
  }
  return { coarse, parents };
}
