import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTranslator } from '../../../core/base/translator.ts';
import { dateAxis } from '../../../core/charts/hourly/date-axis.ts';
import { decimate } from '../../../core/charts/hourly/decimate.ts';
import { drawHourlyPlot } from '../../../core/charts/hourly/plot.ts';
import * as spans from '../../../core/charts/hourly/span.ts';

const { WHOLE_YEAR } = spans;
const year = (valueAt) => Float64Array.from({ length: 8760 }, (_, hour) => valueAt(hour));

test('every column keeps its lowest and highest hour, in order, and no more', () => {
  const values = year((hour) => Math.sin(hour * hour));
  const views = [
    fc.integer({ min: 0, max: 4000 }),
    fc.integer({ min: 24, max: 4760 }),
    fc.integer({ min: 1, max: 900 }),
  ];
  const property = fc.property(...views, (from, length, columns) => {
    const kept = decimate(values, { from, to: from + length }, columns);
    const extremes = (hours) =>
      [...Map.groupBy(hours, (hour) => Math.floor(((hour + 0.5 - from) * columns) / length)).values()]
        .map((group) => group.map((hour) => values[hour]))
        .map((group) => [Math.min(...group), Math.max(...group)]);
    expect(extremes(kept)).toEqual(extremes(Array.from({ length }, (_, at) => from + at)));
    expect(kept).toEqual([...new Set(kept)].sort((a, b) => a - b));
    expect(kept.length).toBeLessThanOrEqual(2 * columns);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('one negative hour in a year stretches the axis, in the reader’s units', () => {
  const lines = [{ label: 'Hall', colour: '#000000', values: year((hour) => (hour === 5000 ? -40 : 10)) }];
  const words = createTranslator([], { units: 'us' });
  const { shapes } = drawHourlyPlot({ title: 'Air', unit: 'celsius', lines }, WHOLE_YEAR, words, {
    width: 500,
    height: 300,
  });
  const labels = shapes.flatMap((shape) => shape.text?.replace('−', '-') ?? []);
  expect(labels).toEqual(expect.arrayContaining(['-40', '50', '°F', 'Jan', 'Dec']));
});

test('zooming holds its place, and stays between a day and the year', () => {
  expect(spans.zoomed({ from: 1000, to: 1400 }, 2, 0.25)).toEqual({ from: 1050, to: 1250 });
  expect(spans.lengthOf(spans.zoomed(WHOLE_YEAR, 1e6))).toBe(24);
  expect(spans.zoomed({ from: 10, to: 500 }, 1e-6)).toEqual(WHOLE_YEAR);
  expect(spans.panned({ from: 8500, to: 8700 }, 1)).toEqual({ from: 8560, to: 8760 });
  expect([-1, 0, 1, 2].map((share) => spans.hourAt(WHOLE_YEAR, share))).toEqual([0, 0, 8759, 8759]);
});

test('months and weeks are whole days', () => {
  expect(spans.monthAround(744)).toEqual({ from: 744, to: 1416 });
  expect(spans.weekAround(8759)).toEqual({ from: 8592, to: 8760 });
  const values = year((hour) => (hour >= 8592 ? -5 : Number(hour >= 4800 && hour < 4968)));
  expect(spans.extremeWeek(values, 'hottest')).toEqual({ from: 4800, to: 4968 });
  expect(spans.extremeWeek(values, 'coldest')).toEqual({ from: 8592, to: 8760 });
});

test.each([
  [WHOLE_YEAR, ['Jan', 'Feb']],
  [{ from: 1392, to: 1560 }, ['Feb 28', 'Mar 1']],
  [{ from: 24, to: 48 }, ['Jan 2', '03:00']],
])('the axis of %o begins %o', (span, first) => {
  const { labels } = dateAxis(span, 600, 'en');
  expect(labels.slice(0, 2).map(({ text }) => text)).toEqual(first);
});
