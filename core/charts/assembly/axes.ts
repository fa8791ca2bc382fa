import { scaleLinear } from 'd3-scale';
import { formatNumber } from '../../base/format-number.ts';
import { cornersOf, type Box, type Shape, type Size } from '../drawing.ts';
import { BASELINE_DROP, TEXT_SIZE, textAt, textWidth } from '../text.ts';

export const GAP = 6;
const TICKS = 5;
const MOST_DIGITS = 8;

export const tickLabel = (locale: string, tick: number) => formatNumber(locale, tick, 0, MOST_DIGITS);

/** A frame with both titles, and an upright axis from zero. The ticks along the bottom are the caller's. */
export function drawFrame(
  highest: number,
  titles: { across: string; up: string },
  top: number,
  size: Size,
  locale: string,
) {
  const y = scaleLinear()
    .domain([0, highest || 1])
    .nice(TICKS);
  const ticks = y.ticks(TICKS);
  const left = TEXT_SIZE + 2 * GAP + Math.max(...ticks.map((tick) => textWidth(tickLabel(locale, tick))));
  const frame: Box = { left, top, right: size.width - 2 * GAP, bottom: size.height - 2 * (TEXT_SIZE + GAP) - GAP };
  y.range([frame.bottom, top]);
  const shapes: Shape[] = [
    ...ticks.flatMap((tick): Shape[] => [
      { kind: 'line', role: 'grid', from: { x: left, y: y(tick) }, to: { x: frame.right, y: y(tick) } },
      textAt('tick-label', tickLabel(locale, tick), { x: left - GAP, y: y(tick) + BASELINE_DROP }, 'end'),
    ]),
    { kind: 'polyline', role: 'frame', points: [...cornersOf(frame), { x: left, y: top }] },
    textAt('axis-title', titles.across, { x: (left + frame.right) / 2, y: size.height - GAP }, 'middle'),
    textAt('axis-title', titles.up, { x: TEXT_SIZE, y: (top + frame.bottom) / 2 }, 'middle', -90),
  ];
  const under = (text: string, x: number) =>
    textAt('tick-label', text, { x, y: frame.bottom + GAP / 2 + TEXT_SIZE }, 'middle');
  return { frame, y, shapes, under };
}
