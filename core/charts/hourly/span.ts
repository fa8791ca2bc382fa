import { HOURS_IN_DAY, HOURS_IN_YEAR, MONTH_STARTS, monthOf } from '../../review/hourly/results/calendar.ts';

/** The part of the year that a chart shows, in hours since 1 January, 00:00. */
export interface Span {
  from: number;
  to: number;
}

export const WHOLE_YEAR: Span = { from: 0, to: HOURS_IN_YEAR };
export const HOURS_IN_WEEK = 7 * HOURS_IN_DAY;

const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));
export const lengthOf = ({ from, to }: Span): number => to - from;
export const holds = ({ from, to }: Span, hour: number): boolean => from <= hour + 0.5 && hour + 0.5 <= to;

/** At least a day, and inside the year. `share` of its length lies before `fixed`. */
function placed(fixed: number, share: number, wanted: number): Span {
  const length = clamp(wanted, HOURS_IN_DAY, HOURS_IN_YEAR);
  const from = clamp(fixed - share * length, 0, HOURS_IN_YEAR - length);
  return { from, to: from + length };
}

/** A factor above 1 zooms in. The moment at `share` of the width stays where it is. */
export function zoomed(span: Span, factor: number, share = 0.5): Span {
  return placed(span.from + share * lengthOf(span), share, lengthOf(span) / factor);
}

/** By a share of its own length. */
export function panned(span: Span, share: number): Span {
  return placed(span.from + share * lengthOf(span), 0, lengthOf(span));
}

export function hourAt(span: Span, share: number): number {
  const hour = Math.floor(span.from + share * lengthOf(span));
  return clamp(hour, Math.max(0, Math.ceil(span.from - 0.5)), Math.floor(span.to - 0.5));
}

export function monthAround(hour: number): Span {
  const month = monthOf(hour);
  return { from: MONTH_STARTS[month] ?? 0, to: MONTH_STARTS[month + 1] ?? HOURS_IN_YEAR };
}

export function weekAround(hour: number): Span {
  return placed((Math.floor(hour / HOURS_IN_DAY) - 3) * HOURS_IN_DAY, 0, HOURS_IN_WEEK);
}

/** The seven whole days with the highest or the lowest mean. */
export function extremeWeek(values: ArrayLike<number>, which: 'hottest' | 'coldest'): Span {
  let best = { from: 0, sum: -Infinity };
  for (let from = 0; from + HOURS_IN_WEEK <= values.length; from += HOURS_IN_DAY) {
    let sum = 0;
    for (let hour = from; hour < from + HOURS_IN_WEEK; hour++) sum += values[hour] ?? 0;
    if (which === 'coldest') sum = -sum;
    if (sum > best.sum) best = { from, sum };
  }
  return { from: best.from, to: best.from + HOURS_IN_WEEK };
}
