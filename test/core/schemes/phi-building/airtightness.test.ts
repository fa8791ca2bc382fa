import { expect, test } from 'vitest';
import * as fields from '../../../../core/review/airtightness/fields.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { testScope } from '../../../../core/review/dwelling-tests/fields.ts';
import { listOf } from '../../../../core/review/project.ts';
import { addFinalTest } from '../../../../core/schemes/phi-building/samples/final-test.ts';
import { decide, house, outcomeOf, resultOf, textOf } from './support.ts';

const lastTest = (draft) => listOf(draft.project, fields.airtightnessTests.kind).at(-1);
const seriesOf = (draft) => listOf(draft.project, fields.testSeries.kind, lastTest(draft).id);
const FLOW_M3H = resultOf(house(), 'n50').comparison.value.value * 410;

function tested(n50, entries = {}, review = {}) {
  const draft = house(review);
  draft.set(lastTest(draft), { ...fields.test, ...testScope }, { volume: FLOW_M3H / n50, ...entries });
  return draft;
}

function retested(n50, entries) {
  const draft = house();
  addFinalTest(draft, { volumeM3: 410, envelopeM2: 392 }, n50);
  draft.set(lastTest(draft), fields.test, entries);
  return outcomeOf(draft, 'n50');
}

test.each([
  ['classic', 0.6, 'pass'],
  ['classic', 0.601, 'needs-decision'],
  ['classic', 0.649, 'needs-decision'],
  ['classic', 0.65, 'fail'],
  ['low-energy', 1, 'pass'],
  ['low-energy', 1.05, 'fail'],
  ['enerphit-plus', 1, 'pass'],
  ['enerphit-plus', 1.001, 'needs-decision'],
  ['enerphit-plus', 1.05, 'fail'],
])('%s with an n50 of %d: %s', (standard, n50, outcome) => {
  expect(outcomeOf(tested(n50, {}, { standard }), 'n50')).toBe(outcome);
});

test.each([
  [{ volume: null }, 'incomplete'],
  [{ volumeBasis: null }, 'incomplete'],
  [{ volumeBasis: 'internal' }, 'incomplete'],
  [{ volumeBasis: 'other' }, 'needs-decision'],
  [{ purpose: 'interim' }, 'incomplete'],
  [{ date: null }, 'incomplete'],
  [{ covers: 'dwelling' }, 'incomplete'],
  [{ taping: 'taped' }, 'needs-decision'],
  [{ method: 'astm-e779' }, 'needs-decision'],
  [{ date: '2026-03-03' }, 'needs-decision'],
])('a tight building whose test has %j: %s', (entries, outcome) => {
  expect(outcomeOf(tested(0.4, entries), 'n50')).toBe(outcome);
});

test('one direction is not enough, and an invalid test fails', () => {
  const oneWay = house();
  oneWay.changes.push(removeThing(seriesOf(oneWay)[1]));
  expect(outcomeOf(oneWay, 'n50')).toBe('incomplete');
  const windy = house();
  windy.set(seriesOf(windy)[0], fields.series, { baselineBeforePa: -6 });
  expect(outcomeOf(windy, 'n50')).toBe('fail');
  expect(textOf(windy, 'n50')).toContain('The test is not valid');
});

test('the latest final test governs, and neither a twin nor an interim test is hidden', () => {
  expect(retested(0.9, { date: '2025-10-20' })).toBe('pass');
  expect(retested(0.9, { date: '2025-10-21' })).toBe('fail');
  expect(retested(0.9, { date: '2025-10-22' })).toBe('fail');
  expect(retested(0.9, { date: '2025-10-20', purpose: 'interim' })).toBe('pass');
  expect(retested(0.9, { date: '2025-10-22', purpose: 'interim' })).toBe('needs-decision');
});

test('a pass that rests on an excluded point needs a decision', () => {
  const draft = tested(0.59);
  const stray = draft.add(fields.testPoints, { buildingPa: -48, flow: 300 }, seriesOf(draft)[0]);
  draft.set(stray, fields.point, { exclusionReason: 'A gust' });
  expect(outcomeOf(draft, 'n50')).toBe('needs-decision');
  expect(textOf(draft, 'n50')).toContain('excluded points put back');
});

test('a further doubt lapses the decision on rounding', () => {
  const draft = tested(0.62);
  decide(draft, 'n50');
  expect(outcomeOf(draft, 'n50')).toBe('pass');
  draft.set(lastTest(draft), testScope, { taping: 'taped' });
  expect(outcomeOf(draft, 'n50')).toBe('needs-decision');
});

test('a building that is leakier than PHPP assumed needs a decision', () => {
  expect(outcomeOf(tested(0.454), 'tested-n50')).toBe('pass');
  expect(outcomeOf(tested(0.456), 'tested-n50')).toBe('needs-decision');
});
