import { coarsen, DIRECT_NODES } from './coarsen.ts';
import { combine, diagonalOf, directSolver, dot, multiply, type Network } from './network.ts';

/** Writes into `x` roughly the values that the loads give. */
export type Preconditioner = (loads: Float64Array, x: Float64Array) => void;

interface Level extends Network {
  inverses: Float64Array;
  parents: Int32Array;
  /** Scratch: what each node gets from its higher neighbours. */
  inflows: Float64Array;
}

/** A Gauss–Seidel sweep upwards from zero. What it leaves unbalanced becomes the coarse loads. */
function sweepUp(level: Level, loads: Float64Array, x: Float64Array, coarseLoads: Float64Array) {
  const { size, starts, others, weights, inverses, parents, inflows } = level;
  for (let node = 0; node < size; node++) {
    const from = starts[node] ?? 0;
    const to = starts[node + 1] ?? 0;
    let sum = loads[node] ?? 0;
    for (let link = from; link < to; link++) sum += (weights[link] ?? 0) * (x[others[link] ?? 0] ?? 0);
    const value = sum * (inverses[node] ?? 0);
    x[node] = value;
    inflows[node] = 0;
    for (let link = from; link < to; link++) {
      const other = others[link] ?? 0;
      inflows[other] = (inflows[other] ?? 0) + (weights[link] ?? 0) * value;
    }
  }
  coarseLoads.fill(0);
  for (let node = 0; node < size; node++) {
    const parent = parents[node] ?? 0;
    coarseLoads[parent] = (coarseLoads[parent] ?? 0) + (inflows[node] ?? 0);
  }
}

/** Adds the coarse correction, then sweeps downwards. */
function sweepDown(level: Level, loads: Float64Array, x: Float64Array, correction: Float64Array) {
  const { size, starts, others, weights, inverses, parents, inflows } = level;
  for (let node = 0; node < size; node++) x[node] = (x[node] ?? 0) + (correction[parents[node] ?? 0] ?? 0);
  inflows.set(loads);
  for (let node = size - 1; node >= 0; node--) {
    const from = starts[node] ?? 0;
    const to = starts[node + 1] ?? 0;
    let sum = 0;
    for (let link = from; link < to; link++) sum += (weights[link] ?? 0) * (x[others[link] ?? 0] ?? 0);
    const value = (sum + (inflows[node] ?? 0)) * (inverses[node] ?? 0);
    x[node] = value;
    for (let link = from; link < to; link++) {
      const other = others[link] ?? 0;
      inflows[other] = (inflows[other] ?? 0) + (weights[link] ?? 0) * value;
    }
  }
}

/** One or two steps of conjugate gradients around a cycle, which keep the levels' errors from adding up. */
function accelerate(network: Network, cycle: Preconditioner, steps: 1 | 2): Preconditioner {
  const vector = () => new Float64Array(network.size);
  const [image, rest, second, secondImage] = [vector(), vector(), vector(), vector()];
  return (loads, x) => {
    cycle(loads, x);
    multiply(network, x, image);
    const energy = dot(x, image);
    if (!(energy > 0)) return;
    const step = dot(x, loads) / energy;
    if (steps === 2) {
      combine(rest, 1, loads, -step, image);
      cycle(rest, second);
      multiply(network, second, secondImage);
      const overlap = dot(second, image) / energy;
      const whole = dot(second, secondImage);
      const fresh = whole - overlap * overlap * energy;
      const further = fresh > 1e-12 * whole ? dot(second, rest) / fresh : 0;
      combine(x, step - further * overlap, x, further, second);
    } else combine(x, step, x, 0, x);
  };
}

/** Algebraic multigrid by aggregation. `budget` is how many nodes a level may visit in all, per cycle of the top. */
export function multigrid(network: Network, budget = network.size): Preconditioner {
  if (network.size <= DIRECT_NODES) return directSolver(network);
  const diagonal = diagonalOf(network);
  const { coarse, parents } = coarsen(network, diagonal);
  const inverses = diagonal.map((value) => 1 / value);
  const level = { ...network, inverses, parents, inflows: new Float64Array(network.size) };

  const steps = 2 * coarse.size <= 0.7 * budget ? 2 : 1;
  const cycle = multigrid(coarse, (0.7 * budget) / steps);
  const solveCoarse = coarse.size <= DIRECT_NODES ? cycle : accelerate(coarse, cycle, steps);
  // The place after the last is the ground's: it takes loads, and its correction stays zero.
  const [coarseLoads, correction] = [new Float64Array(coarse.size + 1), new Float64Array(coarse.size + 1)];
  const [freeLoads, freeCorrection] = [coarseLoads.subarray(0, -1), correction.subarray(0, -1)];
  return (loads, x) => {
    sweepUp(level, loads, x, coarseLoads);
    solveCoarse(freeLoads, freeCorrection);
    sweepDown(level, loads, x, correction);
  };
}
