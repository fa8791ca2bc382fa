import { describe, expect, test } from 'vitest';
import { Refusal } from '../../../../core/base/refusal.ts';
import { analyseTest } from '../../../../core/physics/airtightness/analyse.ts';
import { airtightnessCalculation } from '../../../../core/physics/airtightness/calculation.ts';
import { FAN_RINGS, findRing } from '../../../../core/physics/airtightness/fans.ts';
import type { PointInput, SeriesInput, TestInput } from '../../../../core/physics/airtightness/types.ts';
import { attempt } from '../../../../core/physics/airtightness/attempt.ts';
import { calmSeries, FIELD_TESTS, flowPoints, pointsOnLaw, relativeGap } from '../../../fixtures/airtightness.ts';
import { itemAt, translatorIn } from '../../../fixtures/airtightness-project.ts';

const analyse = (series: SeriesInput, more: Partial<TestInput> = {}) =>
  itemAt(analyseTest({ method: 'iso-9972', series: [series], ...more }).series, 0);

describe('baselines and corrections', () => {
  const [H3] = FIELD_TESTS.H3.series;
  const expected = analyse(H3);

  test.each([
    ['depressurisation', -1, -2, 48],
    ['depressurisation', 1, -2, 48],
    ['depressurisation', 1, 2, 52],
    ['pressurisation', 1, -2, 52],
    ['pressurisation', 1, 2, 48],
  ] as const)('%s with sign %i on a baseline of %i Pa turns 50 into %i', (direction, sign, baselinePa, inducedPa) => {
    const points = pointsOnLaw([50 * sign, 30 * sign, 20 * sign]);
    const series = calmSeries(points, { direction, baselineBeforePa: baselinePa, baselineAfterPa: baselinePa });
    expect(itemAt(analyse(series).points, 0).inducedPa).toBe(inducedPa);
  });

  test('RESNET 380 subtracts the baseline before the series alone', () => {
    const series = calmSeries(pointsOnLaw(), { baselineBeforePa: -1, baselineAfterPa: -4 });
    expect(analyse(series, { method: 'resnet-380' }).baselinePa).toBe(-1);
    expect(analyse(series, { method: 'astm-e779' }).baselinePa).toBe(-2.5);
  });

  test('corrected pressures are not corrected again, and the fan still sees the raw ones', () => {
    const points = H3.points.map((point) => ({ ...point, buildingPa: point.buildingPa + 2.2 }));
    const { q50M3h } = analyse({ ...H3, points }, { pressures: 'corrected' });
    expect(relativeGap(q50M3h, expected.q50M3h)).toBeLessThanOrEqual(1e-12);
  });

  test('corrected flows are not corrected again', () => {
    const points = expected.points.map(({ buildingPa, correctedFlowM3h }) => ({
      buildingPa,
      flowM3h: correctedFlowM3h,
    }));
    const again = analyse({ ...H3, points }, { flows: 'corrected' });
    expect(relativeGap(again.q50M3h, expected.q50M3h)).toBeLessThanOrEqual(1e-12);
    const { nominalFlowM3h } = itemAt(expected.points, 0);
    expect(relativeGap(again.points[0]?.nominalFlowM3h, nominalFlowM3h)).toBeLessThanOrEqual(1e-12);
  });
});

test.each([
  ['b', 'B'],
  [' Ring B ', 'B'],
  ['Ｃ８', 'C8'],
  ['c-8', 'C8'],
  ['Blende A', 'A'],
  ['OPEN FAN', 'Open'],
  ['no ring', 'Open'],
  ['C', undefined],
  ['ring', undefined],
  ['constructor', undefined],
])('the ring “%s” is %s', (typed, name) => {
  expect(findRing(FAN_RINGS['retrotec-1000-3000'], typed)?.name).toBe(name);
});

