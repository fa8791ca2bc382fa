/** Moves labels that are in order apart until none overlaps, keeping them between `low` and `high` if they fit. */
export function spread(centres: readonly number[], widths: readonly number[], low: number, high: number): number[] {
  const half = (index: number) => (widths[index] ?? 0) / 2;
  let edge = low;
  const pushed = centres.map((centre, index) => {
    const at = Math.max(centre, edge + half(index));
    edge = at + half(index);
    return at;
  });
  edge = high;
  for (let index = pushed.length - 1; index >= 0; index--) {
    const at = Math.min(pushed[index] ?? 0, edge - half(index));
    pushed[index] = at;
    edge = at - half(index);
  }
  return pushed;
}
