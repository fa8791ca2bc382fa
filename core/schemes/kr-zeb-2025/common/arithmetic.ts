export const clamp = (value: number, least: number, most: number) => Math.min(most, Math.max(least, value));

/** Nothing of nothing is nothing. */
export const ratio = (part: number, whole: number) => (whole > 0 ? part / whole : 0);

export const sum = (figures: readonly number[]) => figures.reduce((total, figure) => total + figure, 0);

export const sumOf = <Item>(items: readonly Item[], figure: (item: Item) => number) =>
  items.reduce((total, item) => total + figure(item), 0);

/** The plain mean where nothing has weight. */
export function meanOf<Item>(
  items: readonly Item[],
  figure: (item: Item) => number,
  weight: (item: Item) => number,
): number {
  const total = sumOf(items, weight);
  return total > 0
    ? sumOf(items, (item) => figure(item) * weight(item)) / total
    : ratio(sumOf(items, figure), items.length);
}

/** Linear between rising `xs`, and level beyond them. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  const next = xs.findIndex((one) => one >= x);
  if (next <= 0) return ys.at(next) ?? NaN;
  const [x0 = NaN, x1 = NaN, y0 = NaN, y1 = NaN] = [xs[next - 1], xs[next], ys[next - 1], ys[next]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}
