import { describe, expect, test } from 'vitest';
import { measure } from '../../../../core/base/quantity.ts';
import type { TestAssessment } from '../../../../core/review/airtightness/assess.ts';
import * as fields from '../../../../core/review/airtightness/fields.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import {
  calmSeries,
  FIELD_TESTS,
  gap,
  HOT2000_RESULTS,
  pointsOnLaw,
  RECOMPUTED_RESULTS,
  relativeGap,
} from '../../../fixtures/airtightness.ts';
import { enterTest, itemAt, translatorIn } from '../../../fixtures/airtightness-project.ts';

const english = translatorIn('si');
const problemsOf = ({ problems }: TestAssessment) => problems.map(({ text }) => english.text(text));
const down = calmSeries(pointsOnLaw());
const up = calmSeries(pointsOnLaw([10, 20, 30, 40, 50]), { direction: 'pressurisation' });

describe('field tests typed into a project', () => {
  test.each(HOT2000_RESULTS)('%s under HOT2000', (id, n50, areaCm2) => {
    const { analysis } = enterTest(FIELD_TESTS[id].series, {
      method: 'hot2000',
      volume: FIELD_TESTS[id].volumeM3,
    }).assess();
    expect(relativeGap(analysis?.n50, n50)).toBeLessThanOrEqual(0.0002);
    expect(relativeGap(analysis?.leakageAreaCm2, areaCm2)).toBeLessThanOrEqual(0.0002);
  });

  test.each(RECOMPUTED_RESULTS)('%s under ISO 9972 and, without a change, ASTM E779', (id, n50, q50M3h) => {
    const { assess } = enterTest(FIELD_TESTS[id].series, { volume: FIELD_TESTS[id].volumeM3 });
    expect(gap(assess().analysis?.n50, n50)).toBeLessThanOrEqual(0.0001);
    expect(assess().analysis?.valid).toBe(id === 'H5');
    expect(gap(assess({ method: 'astm-e779' }).analysis?.q50M3h, q50M3h)).toBeLessThanOrEqual(0.1);
  });

  test('values count in the unit that they were typed in', () => {
    const entered = enterTest(FIELD_TESTS.H5.series, { volume: measure('17780.93', 'ft3') });
    entered.draft.set(entered.down, fields.series, { outdoorC: measure('46.4', 'fahrenheit') });
    entered.draft.set(itemAt(entered.points, 0), fields.point, { flow: measure('86', 'L/s') });
    expect(gap(entered.assess().analysis?.n50, 0.5883)).toBeLessThanOrEqual(0.0001);
  });
});

describe('while typing', () => {
  test('a new test lacks readings and nothing else', () => {
    const entered = enterTest([]);
    const assessment = entered.assess();
    expect(assessment.series.map((one) => one.direction)).toEqual(['depressurisation', 'pressurisation']);
    expect(problemsOf(assessment)).toEqual(['Depressurisation, Readings: Not entered.']);
    expect(assessment.problems[0]?.target).toEqual({ thingId: entered.down.id, list: 'airtightness-point' });
    expect(assessment.analysis).toBeUndefined();
  });

  test('a test whose series were removed asks for one', () => {
    const entered = enterTest([down]);
    entered.draft.changes.push(removeThing(entered.down), removeThing(entered.up));
    expect(problemsOf(entered.assess())).toEqual(['Series: Not entered.']);
  });

  test('two points can be plotted but not fitted', () => {
    const assessment = enterTest([calmSeries(pointsOnLaw([-50, -40]))]).assess();
    expect(assessment.series[0]).toMatchObject({ points: [{ inducedPa: 50 }, { inducedPa: 40 }], analysis: undefined });
    expect(problemsOf(assessment)).toEqual([
      expect.stringMatching(/^Depressurisation, Readings: A fit needs at least 3/),
    ]);
  });

  test('one direction without a volume gives a flow, and empty points and series are ignored', () => {
    const entered = enterTest([up]);
    entered.draft.add(fields.testPoints, {}, entered.up);
    entered.draft.add(fields.testPoints, {}, entered.down);
    const { analysis, problems, checks } = entered.assess();
    expect(problems).toEqual([]);
    expect(analysis).toMatchObject({ valid: true, n50: undefined, series: [{ direction: 'pressurisation' }] });
    expect(checks[0]?.seriesIndex).toBe(1);
  });

  test('a half-typed point holds up the result but not the plot', () => {
    const entered = enterTest([down]);
    const half = itemAt(entered.points, 2);
    entered.draft.set(half, fields.point, { flow: null });
    const assessment = entered.assess();
    expect(problemsOf(assessment)).toEqual(['Depressurisation, Point 3, Flow: Not entered.']);
    expect(assessment.problems[0]?.target).toEqual({ thingId: half.id, key: fields.point.flow.key });
    expect(assessment.analysis).toBeUndefined();
    expect(assessment.series[0]?.analysis).toBeDefined();
    const others = entered.points.filter((one) => one !== half);
    expect(assessment.series[0]?.points.map((one) => one.thingId)).toEqual(others.map((one) => one.id));
  });

  test('an unfinished second direction holds up the result but not the first', () => {
    const entered = enterTest([down, up]);
    entered.draft.set(entered.up, fields.series, { indoorC: null, baselineAfterPa: null });
    const assessment = entered.assess();
    expect(problemsOf(assessment)).toEqual([
      'Pressurisation, Indoor temperature: Not entered.',
      'Pressurisation, Baseline after: Not entered.',
    ]);
    expect(assessment.analysis).toBeUndefined();
    expect(assessment.series.map((one) => one.analysis !== undefined)).toEqual([true, false]);
  });
});

