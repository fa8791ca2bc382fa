import { quantity } from '../base/quantity.ts';
import type { Translator } from '../base/translator.ts';
import { convert, unitIn } from '../base/units.ts';
import { envelopeFlowAtM3h, halfWidthAt, RESULT_PA } from '../physics/airtightness/curve.ts';
import type { SeriesAssessment, TestAssessment } from '../review/airtightness/assess.ts';
import { clipLine, clipPolygon } from './clip.ts';
import { cornersOf, type Box, type Drawing, type Marker, type Position, type Shape, type Size } from './drawing.ts';
import { SYMBOL_WIDTH, type LegendEntry } from './legend.ts';
import { drawLogAxes } from './log-axes.ts';
import { textAt } from './text.ts';
import { chartTexts as texts } from './texts.ts';

/** Always on show, so that the axis holds still while a usual test is typed. */
const USUAL_PRESSURES_PA = [11, 70];
const EMPTY_FLOWS_M3H = [110, 900];
/** The flow axis spans at least this factor each way from its middle. */
const LEAST_SPREAD = 1.5;
/** How far beyond the measured flows the axis follows a fitted line. A wilder one is cut off. */
const FURTHEST_REACH = 3;
const BAND_STEPS = 32;
const MARKERS = {
  depressurisation: { shape: 'circle', radius: 3.6 },
  pressurisation: { shape: 'square', radius: 3.2 },
} as const;

type Place = (pressurePa: number, flowM3h: number) => Position;

function markerAt(
  at: Position,
  { direction = 'depressurisation' }: Partial<SeriesAssessment>,
  hollow: boolean,
): Marker {
  return { kind: 'marker', role: 'point', ...at, ...MARKERS[direction], hollow };
}

function legendEntries(series: readonly SeriesAssessment[], translator: Translator): LegendEntry[] {
  const entries = series.flatMap((one, index): LegendEntry[] => {
    const symbol = (at: Position) => ({ ...markerAt(at, one, false), series: index });
    return one.points.length > 0 ? [{ label: translator.text(one.label), symbol }] : [];
  });
  if (series.some((one) => one.points.some((point) => point.excluded))) {
    entries.push({ label: translator.text(texts.say('leakage.excluded')), symbol: (at) => markerAt(at, {}, true) });
  }
  if (series.some((one) => one.analysis?.scatter)) {
    const half = SYMBOL_WIDTH / 2;
    entries.push({
      label: translator.text(texts.say('leakage.band')),
      symbol: ({ x, y }) => {
        const points = cornersOf({ left: x - half, right: x + half, top: y - half / 2, bottom: y + half / 2 });
        return { kind: 'polygon', role: 'band', points };
      },
    });
  }
  return entries;
}

function flowsToShowM3h(series: readonly SeriesAssessment[]): number[] {
  const measured = series.flatMap((one) => one.points.map((point) => point.correctedFlowM3h));
  if (measured.length === 0) return EMPTY_FLOWS_M3H;
  const [lowest, highest] = [Math.min(...measured), Math.max(...measured)];
  const middle = Math.sqrt(lowest * highest);
  const results = series
    .flatMap(({ analysis }) => (analysis ? envelopeFlowAtM3h(analysis, RESULT_PA) : []))
    .filter((flow) => flow > lowest / FURTHEST_REACH && flow < highest * FURTHEST_REACH);
  return [lowest, highest, middle / LEAST_SPREAD, middle * LEAST_SPREAD, ...results];
}

/** The fitted line and its band, across the points and on to the pressure of the result. */
function drawFit({ analysis, points }: SeriesAssessment, series: number, place: Place, frame: Box): Shape[] {
  if (!analysis) return [];
  const pressuresPa = [RESULT_PA, ...points.map((point) => point.inducedPa)];
  const [fromPa, toPa] = [Math.min(...pressuresPa), Math.max(...pressuresPa)];
  // Measured in logarithms on the page, since the edge of a wild band can overflow as a flow.
  const perLogarithm = place(1, Math.E).y - place(1, 1).y;
  const edgeAt = (pressurePa: number, side: number): Position => {
    const { x, y } = place(pressurePa, envelopeFlowAtM3h(analysis, pressurePa));
    return { x, y: y + side * perLogarithm * (halfWidthAt(analysis, pressurePa) ?? 0) };
  };
  const line = clipLine(edgeAt(fromPa, 0), edgeAt(toPa, 0), frame);
  const steps = Array.from({ length: BAND_STEPS + 1 }, (_, step) => fromPa * (toPa / fromPa) ** (step / BAND_STEPS));
  const outline = [...steps.map((at) => edgeAt(at, 1)), ...steps.toReversed().map((at) => edgeAt(at, -1))];
  const band = analysis.scatter ? clipPolygon(outline, frame) : [];
  const shapes: Shape[] = [];
  if (band.length > 0) shapes.push({ kind: 'polygon', role: 'band', series, points: band });
  if (line) shapes.push({ kind: 'line', role: 'fit', series, ...line });
  return shapes;
}

function drawReference(x: number, { top, bottom }: Box, translator: Translator): Shape[] {
  return [
    { kind: 'line', role: 'reference', from: { x, y: top }, to: { x, y: bottom } },
    textAt('note', translator.text(quantity(RESULT_PA, 'Pa', 0)), { x: x - 4, y: bottom - 6 }, 'end'),
  ];
}

/** A test's points and fitted lines on log-log axes. A shape's `series` counts in `assessment.series`. */
export function leakagePlot({ series }: TestAssessment, translator: Translator, size: Size): Drawing {
  const flowUnit = unitIn(translator.units, 'm3/h');
  const shown = (flowM3h: number) => convert(flowM3h, 'm3/h', flowUnit);
  const pressuresPa = series.flatMap((one) => one.points.map((point) => point.inducedPa));
  const across = {
    title: translator.text(texts.say('leakage.pressure', { unit: translator.unit('Pa') })),
    values: [...USUAL_PRESSURES_PA, ...pressuresPa],
  };
  const up = {
    title: translator.text(texts.say('leakage.flow', { unit: translator.unit(flowUnit) })),
    values: flowsToShowM3h(series).map(shown),
  };
  const axes = drawLogAxes(across, up, legendEntries(series, translator), size, translator.locale);
  const { frame } = axes;
  const place: Place = (pressurePa, flowM3h) => axes.place(pressurePa, shown(flowM3h));

  const fits = series.flatMap((one, index) => drawFit(one, index, place, frame));
  const markers = series.flatMap((one, index) =>
    one.points.map(({ inducedPa, correctedFlowM3h, excluded, thingId }) => ({
      ...markerAt(place(inducedPa, correctedFlowM3h), one, excluded),
      series: index,
      thingId,
    })),
  );
  const middle = { x: (frame.left + frame.right) / 2, y: (frame.top + frame.bottom) / 2 };
  return {
    width: size.width,
    height: size.height,
    description: translator.text(texts.say('leakage.description')),
    shapes: [
      ...axes.shapes,
      ...fits.filter((shape) => shape.role === 'band'),
      ...drawReference(place(RESULT_PA, 1).x, frame, translator),
      ...fits.filter((shape) => shape.role === 'fit'),
      ...(markers.length > 0
        ? markers
        : [textAt('note', translator.text(texts.say('leakage.empty')), middle, 'middle')]),
    ],
  };
}
