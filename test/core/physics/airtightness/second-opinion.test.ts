import { expect, test } from 'vitest';
import { standingAgainst } from '../../../../core/physics/airtightness/against-limit.ts';
import { analyseTest } from '../../../../core/physics/airtightness/analyse.ts';
import { findImplausible } from '../../../../core/physics/airtightness/plausibility.ts';
import { secondOpinion } from '../../../../core/physics/airtightness/second-opinion.ts';
import { suggestRing } from '../../../../core/physics/airtightness/stray-ring.ts';
import { calmSeries, FIELD_TESTS, gap, pointsOnLaw } from '../../../fixtures/airtightness.ts';

const H1 = { ...FIELD_TESTS.H1, method: 'iso-9972', envelopeAreaM2: 700, floorAreaM2: 330 };
const ours = analyseTest(H1);
const slipped = (change) => analyseTest({ ...H1, series: [{ ...H1.series[0], ...change }] }).q50M3h;
const printed = (id, value, digits) => ({ id, value: Number(value.toFixed(digits)), halfStep: 0.5 / 10 ** digits });
const q50 = (value) => printed('q50', value, 1);
const n50 = (value) => printed('n50', value, 3);
const corrected = ours.series[0].points.map((one) => ({ buildingPa: one.buildingPa, flowM3h: one.correctedFlowM3h }));

test.each([
  [{ id: 'fit' }, [q50(analyseTest({ ...H1, fit: 'flow-squared' }).q50M3h)]],
  [{ id: 'method', method: 'astm-e779' }, [q50(568.7)]],
  [{ id: 'method', method: 'hot2000' }, [printed('n50', 0.6395, 4)]],
  [{ id: 'baseline-left-out' }, [q50(slipped({ baselineBeforePa: 0, baselineAfterPa: 0 }))]],
  [{ id: 'baseline-twice' }, [q50(slipped({ baselineBeforePa: -2.4, baselineAfterPa: -2.8 }))]],
  [{ id: 'density-left-out' }, [q50(slipped({ indoorC: 20, outdoorC: 20 }))]],
  [{ id: 'density-twice' }, [q50(slipped({ points: corrected }))]],
  [{ id: 'factor-misapplied' }, [q50(ours.q50M3h * 1.1)]],
  [{ id: 'cfm-as-m3h' }, [n50(ours.n50 / 1.699)]],
  [{ id: 'm3h-as-cfm' }, [n50(ours.n50 * 1.699)]],
  [{ id: 'q50-for-n50' }, [n50(ours.qE50)]],
  [{ id: 'floor-area' }, [printed('qE50', ours.qF50, 2)]],
  [{ id: 'other-size' }, [n50(ours.q50M3h / 1200)]],
  [{ id: 'implied-volume' }, [n50(ours.q50M3h / 1300), q50(ours.q50M3h)]],
  [{ id: 'ls-as-m3h' }, [q50(603.6 / 3.6)]],
  [{ id: 'n50-for-q50' }, [printed('qE50', 0.6194, 3)]],
  [{ id: 'n50-for-q50' }, [printed('q50', 0.6194, 3)]],
  [{ id: 'per-area-for-flow' }, [printed('q50', 603.6 / 700, 3)]],
  [{ id: 'implied-area', value: expect.closeTo(850, 0) }, [printed('qE50', 603.6 / 850, 3), q50(603.6)]],
])('a planted %j is named', (cause, reported) => {
  const [opinion] = secondOpinion(H1, reported, [{ kind: 'volumeM3', value: 1200, label: 'Gross' }]);
  expect(opinion.causes).toMatchObject([{ cause }]);
});

test.each([
  ['factor-left-out', 1000],
  ['factor-twice', 1210],
])('%s on a single point', (id, value) => {
  const input = { method: 'resnet-380-single', series: [calmSeries([{ buildingPa: -50, flowM3h: 1000 }])] };
  expect(secondOpinion(input, [q50(value)])[0].causes.map(({ cause }) => cause.id)).toContain(id);
});

// 30 × 50^0.65 is 381.5 m³/h, and 36 × 50^0.65 is 457.8.
const onLaw = (coefficient = 30, exponent = 0.65) => calmSeries(pointsOnLaw(undefined, exponent, coefficient));
const blowing = (series) => ({
  ...series,
  direction: 'pressurisation',
  points: series.points.map((one) => ({ ...one, buildingPa: -one.buildingPa })),
});
const causesOf = (input, reported) => secondOpinion(input, [reported])[0].causes.map(({ cause }) => cause);

test.each([
  [0, 381.5],
  [1, 457.8],
])('a report of series %d alone is named', (seriesIndex, value) => {
  const input = { method: 'iso-9972', series: [onLaw(), blowing(onLaw(36))] };
  expect(causesOf(input, q50(value))).toEqual([{ id: 'one-series', seriesIndex }]);
});