describe('what is needed', () => {
  test.each([
    [{ method: 'resnet-380' }, []],
    [{ pressures: 'corrected' }, []],
    [{ method: 'hot2000', fit: null }, ['Depressurisation, Baseline after: Not entered.']],
    [{ method: null, flows: null }, ['Method: Not entered.', 'Flows are: Not entered.']],
    [{ pressures: 'corrected', humidity: 40 }, [expect.stringMatching(/^Barometric pressure: Give/)]],
    [{ method: 'resnet-380', humidity: 40 }, []],
    [{ pressures: 'corrected', volume: 0 }, ['Volume: The volume must be more than zero.']],
  ] as const)('without a baseline after, and with %j', (entries, problems) => {
    const assessment = enterTest([{ ...down, baselineAfterPa: undefined }], entries).assess();
    expect(problemsOf(assessment)).toEqual(problems);
    expect(assessment.analysis === undefined).toBe(problems.length > 0);
  });

  test('every impossible point is named', () => {
    const entered = enterTest(FIELD_TESTS.H1.series);
    entered.draft.set(itemAt(entered.points, 1), fields.point, { ring: 'B8' });
    entered.draft.set(itemAt(entered.points, 4), fields.point, { buildingPa: 30.1 });
    expect(problemsOf(entered.assess()).toSorted()).toEqual([
      expect.stringMatching(/^Depressurisation, Point 2, Ring: This fan has no ring “B8”/),
      expect.stringMatching(/^Depressurisation, Point 5, Building pressure: This pressure’s sign/),
    ]);
  });

  test('fan pressures need a fan, and ignore a hidden choice of corrected flows', () => {
    expect(problemsOf(enterTest(FIELD_TESTS.H1.series, { fan: null }).assess())).toEqual(['Fan: Not entered.']);
    const { analysis } = enterTest(FIELD_TESTS.H1.series, { flows: 'corrected' }).assess();
    expect(gap(analysis?.q50M3h, 603.6)).toBeLessThanOrEqual(0.1);
  });
});

test('a reason excludes a point, which keeps its deviation', () => {
  const entered = enterTest([down]);
  const stray = entered.draft.add(
    fields.testPoints,
    { buildingPa: -1, flow: 45, exclusionReason: 'Door' },
    entered.down,
  );
  const { series, analysis } = entered.assess();
  expect(gap(analysis?.series[0]?.exponent, 0.65)).toBeLessThanOrEqual(1e-9);
  expect(series[0]?.points.at(-1)).toMatchObject({ thingId: stray.id, excluded: true });
  expect(gap(series[0]?.points.at(-1)?.deviationPercent, 50)).toBeLessThanOrEqual(1e-6);
});
