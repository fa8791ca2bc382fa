import { expect, test } from 'vitest';
import { convert } from '../../../../core/base/units.ts';
import { analyseTest } from '../../../../core/physics/airtightness/analyse.ts';
import { airtightnessCalculation } from '../../../../core/physics/airtightness/calculation.ts';
import { jisResult } from '../../../../core/physics/airtightness/jis.ts';
import { calmSeries, gap, pointsOnLaw, relativeGap } from '../../../fixtures/airtightness.ts';

const run = (method, series, more = {}) => analyseTest({ method, series: [series], ...more });
const at = (pa, more = {}) => calmSeries([{ buildingPa: -pa, flowM3h: 1000 }], more);
const line = (pressures, more = {}) => calmSeries(pointsOnLaw(pressures?.map((pa) => -pa)), more);
const SINGLE = 'resnet-380-single';
const EIGHT = 'resnet-chapter-8';

test.each([
  [{ indoorC: 21.111, outdoorC: -17.778 }, 0, 0.883],
  [{}, 1524, 1.027],
])('a single point at %j and %d m is corrected by %d', (air, elevationM, factor) => {
  expect(gap(run(SINGLE, at(50, air), { elevationM }).q50M3h / 1000, factor)).toBeLessThan(0.0005);
});

test('a single point is extrapolated with 0.65, and rated with 1.10 once', () => {
  const result = run(SINGLE, at(40));
  expect(relativeGap(result.q50M3h, 1156.09)).toBeLessThan(1e-4);
  expect(relativeGap(result.ratedQ50M3h, 1271.7)).toBeLessThan(1e-4);
  expect(relativeGap(convert(result.leakageAreaCm2, 'cm2', 'in2'), 37.387)).toBeLessThan(1e-4);
  expect(run(SINGLE, at(40), { factorApplied: true }).ratedQ50M3h).toBe(result.q50M3h);
  expect(airtightnessCalculation.run({ method: 'resnet-380', series: [at(40)] })).toMatchObject({
    method: SINGLE,
    ratedQ50M3h: result.ratedQ50M3h,
  });
  expect(() => run(SINGLE, line())).toThrow('notOnePoint');
});

test.each([
  [at(40, { baselineSpreadPa: 4.9 }), 1156.09],
  [at(40, { baselineSpreadPa: 5 }), 1156.09 * 1.125],
  [at(42, { baselineReadingsPa: [-5, 1, -2, -2, -2] }), 1156.09 * 1.125],
  [at(50, { baselineSpreadPa: 0, outdoorC: 4 }), 1000],
])('chapter 8 rates single point %#', (series, ratedM3h) => {
  expect(relativeGap(run(EIGHT, series).ratedQ50M3h, ratedM3h)).toBeLessThan(1e-4);
});

test('chapter 8 corrects only above 5000 ft and 30 °F', () => {
  expect(gap(run(EIGHT, at(50), { elevationM: 1524 }).q50M3h, 1000)).toBeLessThan(1e-6);
  expect(gap(run(EIGHT, at(50), { elevationM: 1828.8 }).q50M3h, 1036)).toBeLessThan(1e-6);
  expect(run(EIGHT, at(50, { outdoorC: 3 })).q50M3h).toBe(run(SINGLE, at(50, { outdoorC: 3 })).q50M3h);
});

test.each([
  [SINGLE, 'highest-pressure', at(15), at(14.9)],
  [SINGLE, 'off-target', at(53), at(53.1)],
  [SINGLE, 'extrapolation', at(40), at(39.9)],
  [EIGHT, 'baseline-spread', at(50, { baselineSpreadPa: 10 }), at(50, { baselineSpreadPa: 10.1 })],
  ['attma-tsl1', 'points', line([10, 20, 30, 40, 50, 60, 70]), line()],
  ['jis-a-2201', 'zero-flow', line(undefined, { baselineAfterPa: 3 }), line(undefined, { baselineAfterPa: 3.1 })],
  ['jis-a-2201', 'zero-flow-drift', line(undefined, { baselineAfterPa: 0.9 }), line(undefined, { baselineAfterPa: 1 })],
  [
    'iso-9972',
    'zero-flow-detail',
    line(undefined, { negativeAfterPa: -5 }),
    line(undefined, { negativeAfterPa: -5.1 }),
  ],
  [
    'iso-9972',
    'zero-flow-duration',
    line(undefined, { baselineSeconds: 30 }),
    line(undefined, { baselineSeconds: 29 }),
  ],
  ['iso-9972', 'zero-flow-values', line(undefined, { baselineValues: 10 }), line(undefined, { baselineValues: 9 })],
  ['iso-9972', 'pressure-span', line([40, 45, 50, 55, 60]), line([41, 45, 50, 55, 60])],
  ['resnet-380', 'separate-points', line([10, 44, 46, 48, 50]), line([10, 44, 46, 48, 49.9])],
])('%s, %s: both sides of the limit', (method, id, inside, outside) => {
  const stateOf = (series) => run(method, series).checks.find((check) => check.id === id)?.state;
  expect([stateOf(inside), stateOf(outside)]).toEqual(['met', 'not-met']);
});