test('a report that kept an excluded point is named', () => {
  // At the others' geometric mean, 1.2⁶ times the flow lifts the line through six points by 1.2 and leaves its slope.
  const stray = { buildingPa: -20, flowM3h: 30 * 20 ** 0.65 * 1.2 ** 6, excluded: true };
  const series = calmSeries([...pointsOnLaw([-8, -10, -20, -40, -50]), stray]);
  expect(causesOf({ method: 'iso-9972', series: [series] }, q50(457.8))).toEqual([{ id: 'all-points' }]);
});

test('a C without the voids is named', () => {
  // αA is 91.02 cm², and S is 100 + 52 / 2.6 m².
  const input = { method: 'jis-a-2201', floorAreaM2: 100, voidVolumeM3: 52, series: [onLaw(), onLaw(), onLaw()] };
  expect(secondOpinion(input, [printed('c', 0.76, 2)])[0].agrees).toBe(true);
  expect(causesOf(input, printed('c', 0.91, 3))).toEqual([{ id: 'voids-left-out' }]);
});

test('agreement goes by the printed digits, and no cause is made up', () => {
  const agrees = (value, digits) => secondOpinion(H1, [printed('n50', value, digits)])[0].agrees;
  expect([agrees(0.6, 1), agrees(0.62, 2), agrees(0.62, 3)]).toEqual([true, true, false]);
  expect(secondOpinion(H1, [q50(480)])[0]).toMatchObject({ causes: [], closerFit: { fit: 'flow-squared' } });
});

test.each(Object.keys(FIELD_TESTS))('%s has a wrong ring only if it is H6', (name) => {
  const input = { ...FIELD_TESTS[name], method: 'iso-9972' };
  const found = suggestRing(input, input.series[0], analyseTest(input).series[0]);
  expect(found && [found.pointIndex, found.ring, found.typed]).toEqual(name === 'H6' ? [0, 'A', 'C'] : undefined);
});

test.each([
  [{}, []],
  [{ volumeM3: 20, floorAreaM2: 8 }, ['n50']],
  [{ envelopeAreaM2: 476 }, []],
  [{ envelopeAreaM2: 475 }, ['envelope']],
  [{ floorAreaM2: 542 }, ['height']],
])('implausible with %j: %j', (change, names) => {
  const input = { ...H1, ...change };
  expect(findImplausible(input, analyseTest(input)).map(({ id }) => id.split('.').at(-1))).toEqual(names);
});

const Q50 = 30 * 50 ** 0.65;
const indoors = (indoorC) => ({ series: [{ ...onLaw(), indoorC }] });
const apartBy = (percent) => ({ series: [onLaw(100 - percent / 2), blowing(onLaw(100 + percent / 2))] });

test.each([
  ['n50', 0.05, 0.049, (n) => ({ volumeM3: Q50 / n })],
  ['n50', 30, 30.1, (n) => ({ volumeM3: Q50 / n })],
  ['qE50', 0.05, 0.049, (q) => ({ envelopeAreaM2: Q50 / q })],
  ['qE50', 40, 40.1, (q) => ({ envelopeAreaM2: Q50 / q })],
  ['height', 1.8, 1.79, (m) => ({ volumeM3: 100 * m, floorAreaM2: 100 })],
  ['height', 20, 20.1, (m) => ({ volumeM3: 100 * m, floorAreaM2: 100 })],
  ['indoor', -15, -15.1, indoors],
  ['indoor', 45, 45.1, indoors],
  ['exponent', 0.45, 0.449, (n) => ({ series: [onLaw(30, n)] })],
  ['exponent', 1, 1.001, (n) => ({ series: [onLaw(30, n)] })],
  ['directions', 25, 25.1, apartBy],
])('%s is plausible at %d and not at %d', (name, inside, outside, withValue) => {
  const namesAt = (value) => {
    const input = { method: 'iso-9972', series: [onLaw()], ...withValue(value) };
    return findImplausible(input, analyseTest(input)).map(({ id }) => id.split('.').at(-1));
  };
  expect([namesAt(inside), namesAt(outside)]).toEqual([[], [name]]);
});

test('the interval against a limit, and the hole that has to go', () => {
  const against = (limit) => standingAgainst(ours, ours.n50, limit);
  expect([0.6, 0.61, 0.63, 0.64].map((limit) => against(limit).interval.straddles)).toEqual([false, true, true, false]);
  expect(against(0.62).excess).toBeUndefined();
  // 603.6 − 0.6 × 974.6 m³/h, through a hole at 0.611 × 9.113 m/s.
  expect(gap(against(0.6).excess.flowM3h, 18.85)).toBeLessThan(0.06);
  expect(gap(against(0.6).excess.holeCm2, 9.4)).toBeLessThan(0.05);
  expect(gap(against(0.6).excess.diameterM, 0.0346)).toBeLessThan(0.0002);
});
