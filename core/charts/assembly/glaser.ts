import { scaleLinear } from 'd3-scale';
import type { Translator } from '../../base/translator.ts';
import { convert, unitIn } from '../../base/units.ts';
import type { GlaserMonth, GlaserPoint, SectionCondensation } from '../../physics/assembly/types.ts';
import { monthName } from '../../review/assemblies/problems.ts';
import { monthsOfRun } from '../../review/assemblies/tables.ts';
import { cornersOf, type Drawing, type Position, type Shape, type Size } from '../drawing.ts';
import { drawLegend, SYMBOL_WIDTH, type LegendEntry } from '../legend.ts';
import { TEXT_SIZE, textAt, textWidth } from '../text.ts';
import { drawFrame, GAP, tickLabel } from './axes.ts';
import { spread } from './spread.ts';
import { assemblyChartTexts as texts } from './texts.ts';

export const GLASER_AXES = ['sd', 'depth'] as const;
export type GlaserAxis = (typeof GLASER_AXES)[number];

const [PRESSURE, SATURATION, WATER] = [0, 1, 2];
const ROOM_FOR_A_TICK = 70;

/** The month that ends with the most water, or else the one that comes nearest to saturation. */
export function tellingMonth({ months, peakMonth }: SectionCondensation): number {
  const humidity = ({ nodes }: GlaserMonth) => Math.max(...nodes.map((one) => one.pressurePa / one.saturationPa));
  return peakMonth ?? months.reduce((a, b) => (humidity(b) > humidity(a) ? b : a)).month;
}

/** Only if every layer that resists heat has a thickness. */
export function hasDepth({ nodes }: GlaserMonth): boolean {
  const isToScale = nodes.every((one, at) => {
    const inner = nodes[at - 1];
    return !inner || one.depthMm > inner.depthMm || one.resistance === inner.resistance;
  });
  return isToScale && nodes.some(({ depthMm }) => depthMm > 0);
}

const wetMark = (at: Position): Shape => ({
  kind: 'marker',
  role: 'point',
  series: WATER,
  shape: 'circle',
  radius: 3.6,
  hollow: false,
  ...at,
});

function legendEntries(isWet: boolean, words: Translator): LegendEntry[] {
  const stroke =
    (series: number) =>
    ({ x, y }: Position): Shape => ({
      kind: 'line',
      role: 'fit',
      series,
      from: { x: x - SYMBOL_WIDTH / 2, y },
      to: { x: x + SYMBOL_WIDTH / 2, y },
    });
  return [
    { label: words.text(texts.say('glaser.saturation')), symbol: stroke(SATURATION) },
    { label: words.text(texts.say('glaser.pressure')), symbol: stroke(PRESSURE) },
    ...(isWet ? [{ label: words.text(texts.say('glaser.wet')), symbol: wetMark }] : []),
  ];
}

/** Vapour pressure and saturation through the element in one month, with the layers numbered along the top. */
export function glaserDiagram({ month, nodes }: GlaserMonth, axis: GlaserAxis, words: Translator, size: Size): Drawing {
  const unit = axis === 'sd' ? 'm-air' : unitIn(words.units, 'mm');
  const along = ({ sdM, depthMm }: GlaserPoint) => (axis === 'sd' ? sdM : convert(depthMm, 'mm', unit));
  const wet = nodes.filter(({ waterGm2 }) => waterGm2 > 0);
  const legend = drawLegend(legendEntries(wet.length > 0, words), 3 * TEXT_SIZE, size.width);
  const titles = {
    across: words.text(texts.say(`glaser.${axis}`, { unit: words.unit(unit) })),
    up: words.text(texts.say('glaser.up', { unit: words.unit('Pa') })),
  };
  const highestPa = Math.max(...nodes.flatMap((one) => [one.saturationPa, one.pressurePa]));
  const { frame, y, shapes, under } = drawFrame(
    highestPa,
    titles,
    legend.height + TEXT_SIZE + 2 * GAP,
    size,
    words.locale,
  );
  const x = scaleLinear([0, Math.max(...nodes.map(along))], [frame.left + GAP, frame.right - GAP]);

  const edges = nodes.filter(({ isBoundary }) => isBoundary).map((one) => x(along(one)));
  const middles = edges.slice(1).map((edge, at) => (edge + (edges[at] ?? edge)) / 2);
  const widths = middles.map((_, at) => textWidth(String(at + 1)) + GAP);
  const numbers = spread(middles, widths, frame.left, size.width).flatMap((at, index): Shape[] => [
    { kind: 'line', role: 'frame', from: { x: middles[index] ?? at, y: frame.top }, to: { x: at, y: frame.top - GAP } },
    textAt('note', words.text(index + 1), { x: at, y: frame.top - GAP - 2 }, 'middle'),
  ]);
  const curve = (series: number, pa: (one: GlaserPoint) => number): Shape => ({
    kind: 'polyline',
    role: 'fit',
    series,
    points: nodes.map((one) => ({ x: x(along(one)), y: y(pa(one)) })),
  });
  return {
    width: size.width,
    height: size.height,
    description: words.text(texts.say('glaser.description', { month: monthName(month) })),
    shapes: [
      ...legend.shapes,
      ...shapes,
      ...x
        .ticks((frame.right - frame.left) / ROOM_FOR_A_TICK)
        .map((tick) => under(tickLabel(words.locale, tick), x(tick))),
      ...edges.map((at): Shape => ({
        kind: 'line',
        role: 'reference',
        from: { x: at, y: frame.top },
        to: { x: at, y: frame.bottom },
      })),
      ...numbers,
      curve(SATURATION, (one) => one.saturationPa),
      curve(PRESSURE, (one) => one.pressurePa),
      ...wet.map((one) => wetMark({ x: x(along(one)), y: y(one.pressurePa) })),
    ],
  };
}

/** The water in all planes, from the month in which it starts to collect. The marked month is painted in full. */
export function waterChart(section: SectionCondensation, marked: number, words: Translator, size: Size): Drawing {
  const titles = {
    across: words.text(texts.say('water.across')),
    up: words.text(texts.say('water.up', { unit: words.unit('g/m2') })),
  };
  const { frame, y, shapes, under } = drawFrame(section.peakGm2, titles, 2 * GAP, size, words.locale);
  const run = monthsOfRun(section);
  const pitch = (frame.right - frame.left) / run.length;
  const names = new Intl.DateTimeFormat(words.locale, {
    month: pitch < textWidth('Sept') ? 'narrow' : 'short',
    timeZone: 'UTC',
  });
  const bars = run.flatMap(({ month, waterGm2 }, index): Shape[] => {
    const x = frame.left + (index + 0.5) * pitch;
    const name = { ...under(names.format(Date.UTC(2001, month - 1, 15)), x), bold: month === marked };
    if (waterGm2 === 0) return [name];
    const points = cornersOf({
      left: x - 0.35 * pitch,
      right: x + 0.35 * pitch,
      top: y(waterGm2),
      bottom: frame.bottom,
    });
    return [
      name,
      { kind: 'polygon', role: month === marked ? 'area' : 'band', series: WATER, points },
      { kind: 'polyline', role: 'outline', series: WATER, points: [...points, ...points.slice(0, 1)] },
    ];
  });
  const description = words.text(texts.say('water.description'));
  return { width: size.width, height: size.height, description, shapes: [...shapes, ...bars] };
}