test.each([
  [9.99, 'met', true],
  [10.01, 'not-met', false],
])('under chapter 8 an interval of %d %% is %s', (percent, state, valid) => {
  // These residuals leave the line as it is, and 50 Pa is their centre: I = t × √(Σe² / 3) / √5.
  const residuals = [1, -2, 2, -2, 1];
  const size = Math.log(1 + percent / 100) / (3.182446 * Math.sqrt(14 / 3 / 5));
  const points = pointsOnLaw([-32, -40, -50, -62.5, -78.125]).map((one, index) => ({
    ...one,
    flowM3h: one.flowM3h * Math.exp(size * residuals[index]),
  }));
  const result = run(EIGHT, calmSeries(points));
  const interval = result.checks.find(({ id }) => id === 'interval');
  expect(gap(interval.value.value, percent)).toBeLessThan(1e-4);
  expect([interval.state, result.valid, result.ratingFactor]).toEqual([state, valid, 1]);
});

test.each([
  ['attma-tsl1', 'volume', 'volumeM3', 4000, 4000.1],
  ['jis-a-2201', 'wind', 'windMs', 3, 3.1],
])('%s, %s: both sides of the limit, and no value', (method, id, name, inside, outside) => {
  const stateAt = (value) => run(method, line(), { [name]: value }).checks.find((check) => check.id === id)?.state;
  expect([inside, outside, undefined].map(stateAt)).toEqual(['met', 'not-met', 'not-checked']);
});

test.each([
  [{}, 'met'],
  [{ fanPa: 30, ring: 'C' }, 'not-met'],
])('ATTMA with a second fan at %j on one point: %s', (second, state) => {
  const fan = 'minneapolis-3';
  const points = [20, 40, 60].map((pa) => ({
    buildingPa: -pa,
    fanPa: 2 * pa,
    ring: 'B',
    moreFans: [pa === 60 ? second : {}],
  }));
  const { checks } = run('attma-tsl1', calmSeries(points, { fan, moreFans: [{ fan }] }));
  expect(checks.find(({ id }) => id === 'fans')?.state).toBe(state);
});

test('JIS needs three runs, and its αA is the leakage area at 9.8 Pa', () => {
  const runs = (count) => analyseTest({ method: 'jis-a-2201', series: Array(count).fill(line()) });
  expect([runs(2).valid, runs(3).valid]).toEqual([false, true]);
  expect(gap(runs(3).series[0].jisN, 1 / 0.65)).toBeLessThan(1e-9);
  expect(gap(runs(3).jis.alphaACm2, 91.02)).toBeLessThan(0.01);
});

test.each([
  [40.1, 0, 505.06, 194.254, 0.2],
  [36, 141.6, 0, 141.6, 0.3],
  [34.78, 100, 0, 100, 0.3],
  [35, 100, 0, 100, 0.4],
  [115, 100, 0, 100, 1.2],
])('αA %d on %d m² and %d m³ gives S %d and C %d', (alphaA, floorM2, voidM3, s, c) => {
  expect(gap(jisResult(alphaA, floorM2, voidM3).effectiveFloorAreaM2, s)).toBeLessThan(0.001);
  expect(jisResult(alphaA, floorM2, voidM3).cCm2M2).toBe(c);
});

test('0.05 cfm/ft² on Phius’s example house is 1.08 air changes', () => {
  const sizes = { envelopeAreaM2: convert(6958, 'ft2', 'm2'), volumeM3: convert(19_387, 'ft3', 'm3') };
  const result = run(EIGHT, calmSeries([{ buildingPa: -50, flowM3h: convert(347.9, 'cfm', 'm3/h') }]), sizes);
  expect(gap(result.cfm50PerFt2, 0.05)).toBeLessThan(1e-9);
  expect(gap(result.cfm75PerFt2, 0.06508)).toBeLessThan(1e-5);
  expect(gap(result.n50, 1.0767)).toBeLessThan(1e-4);
});

test('fans add their flows, with own rings first and the room pressure off where asked', () => {
  const rings = [{ name: 'B', k: 10, exponent: 0.5, minFanPa: 101 }];
  const points = [{ buildingPa: -50, fanPa: 100, ring: 'b', moreFans: [{ fanPa: 450, ring: 'B' }] }];
  const result = run(
    SINGLE,
    calmSeries(points, { fan: 'minneapolis-3', rings, moreFans: [{ rings, subtractRoomPressure: true }] }),
  );
  expect(gap(convert(result.series[0].points[0].nominalFlowM3h, 'm3/h', 'cfm'), 300)).toBeLessThan(1e-9);
  expect(result.checks.find(({ id }) => id === 'fan-pressure')).toMatchObject({
    state: 'not-met',
    severity: 'warning',
  });
});
