import { scaleLog } from 'd3-scale';
import { formatNumber } from '../base/format-number.ts';
import { cornersOf, type Box, type Position, type Shape, type Size } from './drawing.ts';
import { drawLegend, type LegendEntry } from './legend.ts';
import { BASELINE_DROP, TEXT_SIZE, textAt, textWidth } from './text.ts';

export interface Axis {
  title: string;
  /** The axis makes room for these. All are above zero. */
  values: readonly number[];
}

export interface LogAxes {
  frame: Box;
  place(x: number, y: number): Position;
  /** Legend, grid, frame, labels and titles. */
  shapes: Shape[];
}

const GAP = 6;
const RIGHT_MARGIN = 14;
/** Asked for more, d3 divides a short axis into steps such as 1,200 and 1,400. */
const TICKS = 6;
const ROUND_MULTIPLES = [1, 1.5, 2, 3, 4, 5, 6, 8, 10];
/** Keeps a point off the frame. */
const PADDING = 1.06;
/** Where labels would crowd, those that lead with these digits come first. */
const LEADING_DIGITS = '152346879';

function roundValuesAround(value: number): number[] {
  const decade = 10 ** Math.floor(Math.log10(value));
  return [decade / 10, ...ROUND_MULTIPLES.map((multiple) => multiple * decade)];
}

function scaleFor({ values }: Axis) {
  const low = Math.min(...values) / PADDING;
  const high = Math.max(...values) * PADDING;
  return scaleLog().domain([
    roundValuesAround(low).findLast((round) => round <= low) ?? low,
    roundValuesAround(high).find((round) => round >= high) ?? high,
  ]);
}

/** The roundest ticks that lie at least `room` apart. */
function spaced(ticks: readonly number[], scale: (value: number) => number, room: number): number[] {
  const rank = (tick: number) => {
    const digits = tick.toExponential(2).replace(/\.?0*e.*/, '');
    return 10 * digits.length + LEADING_DIGITS.indexOf(digits.charAt(0));
  };
  const kept: number[] = [];
  for (const tick of ticks.toSorted((a, b) => rank(a) - rank(b))) {
    if (kept.every((other) => Math.abs(scale(other) - scale(tick)) >= room)) kept.push(tick);
  }
  return kept.sort((a, b) => a - b);
}

export function drawLogAxes(across: Axis, up: Axis, entries: LegendEntry[], size: Size, locale: string): LogAxes {
  const [x, y] = [scaleFor(across), scaleFor(up)];
  const [xTicks, yTicks] = [x.ticks(TICKS), y.ticks(TICKS)];
  const label = (tick: number) => formatNumber(locale, tick, 0, Math.max(0, 2 - Math.floor(Math.log10(tick))));
  const widest = (ticks: number[]) => Math.max(0, ...ticks.map((tick) => textWidth(label(tick))));

  const left = Math.min(size.width / 2, TEXT_SIZE + 3 * GAP + widest(yTicks));
  const right = size.width - RIGHT_MARGIN;
  const legend = drawLegend(entries, left, size.width);
  const [top, bottom] = [legend.height + GAP, size.height - 2 * (TEXT_SIZE + GAP) - GAP];
  const frame = { left, top, right, bottom };
  x.range([left, right]);
  y.range([bottom, top]);

  const gridLine = (from: Position, to: Position): Shape => ({ kind: 'line', role: 'grid', from, to });
  return {
    frame,
    place: (xValue, yValue) => ({ x: x(xValue), y: y(yValue) }),
    shapes: [
      ...legend.shapes,
      ...xTicks.map((tick) => gridLine({ x: x(tick), y: top }, { x: x(tick), y: bottom })),
      ...yTicks.map((tick) => gridLine({ x: left, y: y(tick) }, { x: right, y: y(tick) })),
      { kind: 'polyline', role: 'frame', points: [...cornersOf(frame), { x: left, y: top }] },
      ...spaced(xTicks, x, widest(xTicks) + GAP).map((tick) =>
        textAt('tick-label', label(tick), { x: x(tick), y: bottom + GAP / 2 + TEXT_SIZE }, 'middle'),
      ),
      ...spaced(yTicks, y, TEXT_SIZE + GAP).map((tick) =>
        textAt('tick-label', label(tick), { x: left - GAP, y: y(tick) + BASELINE_DROP }, 'end'),
      ),
      textAt('axis-title', across.title, { x: (left + right) / 2, y: size.height - GAP }, 'middle'),
      textAt('axis-title', up.title, { x: TEXT_SIZE + 1, y: (top + bottom) / 2 }, 'middle', -90),
    ],
  };
}
