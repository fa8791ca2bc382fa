import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Drawing, Position, Role, Shape } from '../../../core/charts/drawing.ts';
import { leakagePlot } from '../../../core/charts/leakage-plot.ts';
import type { SeriesInput } from '../../../core/physics/airtightness/types.ts';
import { calmSeries, FIELD_TESTS, gap, numbersIn, pointsOnLaw } from '../../fixtures/airtightness.ts';
import { enterTest, itemAt, translatorIn } from '../../fixtures/airtightness-project.ts';

const SIZE = { width: 480, height: 320 };
const plot = (series: SeriesInput[]) => leakagePlot(enterTest(series).assess(), translatorIn('si'), SIZE);
const textsOf = ({ shapes }: Drawing) => shapes.flatMap((shape) => (shape.kind === 'text' ? shape.text : []));
const dataOf = ({ shapes }: Drawing, ...roles: Role[]) =>
  shapes.filter((shape) => roles.includes(shape.role) && shape.series !== undefined);
const markersOf = ({ shapes }: Drawing) =>
  shapes.filter((shape) => shape.kind === 'marker').filter((one) => one.thingId);

function positionsOf(shape: Shape): Position[] {
  if (shape.kind === 'line') return [shape.from, shape.to];
  return 'points' in shape ? shape.points : [shape];
}

function expectTidy(drawing: Drawing) {
  expect(numbersIn(drawing).every(Number.isFinite)).toBe(true);
  const frame = drawing.shapes.filter((shape) => shape.role === 'frame').flatMap(positionsOf);
  const [first, last] = [itemAt(frame, 0), itemAt(frame, 2)];
  const overshoots = [...dataOf(drawing, 'fit', 'band'), ...markersOf(drawing)]
    .flatMap(positionsOf)
    .flatMap(({ x, y }) => [first.x - x, x - last.x, first.y - y, y - last.y]);
  expect(Math.max(0, ...overshoots)).toBeLessThanOrEqual(1e-6);
}

test.each([
  ['no points', [], 0, 0],
  ['one point', [calmSeries(pointsOnLaw([-50]))], 1, 0],
  ['H1', FIELD_TESTS.H1.series, 8, 2],
  ['the wild fit of H6', FIELD_TESTS.H6.series, 8, 2],
])('stays within its frame with %s', (_name, series, markers, curves) => {
  const drawing = plot(series);
  expectTidy(drawing);
  expect(markersOf(drawing)).toHaveLength(markers);
  expect(dataOf(drawing, 'fit', 'band')).toHaveLength(curves);
  expect(textsOf(drawing).includes('No points to plot yet')).toBe(markers === 0);
});

test('stays within its frame whatever is typed', () => {
  const typed = (max: number) => fc.integer({ min: 1, max }).map((tenths) => tenths / 10);
  const point = fc.record({ buildingPa: typed(20_000), flowM3h: typed(1e9), excluded: fc.boolean() });
  const property = fc.property(fc.array(point), (points) => {
    expectTidy(plot([calmSeries(points)]));
  });
  fc.assert(property, { seed: 50, numRuns: 200 });
});

test('points on a power law lie on the fitted line, and 50 Pa on the reference line', () => {
  const drawing = plot([calmSeries(pointsOnLaw())]);
  const ends = dataOf(drawing, 'fit').flatMap(positionsOf);
  const [from, to] = [itemAt(ends, 0), itemAt(ends, 1)];
  const offsets = markersOf(drawing).map(({ x, y }) =>
    gap(y, from.y + ((x - from.x) * (to.y - from.y)) / (to.x - from.x)),
  );
  expect(Math.max(...offsets)).toBeLessThanOrEqual(1e-6);
  expect(to.y).toBeLessThan(from.y);
  expect(drawing.shapes.find((shape) => shape.role === 'reference')).toMatchObject({
    from: { x: markersOf(drawing)[4]?.x },
  });
});

test('markers tell direction and exclusion apart without colour, and name their points', () => {
  const entered = enterTest([
    calmSeries([{ buildingPa: -50, flowM3h: 300, excluded: true }]),
    calmSeries(pointsOnLaw([50]), { direction: 'pressurisation' }),
  ]);
  const drawing = leakagePlot(entered.assess(), translatorIn('si'), SIZE);
  expect(markersOf(drawing)).toMatchObject([
    { shape: 'circle', hollow: true, series: 0, thingId: entered.points[0]?.id },
    { shape: 'square', hollow: false, series: 1, thingId: entered.points[1]?.id },
  ]);
  expect(textsOf(drawing)).toEqual(expect.arrayContaining(['Depressurisation', 'Pressurisation', 'Excluded']));
});

test('a weighted fit has no band', () => {
  const drawing = leakagePlot(
    enterTest(FIELD_TESTS.H1.series).assess({ fit: 'flow-squared' }),
    translatorIn('si'),
    SIZE,
  );
  expect(drawing.shapes.filter((shape) => shape.role === 'band')).toEqual([]);
  expect(dataOf(drawing, 'fit')).toHaveLength(1);
});

test('in US units the flow axis counts cfm', () => {
  const assessment = enterTest([calmSeries([{ buildingPa: -50, flowM3h: 300 * 1.6990108 }])]).assess();
  const drawing = leakagePlot(assessment, translatorIn('us'), SIZE);
  const label = drawing.shapes.filter((shape) => shape.kind === 'text').find((shape) => shape.text === '300');
  expect(textsOf(drawing)).toContain('Flow through the envelope (cfm)');
  expect(gap(label?.y, itemAt(markersOf(drawing), 0).y)).toBeLessThanOrEqual(5);
});
