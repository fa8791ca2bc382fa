/** Nodes joined by positive conductances, and each to the ground. A link is stored once, with its higher node. */
export interface Network {
  size: number;
  /** Node `n` has the links from `starts[n]` up to `starts[n + 1]`. */
  starts: Int32Array;
  /** Each link's lower node. */
  others: Int32Array;
  weights: Float64Array;
  ground: Float64Array;
}

/** Turns counts, stored one place late, into the start of each run. */
export function accumulate(starts: Int32Array): void {
  for (let index = 1; index < starts.length; index++) starts[index] = (starts[index] ?? 0) + (starts[index - 1] ?? 0);
}

export function diagonalOf({ size, starts, others, weights, ground }: Network): Float64Array {
  const diagonal = ground.slice();
  for (let node = 0, link = 0; node < size; node++) {
    for (const end = starts[node + 1] ?? 0; link < end; link++) {
      const other = others[link] ?? 0;
      diagonal[node] = (diagonal[node] ?? 0) + (weights[link] ?? 0);
      diagonal[other] = (diagonal[other] ?? 0) + (weights[link] ?? 0);
    }
  }
  return diagonal;
}

export function multiply({ size, starts, others, weights, ground }: Network, x: Float64Array, out: Float64Array): void {
  for (let node = 0, link = 0; node < size; node++) {
    const own = x[node] ?? 0;
    let sum = (ground[node] ?? 0) * own;
    for (const end = starts[node + 1] ?? 0; link < end; link++) {
      const other = others[link] ?? 0;
      const flow = (weights[link] ?? 0) * (own - (x[other] ?? 0));
      sum += flow;
      out[other] = (out[other] ?? 0) - flow;
    }
    out[node] = sum;
  }
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += (a[index] ?? 0) * (b[index] ?? 0);
  return sum;
}

/** out = p·a + q·b. `out` may be either of them. */
export function combine(out: Float64Array, p: number, a: Float64Array, q: number, b: Float64Array): void {
  for (let index = 0; index < out.length; index++) out[index] = p * (a[index] ?? 0) + q * (b[index] ?? 0);
}

/** Solves a small network exactly. Each pivot is a sum of conductances, so nothing cancels however far they differ. */
export function directSolver({ size, starts, others, weights, ground }: Network) {
  const links = new Float64Array(size * size);
  const grounded = ground.slice();
  const pivots = new Float64Array(size);
  for (let node = 0, link = 0; node < size; node++) {
    for (; link < (starts[node + 1] ?? 0); link++) links[node * size + (others[link] ?? 0)] = weights[link] ?? 0;
  }
  for (let node = size - 1; node >= 0; node--) {
    const row = node * size;
    let pivot = grounded[node] ?? 0;
    for (let other = 0; other < node; other++) pivot += links[row + other] ?? 0;
    pivots[node] = pivot;
    for (let other = node - 1; other >= 0; other--) {
      const share = (links[row + other] ?? 0) / pivot;
      links[row + other] = share;
      if (share === 0) continue;
      grounded[other] = (grounded[other] ?? 0) + share * (grounded[node] ?? 0);
      for (let third = 0; third < other; third++) {
        links[other * size + third] = (links[other * size + third] ?? 0) + share * (links[row + third] ?? 0);
      }
    }
  }
  return (loads: Float64Array, x: Float64Array) => {
    x.set(loads);
    for (let node = size - 1; node > 0; node--) {
      const own = x[node] ?? 0;
      for (let other = 0; other < node; other++) x[other] = (x[other] ?? 0) + (links[node * size + other] ?? 0) * own;
    }
    for (let node = 0; node < size; node++) {
      let sum = (x[node] ?? 0) / (pivots[node] ?? 0);
      for (let other = 0; other < node; other++) sum += (links[node * size + other] ?? 0) * (x[other] ?? 0);
      x[node] = sum;
    }
  };
}
