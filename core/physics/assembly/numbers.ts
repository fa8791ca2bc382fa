export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export type Point = readonly [x: number, y: number];

/** Straight between points of rising x, and level beyond the first and the last. */
export function interpolate(points: readonly Point[], x: number): number {
  const next = points.findIndex(([at]) => at >= x);
  const [before, after] = [points[next - 1], points.at(next)];
  if (!after) throw new RangeError('There are no points to interpolate between');
  if (!before) return after[1];
  return before[1] + ((after[1] - before[1]) * (x - before[0])) / (after[0] - before[0]);
}

/** The first of those that no other comes before. */
export function firstBy<Item>(items: readonly Item[], order: (a: Item, b: Item) => number): Item {
  return items.reduce((best, item) => (order(item, best) < 0 ? item : best));
}
