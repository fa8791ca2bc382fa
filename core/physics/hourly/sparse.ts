/** Eliminates the node with the fewest neighbours first. Each set ends as the node's neighbours in the factors. */
function orderByDegree(neighbours: Set<number>[]): number[] {
  const left = new Map(neighbours.map((all, node) => [node, new Set(all)]));
  const order: number[] = [];
  while (left.size > 0) {
    const [node, around] = [...left].reduce((best, other) => (other[1].size < best[1].size ? other : best));
    left.delete(node);
    order.push(node);
    for (const one of around) {
      left.get(one)?.delete(node);
      for (const other of around) {
        if (other === one) continue;
        left.get(one)?.add(other);
        neighbours[one]?.add(other);
      }
    }
  }
  return order;
}

/** LU factors of the matrices that share one pattern. They are diagonally dominant, so there is no pivoting. */
export class SparseLu {
  /** The row of each node. Everything but the constructor counts in rows. */
  readonly rowOf: Int32Array;
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly diagonals: Int32Array;
  private readonly work: Float64Array;

  constructor(size: number, pairs: Iterable<readonly [number, number]>) {
    const neighbours = Array.from({ length: size }, () => new Set<number>());
    for (const [one, other] of pairs) {
      if (one === other) continue;
      neighbours[one]?.add(other);
      neighbours[other]?.add(one);
    }
    const order = orderByDegree(neighbours);
    this.rowOf = new Int32Array(size);
    for (const [row, node] of order.entries()) this.rowOf[node] = row;
    const rows = order.map((node) =>
      [node, ...(neighbours[node] ?? [])].map((other) => this.rowOf[other] ?? 0).sort((a, b) => a - b),
    );
    let entries = 0;
    this.starts = Int32Array.of(0, ...rows.map((row) => (entries += row.length)));
    this.columns = Int32Array.from(rows.flat());
    this.diagonals = Int32Array.from(rows, (_, row) => this.entry(row, row));
    this.work = new Float64Array(size);
  }

  entry(row: number, column: number): number {
    return this.columns.indexOf(column, this.starts[row]);
  }

  /** In place. The diagonal is left as its reciprocal. */
  factor(values: Float64Array): void {
    const { starts, columns, diagonals, work } = this;
    for (let row = 0; row < work.length; row++) {
      const start = starts[row] ?? 0;
      const diagonal = diagonals[row] ?? 0;
      const end = starts[row + 1] ?? 0;
      for (let at = start; at < end; at++) work[columns[at] ?? 0] = values[at] ?? 0;
      for (let at = start; at < diagonal; at++) {
        const above = columns[at] ?? 0;
        const pivot = diagonals[above] ?? 0;
        const times = (work[above] ?? 0) * (values[pivot] ?? 0);
        work[above] = times;
        if (times === 0) continue;
        for (let other = pivot + 1, stop = starts[above + 1] ?? 0; other < stop; other++) {
          const column = columns[other] ?? 0;
          work[column] = (work[column] ?? 0) - times * (values[other] ?? 0);
        }
      }
      for (let at = start; at < end; at++) values[at] = work[columns[at] ?? 0] ?? 0;
      values[diagonal] = 1 / (work[row] ?? 1);
    }
  }

  /** Turns the right-hand side into the solution. */
  solve(factors: Float64Array, x: Float64Array): void {
    const { starts, columns, diagonals } = this;
    for (let row = 0; row < x.length; row++) {
      let sum = x[row] ?? 0;
      for (let at = starts[row] ?? 0, end = diagonals[row] ?? 0; at < end; at++) {
        sum -= (factors[at] ?? 0) * (x[columns[at] ?? 0] ?? 0);
      }
      x[row] = sum;
    }
    for (let row = x.length - 1; row >= 0; row--) {
      const diagonal = diagonals[row] ?? 0;
      let sum = x[row] ?? 0;
      for (let at = diagonal + 1, end = starts[row + 1] ?? 0; at < end; at++) {
        sum -= (factors[at] ?? 0) * (x[columns[at] ?? 0] ?? 0);
      }
      x[row] = sum * (factors[diagonal] ?? 0);
    }
  }

  rowTimes(values: Float64Array, row: number, x: Float64Array): number {
    const { starts, columns } = this;
    let sum = 0;
    for (let at = starts[row] ?? 0, end = starts[row + 1] ?? 0; at < end; at++) {
      sum += (values[at] ?? 0) * (x[columns[at] ?? 0] ?? 0);
    }
    return sum;
  }
}