describe('refusals', () => {
  function refusalOf(series: SeriesInput, more: Partial<TestInput> = {}) {
    const outcome = attempt(() => analyse(series, more));
    return outcome instanceof Refusal ? `${outcome.path.join('.')}: ${translatorIn('si').text(outcome.reason)}` : '';
  }

  test.each<[Partial<PointInput>, RegExp]>([
    [{ flowM3h: 0 }, /flowM3h: The flow must be more than zero/],
    [{ flowM3h: -5 }, /flowM3h: The flow must be more than zero/],
    [{}, /flowM3h: Give a flow, or/],
    [{ flowM3h: 5, fanPa: 50 }, /flowM3h: .* not both/],
    [{ fanPa: 50 }, /ring: A fan pressure needs its ring/],
    [{ fanPa: 50, ring: 'D' }, /ring: This fan has no ring “D”. It has Open, A, B/],
    [{ fanPa: 2, ring: 'C2' }, /fanPa: .* no flow above zero/],
    [{ fanPa: 0, ring: 'A' }, /fanPa: .* no flow above zero/],
    [{ buildingPa: 25, flowM3h: 5 }, /buildingPa: This pressure’s sign differs/],
    [{ buildingPa: 0, flowM3h: 5 }, /buildingPa: The induced pressure must be more than zero/],
  ])('a point of %j', (point, message) => {
    const series = calmSeries([...pointsOnLaw(), { buildingPa: -25, ...point }], { fan: 'retrotec-1000-3000' });
    expect(refusalOf(series)).toMatch(/^series\.0\.points\.6\./);
    expect(refusalOf(series)).toMatch(message);
  });

  test.each<[Partial<SeriesInput>, RegExp]>([
    [{ points: pointsOnLaw([-20, -50]) }, /^series.0.points: A fit needs at least 3 points, and this series has 2/],
    [{ points: pointsOnLaw().map((point, at) => ({ ...point, excluded: at > 1 })) }, /points: .* has 2 in use/],
    [{ points: flowPoints([-50, -50, -50], [1, 2, 3]) }, /^series.0.points: All the pressures are equal/],
    [{ points: flowPoints([-50, -50.001, -50.002], [1, 20, 300]) }, /^series.0.points: .* no usable figure/],
    [{ points: pointsOnLaw([20, -30, 40]) }, /points.1.buildingPa: This pressure’s sign differs/],
    [{ direction: 'pressurisation' }, /points.0.buildingPa: A pressurisation cannot have a negative/],
    [{ baselineBeforePa: -12, baselineAfterPa: -12 }, /points.0.buildingPa: .* is −2.0\sPa/],
    [{ baselineAfterPa: undefined }, /^series.0.baselineAfterPa: Raw pressures need/],
    [{ points: FIELD_TESTS.H1.series[0].points }, /^series.0.fan: /],
  ])('a series, case %#', (series, message) => {
    expect(refusalOf(calmSeries(pointsOnLaw(), series))).toMatch(message);
  });

  test.each<[Partial<TestInput>, RegExp]>([
    [{ volumeM3: 0 }, /^volumeM3: The volume/],
    [{ envelopeAreaM2: -1 }, /^envelopeAreaM2: /],
    [{ floorAreaM2: 1e-320 }, /^floorAreaM2: /],
    [{ barometricPa: 90_000 }, /^humidityPercent: /],
    [{ humidityPercent: 40 }, /^barometricPa: /],
    [{ series: [] }, /^series: /],
    [{ flows: 'corrected' }, /points.0.fanPa: .* is nominal/],
  ])('a test with %j', (more, message) => {
    expect(refusalOf(FIELD_TESTS.H1.series[0], more)).toMatch(message);
  });
});

describe('the calculation', () => {
  const H2 = { method: 'iso-9972', ...FIELD_TESTS.H2 };

  test('gives its checks in words and plain numbers', () => {
    expect(airtightnessCalculation.run(airtightnessCalculation.input.parse(H2))).toMatchObject({
      valid: false,
      checks: expect.arrayContaining([
        expect.objectContaining({ limit: 0.98, reason: 'Quality of fit r² is 0.9787, below the minimum of 0.9800.' }),
      ]) as unknown,
    });
  });

  test.each([{ volume: 300 }, { volumeM3: 0 }, { method: 'iso' }, { barometricPa: 1013 }])('rejects %j', (more) => {
    expect(airtightnessCalculation.input.safeParse({ ...H2, ...more }).success).toBe(false);
  });
});
