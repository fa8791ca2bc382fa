import { describe, expect, test } from 'vitest';
import { analyseTest } from '../../../../core/physics/airtightness/analyse.ts';
import {
  METHOD_IDS,
  type CheckId,
  type MethodId,
  type SeriesInput,
  type TestInput,
} from '../../../../core/physics/airtightness/types.ts';
import { invalidates } from '../../../../core/physics/airtightness/validity.ts';
import { calmSeries, FIELD_TESTS, flowPoints, pointsOnLaw } from '../../../fixtures/airtightness.ts';
import { translatorIn } from '../../../fixtures/airtightness-project.ts';

const english = translatorIn('si');
const one = (more: Partial<SeriesInput>) => ({ series: [calmSeries(pointsOnLaw(), more)] });
const at = (...pressuresPa: number[]) => one({ points: pointsOnLaw(pressuresPa.map((pressure) => -pressure)) });
const withExponent = (exponent: number) => one({ points: pointsOnLaw(undefined, exponent) });
const upTo = (highestPa: number) => at(10, 13, 16, 20, highestPa);
const from = (lowestPa: number) => at(lowestPa, 20, 30, 40, 50);
const analyse = (method: MethodId, more: Partial<TestInput>) => analyseTest({ method, ...one({}), ...more });

/** The outer and inner of four evenly spaced logarithms are moved apart, which leaves the slope alone. */
function withR2(r2: number) {
  const logs = [-1.5, -0.5, 0.5, 1.5].map((step) => Math.log(30) + step / 2);
  const offset = 0.65 * Math.sqrt(0.3125 * (1 / r2 - 1));
  const flows = logs.map((log, index) => 30 * Math.exp(0.65 * log + (index % 3 === 0 ? offset : -offset)));
  return one({
    points: flowPoints(
      logs.map((log) => -Math.exp(log)),
      flows,
    ),
  });
}

test.each([
  ['H1', ['Highest induced pressure is 48.7 Pa, below the minimum of 50.0 Pa.']],
  ['H2', ['Quality of fit r² is 0.9787, below the minimum of 0.9800.']],
  ['H3', ['Highest induced pressure is 47.9 Pa, below the minimum of 50.0 Pa.']],
  ['H4', ['Highest induced pressure is 49.8 Pa, below the minimum of 50.0 Pa.']],
  ['H5', []],
  [
    'H6',
    [
      'Quality of fit r² is 0.0162, below the minimum of 0.9800.',
      'Flow exponent n is −0.204, below the minimum of 0.500.',
    ],
  ],
] as const)('under ISO 9972, %s is invalid for these reasons: %j', (id, reasons) => {
  const { valid, checks } = analyse('iso-9972', FIELD_TESTS[id]);
  expect(checks.filter(invalidates).map(({ reason }) => english.text(reason).replaceAll('\u00a0', ' '))).toEqual(
    reasons,
  );
  expect(valid).toBe(id === 'H5');
});

const large = { largeBuilding: true };
const cold = one({ outdoorC: -5 });
const drifting = (lowestPa: number) =>
  one({ baselineBeforePa: 2, baselineAfterPa: -2, points: pointsOnLaw([-lowestPa, -20, -30]) });
const bothWays = {
  series: [calmSeries(pointsOnLaw()), calmSeries(pointsOnLaw([10, 30, 50]), { direction: 'pressurisation' })],
};
const pressurised = { series: bothWays.series.slice(1) };

