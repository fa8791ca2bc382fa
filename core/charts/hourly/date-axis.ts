import * as calendar from '../../review/hourly/results/calendar.ts';
import { textWidth } from '../text.ts';
import { lengthOf, type Span } from './span.ts';

const { HOURS_IN_DAY, HOURS_IN_YEAR, MONTH_STARTS } = calendar;
const STEPS_IN_HOURS = [3, 6, 12, 24, 48, 96, 168];
const HOURS_IN_SHORTEST_MONTH = 28 * HOURS_IN_DAY;
const LABEL_GAP = 8;

export interface DateAxis {
  /** Hours at which a grid line stands. */
  lines: number[];
  labels: { hour: number; text: string }[];
}

function byMonths({ from, to }: Span, hoursPerUnit: number, locale: string): DateAxis {
  const widest = Math.max(...MONTH_STARTS.map((hour) => textWidth(calendar.monthLabel(locale, hour))));
  const every = Math.ceil((widest * hoursPerUnit) / HOURS_IN_SHORTEST_MONTH);
  const labels = MONTH_STARTS.flatMap((start, month) => {
    const [left, right] = [Math.max(from, start), Math.min(to, MONTH_STARTS[month + 1] ?? HOURS_IN_YEAR)];
    const isShown = month % every === 0 && (right - left) * every >= widest * hoursPerUnit;
    return isShown ? { hour: (left + right) / 2, text: calendar.monthLabel(locale, start) } : [];
  });
  return { lines: MONTH_STARTS.filter((hour) => from < hour && hour < to), labels };
}

/** Months, days or hours: the finest whose labels fit. */
export function dateAxis(span: Span, width: number, locale: string): DateAxis {
  const hoursPerUnit = lengthOf(span) / width;
  const room = textWidth(calendar.dayLabel(locale, HOURS_IN_YEAR - 1)) + LABEL_GAP;
  const step = STEPS_IN_HOURS.find((hours) => hours >= room * hoursPerUnit);
  if (step === undefined) return byMonths(span, hoursPerUnit, locale);
  const lines: number[] = [];
  for (let hour = Math.ceil(span.from / step) * step; hour <= span.to; hour += step) lines.push(hour);
  const textOf = (hour: number) =>
    hour % HOURS_IN_DAY === 0 ? calendar.dayLabel(locale, hour) : calendar.clockLabel(hour % HOURS_IN_DAY);
  return { lines, labels: lines.map((hour) => ({ hour, text: textOf(hour) })) };
}
