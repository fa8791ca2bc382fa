import { expect, test } from 'vitest';
import { standingAgainst } from '../../../../core/physics/airtightness/against-limit.ts';
import { analyseTest } from '../../../../core/physics/airtightness/analyse.ts';
import { findImplausible } from '../../../../core/physics/airtightness/plausibility.ts';
import { secondOpinion } from '../../../../core/physics/airtightness/second-opinion.ts';
import { suggestRing } from '../../../../core/physics/airtightness/stray-ring.ts';
import { calmSeries, FIELD_TESTS, gap } from '../../../fixtures/airtightness.ts';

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

test('the interval against a limit, and the hole that has to go', () => {
  const against = (limit) => standingAgainst(ours, ours.n50, limit);
  expect([0.6, 0.61, 0.63, 0.64].map((limit) => against(limit).interval.straddles)).toEqual([false, true, true, false]);
  expect(against(0.62).excess).toBeUndefined();
  // 603.6 − 0.6 × 974.6 m³/h, through a hole at 0.611 × 9.113 m/s.
  expect(gap(against(0.6).excess.flowM3h, 18.85)).toBeLessThan(0.06);
  expect(gap(against(0.6).excess.holeCm2, 9.4)).toBeLessThan(0.05);
  expect(gap(against(0.6).excess.diameterM, 0.0346)).toBeLessThan(0.0002);
});