test.each<[MethodId, CheckId, string, Partial<TestInput>, Partial<TestInput>]>([
  ['iso-9972', 'fit', 'invalid', withR2(0.98), withR2(0.97999)],
  ['iso-9972', 'fit', 'invalid', { ...withR2(0.98), fit: 'flow-squared' }, { ...withR2(0.97999), fit: 'flow-squared' }],
  ['iso-9972', 'exponent', 'invalid', withExponent(0.5), withExponent(0.4999)],
  ['iso-9972', 'exponent', 'invalid', withExponent(1), withExponent(1.0001)],
  ['iso-9972', 'points', 'invalid', at(10, 20, 30, 40, 50), at(20, 30, 40, 50)],
  ['iso-9972', 'points', 'invalid', at(10, 20, 30, 40, 50, 50), at(20, 30, 40, 50, 50)],
  ['iso-9972', 'zero-flow', 'invalid', one({ baselineBeforePa: -5 }), one({ baselineBeforePa: -5.01 })],
  ['iso-9972', 'zero-flow', 'invalid', one({ baselineAfterPa: 5 }), one({ baselineAfterPa: 5.01 })],
  ['iso-9972', 'highest-pressure', 'invalid', upTo(50), upTo(49.99)],
  ['iso-9972', 'highest-pressure', 'invalid', { ...upTo(25), ...large }, { ...upTo(24.99), ...large }],
  ['iso-9972', 'target-pressure', 'warning', { ...upTo(50), ...large }, { ...upTo(49.99), ...large }],
  ['iso-9972', 'lowest-pressure', 'warning', from(7), from(6.99)],
  ['iso-9972', 'lowest-pressure', 'warning', drifting(10), drifting(9.99)],
  ['iso-9972', 'largest-step', 'warning', upTo(30.5), upTo(30.51)],
  ['iso-9972', 'stack', 'warning', { ...cold, heightM: 10 }, { ...cold, heightM: 10.01 }],
  ['iso-9972', 'wind', 'warning', { windMs: 6 }, { windMs: 6.01 }],
  ['astm-e779', 'exponent', 'invalid', withExponent(0.5), withExponent(0.4999)],
  ['astm-e779', 'points', 'invalid', at(10, 20, 30, 40, 50), at(20, 30, 40, 50)],
  ['astm-e779', 'both-directions', 'invalid', bothWays, { series: [...pressurised.series, ...pressurised.series] }],
  ['astm-e779', 'fit', 'warning', withR2(0.98), withR2(0.97999)],
  ['astm-e779', 'lowest-pressure', 'warning', from(10), from(9.99)],
  ['astm-e779', 'pressure-ceiling', 'warning', upTo(60), upTo(60.01)],
  ['astm-e779', 'smallest-step', 'warning', from(15), from(15.01)],
  ['astm-e779', 'largest-step', 'warning', upTo(30), upTo(30.01)],
  ['astm-e779', 'stack', 'warning', { ...cold, heightM: 8 }, { ...cold, heightM: 8.01 }],
  ['astm-e779', 'elevation', 'warning', { elevationM: 0 }, {}],
  ['resnet-380', 'exponent', 'invalid', withExponent(1), withExponent(1.0001)],
  ['resnet-380', 'points', 'invalid', at(10, 20, 30, 40, 50), at(20, 30, 40, 50)],
  ['resnet-380', 'highest-pressure', 'invalid', upTo(25), upTo(24.99)],
  ['resnet-380', 'target-pressure', 'warning', upTo(60), upTo(59.99)],
  ['resnet-380', 'lowest-pressure', 'warning', from(10), from(9.99)],
  ['resnet-380', 'fit', 'warning', withR2(0.98), withR2(0.97999)],
  ['resnet-380', 'elevation', 'warning', { elevationM: 300 }, {}],
  ['hot2000', 'fit', 'warning', withR2(0.98), withR2(0.97999)],
  ['hot2000', 'exponent', 'warning', withExponent(0.5), withExponent(0.4999)],
  ['hot2000', 'confirmed-direction', 'warning', {}, pressurised],
])('%s, %s (%s): both sides of the limit', (method, id, severity, inside, outside) => {
  const [met, notMet] = [inside, outside].map((more) => analyse(method, more).checks.find((check) => check.id === id));
  expect(met).toMatchObject({ state: 'met', severity });
  expect(notMet).toMatchObject({ state: 'not-met', severity });
  expect(english.text(notMet?.reason ?? '')).not.toBe(english.text(met?.reason ?? ''));
  expect(english.text(notMet?.value ?? 'value')).not.toBe(english.text(notMet?.limit ?? 'limit'));
});

describe('absent inputs', () => {
  const stateOf = (more: Partial<TestInput>, id: CheckId) =>
    analyse('iso-9972', more).checks.find((check) => check.id === id)?.state;

  test('a warning that cannot be checked leaves the test valid', () => {
    expect([stateOf({}, 'wind'), stateOf({}, 'stack')]).toEqual(['not-checked', 'not-checked']);
    expect(analyse('iso-9972', {}).valid).toBe(true);
  });

  test('corrected pressures give a result without a baseline, but no valid ISO test', () => {
    const input = { pressures: 'corrected', ...one({ baselineAfterPa: undefined }) } as const;
    expect(stateOf(input, 'zero-flow')).toBe('not-checked');
    expect(analyse('iso-9972', input).valid).toBe(false);
  });
});

test('an excluded point does not count towards the pressure reached', () => {
  const points = pointsOnLaw([-10, -20, -30, -40, -45, -55]).map((point, index) => ({
    ...point,
    excluded: index === 5,
  }));
  expect(analyse('iso-9972', one({ points })).checks.filter(invalidates)).toMatchObject([
    { id: 'highest-pressure', seriesIndex: 0, value: { value: 45 } },
  ]);
});

test.each(METHOD_IDS.filter((method) => method !== 'resnet-380-single'))(
  '%s warns of unsigned pressures only where the baseline’s sign matters',
  (method) => {
    const warns = (more: Partial<SeriesInput>) =>
      analyse(method, one(more)).checks.some((check) => check.id === 'unsigned-pressures');
    const points = pointsOnLaw([20, 30, 40]);
    expect([warns({ points, baselineBeforePa: 1 }), warns({ points }), warns({ baselineBeforePa: 1 })]).toEqual([
      true,
      false,
      false,
    ]);
  },
);
