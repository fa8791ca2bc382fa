import { scaleLinear } from 'd3-scale';
import { formatNumber } from '../format-number.ts';
import type { Translator } from '../translator.ts';
import { cornersOf, type Box, type Drawing, type Position, type Shape, type Size } from '../drawing.ts';
import { drawLegend } from './legend.ts';
import { BASELINE_DROP, TEXT_SIZE, textAt, textWidth } from './text.ts';
import { baseTexts as texts } from '../texts.ts';

const GAP = 6;
const TICK_ROOM = 36;
const WIDEST_BAR = 56;
const BAR_SHARE = 0.7;
const SWATCH = 5;
/** Anything thinner would show only as its outline, and so look larger than it is. */
const THINNEST = 0.3;

export interface Segment {
  label: string;
  colour: string;
  value: number;
}

/** Without segments it keeps its place and shows a dash: its figures are not known. */
export interface Bar {
  label: string;
  segments: readonly Segment[] | undefined;
}

export interface BarChart {
  title: string;
  unit: string;
  groups: readonly { label?: string; bars: readonly Bar[] }[];
  showsTotals?: boolean;
}

const filled = (box: Box, colour: string): Shape => ({ kind: 'polygon', role: 'area', colour, points: cornersOf(box) });

const sumOf = (segments: readonly Segment[] = [], sign?: number) =>
  segments.reduce((sum, { value }) => (sign === undefined || Math.sign(value) === sign ? sum + value : sum), 0);

function legendOf(bars: readonly Bar[], right: number) {
  const colours = new Map(bars.flatMap(({ segments = [] }) => segments.map(({ label, colour }) => [label, colour])));
  const entries = [...colours].map(([label, colour]) => ({
    label,
    symbol: ({ x, y }: Position) =>
      filled({ left: x - SWATCH, right: x + SWATCH, top: y - SWATCH, bottom: y + SWATCH }, colour),
  }));
  return drawLegend(entries, 0, right);
}

/** Stacked bars. What is negative hangs below the line. */
export function drawBars(chart: BarChart, translator: Translator, size: Size): Drawing {
  const { title, unit, groups, showsTotals } = chart;
  const bars = groups.flatMap((group) => group.bars);
  const figure = (value: number, digits = 0) => formatNumber(translator.locale, value, 0, digits);
  const legend = legendOf(bars, size.width);
  const top = legend.height + 2 * GAP + TEXT_SIZE;
  const bottom = size.height - (groups.some(({ label }) => label) ? 2 : 1) * (TEXT_SIZE + GAP);
  const count = Math.max(2, (bottom - top) / TICK_ROOM);
  const low = Math.min(0, ...bars.map(({ segments }) => sumOf(segments, -1)));
  const high = Math.max(1, ...bars.map(({ segments }) => sumOf(segments, 1)));
  const y = scaleLinear([low, high], [bottom, top]).nice(count);
  const ticks = y.ticks(count);
  const left = TEXT_SIZE + 2 * GAP + Math.max(...ticks.map((tick) => textWidth(figure(tick, 2))));
  const right = size.width - 1;
  const groupWidth = (right - left) / groups.length;

  function barShapes({ label, segments }: Bar, x: number, slot: number): Shape[] {
    const half = Math.min(WIDEST_BAR, slot * BAR_SHARE) / 2;
    const ends = { up: 0, down: 0 };
    const stacked = (segments ?? []).flatMap(({ value, colour }) => {
      const side = value < 0 ? 'down' : 'up';
      const from = ends[side];
      ends[side] += value;
      return Math.abs(y(value) - y(0)) < THINNEST
        ? []
        : filled({ left: x - half, right: x + half, top: y(ends[side]), bottom: y(from) }, colour);
    });
    const total = segments ? figure(sumOf(segments)) : '–';
    return [
      ...stacked,
      ...(showsTotals ? [textAt('note', total, { x, y: y(ends.up) - GAP / 2 - 1 }, 'middle')] : []),
      textAt('tick-label', label, { x, y: bottom + GAP / 2 + TEXT_SIZE }, 'middle'),
    ];
  }

  const shapes: Shape[] = [
    ...legend.shapes,
    ...ticks.flatMap((tick): Shape[] => [
      { kind: 'line', role: tick ? 'grid' : 'frame', from: { x: left, y: y(tick) }, to: { x: right, y: y(tick) } },
      textAt('tick-label', figure(tick, 2), { x: left - GAP, y: y(tick) + BASELINE_DROP }, 'end'),
    ]),
    ...groups.flatMap(({ label, bars: own }, at) => {
      const margin = groups.length > 1 ? GAP : 0;
      const [start, slot] = [left + at * groupWidth + margin, (groupWidth - 2 * margin) / own.length];
      const middle = { x: left + (at + 0.5) * groupWidth, y: size.height - GAP / 2 };
      return [
        ...own.flatMap((bar, index) => barShapes(bar, start + (index + 0.5) * slot, slot)),
        ...(label ? [{ ...textAt('axis-title', label, middle, 'middle'), bold: true }] : []),
      ];
    }),
    textAt('axis-title', unit, { x: TEXT_SIZE, y: (top + bottom) / 2 }, 'middle', -90),
  ];
  const totals = groups.flatMap((group) =>
    group.bars.flatMap(({ label, segments }) =>
      segments ? `${group.label ?? ''} ${label}: ${figure(sumOf(segments))}`.trim() : [],
    ),
  );
  const description = translator.text(texts.say('chart', { title, unit, bars: totals.join('; ') }));
  return { ...size, description, shapes };
}
