import { scaleLinear } from 'd3-scale';
import { formatNumber } from '../../base/format-number.ts';
import type { Translator } from '../../base/translator.ts';
import { convert, unitIn, type Unit } from '../../base/units.ts';
import { cornersOf, type Drawing, type Position, type Shape, type Size } from '../drawing.ts';
import { drawLegend, SYMBOL_WIDTH } from '../legend.ts';
import { BASELINE_DROP, TEXT_SIZE, textAt, textWidth } from '../text.ts';
import { dateAxis } from './date-axis.ts';
import { decimate } from './decimate.ts';
import type { Span } from './span.ts';

const GAP = 6;
const TICK_ROOM = 30;
const LONGEST_LABEL = 44;
/** The same for every plot, so that plots above each other share their dates. */
export const MARGIN = { left: 62, right: 22 };

export interface HourlyLine {
  label: string;
  colour: string;
  values: ArrayLike<number>;
}

export interface HourlyPlot {
  title: string;
  /** Of the values. They are drawn in the reader's units. */
  unit: Unit;
  /** Later ones are painted on top. */
  lines: readonly HourlyLine[];
  /** A dashed level, always in view: a threshold, or zero. */
  level?: number | undefined;
}

function legendEntry({ label, colour }: HourlyLine) {
  const symbol = ({ x, y }: Position): Shape => ({
    kind: 'line',
    role: 'fit',
    colour,
    from: { x: x - SYMBOL_WIDTH / 2, y },
    to: { x: x + SYMBOL_WIDTH / 2, y },
  });
  return { label: label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL).toWellFormed()}…` : label, symbol };
}

function extentOf(values: readonly number[]): [number, number] {
  if (values.length === 0) return [0, 1];
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  return high - low < 1 ? [low - 1, high + 1] : [low, high];
}

/** Without a legend where the caller shows its own. */
export function drawHourlyPlot(plot: HourlyPlot, span: Span, words: Translator, size: Size, hasLegend = true): Drawing {
  const [left, right] = [MARGIN.left, size.width - MARGIN.right];
  const legend = hasLegend ? drawLegend(plot.lines.map(legendEntry), left, right) : { shapes: [], height: 0 };
  const top = legend.height + GAP;
  const bottom = Math.max(top + GAP, size.height - TEXT_SIZE - GAP);
  const shown = (value: number) => convert(value, plot.unit, unitIn(words.units, plot.unit));
  const lines = plot.lines.map(({ values, colour }) => ({
    colour,
    points: decimate(values, span, right - left).map((hour) => ({ hour, value: shown(values[hour] ?? 0) })),
  }));
  const levels = plot.level === undefined ? [] : [shown(plot.level)];
  const count = Math.max(2, (bottom - top) / TICK_ROOM);
  const extent = extentOf([...levels, ...lines.flatMap(({ points }) => points.map(({ value }) => value))]);
  const y = scaleLinear(extent, [bottom, top]).nice(count);
  const x = scaleLinear([span.from, span.to], [left, right]);
  const dates = dateAxis(span, right - left, words.locale);
  const across = (role: 'grid' | 'reference', value: number): Shape => ({
    kind: 'line',
    role,
    from: { x: left, y: y(value) },
    to: { x: right, y: y(value) },
  });
  const tickLabel = (tick: number) => formatNumber(words.locale, tick, 0, 3);
  const unit = words.unit(plot.unit);
  const shapes: Shape[] = [
    ...legend.shapes,
    ...y
      .ticks(count)
      .flatMap((tick) => [
        across('grid', tick),
        textAt('tick-label', tickLabel(tick), { x: left - GAP, y: y(tick) + BASELINE_DROP }, 'end'),
      ]),
    ...dates.lines.map((hour): Shape => ({
      kind: 'line',
      role: 'grid',
      from: { x: x(hour), y: top },
      to: { x: x(hour), y: bottom },
    })),
    ...dates.labels
      .filter(({ hour, text }) => x(hour) + textWidth(text) / 2 <= size.width)
      .map(({ hour, text }) => textAt('tick-label', text, { x: x(hour), y: bottom + GAP / 2 + TEXT_SIZE }, 'middle')),
    { kind: 'polyline', role: 'frame', points: [...cornersOf({ left, top, right, bottom }), { x: left, y: top }] },
    ...lines.map(({ colour, points }): Shape => ({
      kind: 'polyline',
      // Where hours crowd, a thinner line lets those behind it show.
      role: span.to - span.from > right - left ? 'contour' : 'fit',
      colour,
      points: points.map(({ hour, value }) => ({ x: x(hour + 0.5), y: y(value) })),
    })),
    ...levels.map((level) => across('reference', level)),
    textAt('axis-title', unit, { x: TEXT_SIZE, y: (top + bottom) / 2 }, 'middle', -90),
  ];
  return { ...size, description: `${plot.title} (${unit})`, shapes };
}
