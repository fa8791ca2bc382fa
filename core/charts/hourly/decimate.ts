import { lengthOf, type Span } from './span.ts';

/** The hours to draw, in order: the lowest and the highest of each column, so that no peak is lost. */
export function decimate(values: ArrayLike<number>, span: Span, columns: number): number[] {
  const last = Math.min(values.length - 1, Math.floor(span.to - 0.5));
  const columnOf = (hour: number) => Math.floor(((hour + 0.5 - span.from) * columns) / lengthOf(span));
  const at = (hour: number) => values[hour] ?? 0;
  const kept: number[] = [];
  for (let hour = Math.max(0, Math.ceil(span.from - 0.5)); hour <= last;) {
    const column = columnOf(hour);
    let [lowest, highest] = [hour, hour];
    for (; hour <= last && columnOf(hour) === column; hour++) {
      if (at(hour) < at(lowest)) lowest = hour;
      if (at(hour) >= at(highest)) highest = hour;
    }
    kept.push(Math.min(lowest, highest));
    if (lowest !== highest) kept.push(Math.max(lowest, highest));
  }
  return kept;
}
