import { scaleLinear } from 'd3-scale';
import { formatNumber } from '../../base/format-number.ts';
import type { Translator } from '../../base/translator.ts';
import { cornersOf, type Drawing, type Position, type Shape, type Size } from '../drawing.ts';
import { drawLegend, SYMBOL_WIDTH } from '../legend.ts';
import { BASELINE_DROP, TEXT_SIZE, textAt, textWidth } from '../text.ts';
import { simulationChartTexts as texts } from './texts.ts';

const GAP = 6;
const TICK_ROOM = { across: 70, up: 36 };
const LONGEST_LABEL = 24;

export interface PlotLine {
  points: readonly (readonly [number, number])[];
  /** With one, it stands in the legend. */
  label?: string;
  colour?: string;
  marked?: boolean;
}

export interface Plot {
  across: string;
  up: string;
  lines: readonly PlotLine[];
  /** The upright values are powers of ten. */
  isLogarithmic?: boolean;
  /** The horizontal axis ends here, not at a round figure. */
  end?: number;
  /** Stretches of the horizontal axis, with a line between them and a number above each. */
  zones?: readonly { from: number; to: number; label: string }[];
  cursor?: number;
}

function extentOf(values: readonly number[]): [number, number] {
  if (values.length === 0) return [0, 1];
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const margin = high - low > 1e-4 * Math.abs(high) ? 0 : Math.abs(high) / 10 || 1;
  return [low === 0 ? 0 : low - margin, high + margin];
}

/** The lowest and the highest point of each unit of width, so that no peak is lost. */
function thinned(points: Position[], width: number): Position[] {
  if (points.length <= 2 * width) return points;
  return [...Map.groupBy(points, ({ x }) => Math.floor(x)).values()].flatMap((group) =>
    [group.reduce((a, b) => (b.y < a.y ? b : a)), group.reduce((a, b) => (b.y > a.y ? b : a))].sort(
      (a, b) => a.x - b.x,
    ),
  );
}

const paintOf = ({ colour }: PlotLine) => (colour ? { colour } : { series: 0 });

function legendOf(lines: readonly PlotLine[], left: number, right: number) {
  const entries = lines.flatMap((line) => {
    if (line.label === undefined) return [];
    const label =
      line.label.length > LONGEST_LABEL ? `${line.label.slice(0, LONGEST_LABEL).toWellFormed()}…` : line.label;
    const symbol = ({ x, y }: Position): Shape => ({
      kind: 'line',
      role: 'fit',
      from: { x: x - SYMBOL_WIDTH / 2, y },
      to: { x: x + SYMBOL_WIDTH / 2, y },
      ...paintOf(line),
    });
    return { label, symbol };
  });
  return entries.length > 0 ? drawLegend(entries, left, right) : { shapes: [], height: 0 };
}

export function drawPlot(plot: Plot, translator: Translator, size: Size): Drawing {
  const { across, up, lines, isLogarithmic, end, zones = [], cursor } = plot;
  const all = lines.flatMap(({ points }) => points);
  const label = (tick: number) => formatNumber(translator.locale, tick, 0, 8);
  const upLabel = isLogarithmic ? (tick: number) => `1e${label(tick)}` : label;
  const upCount = Math.max(2, (size.height - 60) / TICK_ROOM.up);
  const [low, high] = extentOf(all.map(([, value]) => value));
  const y = isLogarithmic
    ? scaleLinear().domain([Math.floor(low), Math.ceil(high)])
    : scaleLinear().domain([low, high]).nice(upCount);
  const upTicks = y.ticks(upCount).filter((tick) => !isLogarithmic || Number.isInteger(tick));
  const left = TEXT_SIZE + 2 * GAP + Math.max(textWidth('0.000'), ...upTicks.map((tick) => textWidth(upLabel(tick))));
  const right = size.width - 2 * GAP;
  const legend = legendOf(lines, left, right);
  const top = legend.height + GAP + (zones.length > 0 ? TEXT_SIZE : 0);
  const bottom = Math.max(top + GAP, size.height - 2 * (TEXT_SIZE + GAP) - GAP);
  const acrossCount = Math.max(2, (right - left) / TICK_ROOM.across);
  const x = scaleLinear([0, end ?? extentOf(all.map(([at]) => at))[1]], [left, right]);
  if (end === undefined) x.nice(acrossCount);
  y.range([bottom, top]);

  const upright = (role: 'grid' | 'reference', at: number): Shape => ({
    kind: 'line',
    role,
    from: { x: x(at), y: top },
    to: { x: x(at), y: bottom },
  });
  const lineShapes = (line: PlotLine): Shape[] => {
    const points = thinned(
      line.points.map(([at, value]) => ({ x: x(at), y: y(value) })),
      right - left,
    );
    const marker = {
      kind: 'marker',
      role: 'point',
      shape: 'circle',
      radius: 2,
      hollow: false,
      ...paintOf(line),
    } as const;
    return [
      { kind: 'polyline', role: 'fit', points, ...paintOf(line) },
      ...(line.marked ? points.map((point) => ({ ...marker, ...point })) : []),
    ];
  };
  const shapes: Shape[] = [
    ...legend.shapes,
    ...upTicks.flatMap((tick): Shape[] => [
      { kind: 'line', role: 'grid', from: { x: left, y: y(tick) }, to: { x: right, y: y(tick) } },
      textAt('tick-label', upLabel(tick), { x: left - GAP, y: y(tick) + BASELINE_DROP }, 'end'),
    ]),
    ...x
      .ticks(acrossCount)
      .flatMap((tick) => [
        ...(zones.length > 0 ? [] : [upright('grid', tick)]),
        textAt('tick-label', label(tick), { x: x(tick), y: bottom + GAP / 2 + TEXT_SIZE }, 'middle'),
      ]),
    ...zones.slice(1).map(({ from }) => upright('reference', from)),
    ...zones
      .filter((zone) => x(zone.to) - x(zone.from) >= 0.7 * textWidth(zone.label))
      .map((zone) => textAt('note', zone.label, { x: x((zone.from + zone.to) / 2), y: top - GAP / 2 - 1 }, 'middle')),
    { kind: 'polyline', role: 'frame', points: [...cornersOf({ left, top, right, bottom }), { x: left, y: top }] },
    ...lines.flatMap(lineShapes),
    ...(cursor === undefined ? [] : [upright('reference', cursor)]),
    textAt('axis-title', across, { x: (left + right) / 2, y: size.height - GAP }, 'middle'),
    textAt('axis-title', up, { x: TEXT_SIZE, y: Math.max((top + bottom) / 2, textWidth(up) / 2.2) }, 'middle', -90),
  ];
  return { ...size, description: translator.text(texts.say('against', { up, across })), shapes };
}
