import { expect, test } from 'vitest';
import { measure } from '../../../../core/base/quantity.ts';
import { airtightnessTests, test as testFields } from '../../../../core/review/airtightness/fields.ts';
import { dwellings } from '../../../../core/review/building.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { sampling, shell, testScope } from '../../../../core/review/dwelling-tests/fields.ts';
import { listOf } from '../../../../core/review/project.ts';
import { compartments } from '../../../../core/schemes/phius-2021/lists.ts';
import { addMultipoint, addOnePoint, setDay } from '../../../fixtures/large-building.ts';
import { wordsOf } from '../support.ts';
import { house, missingKeys, replaceList, resultOf, REVIEW } from './support.ts';

const PLAN = { samplingPlan: 'resnet-2025', samplingApproval: 'Phius, 3 May', hasGarage: false };

/** Each shell is 1,000 ft², so 300 cfm is the limit. */
function block(count, method?) {
  const rows = Array.from({ length: count }, (_, index) => ({ name: `Flat ${index + 1}`, bedrooms: 1 }));
  const draft = replaceList(house({ housing: 'apartments' }), dwellings, rows);
  const flats = listOf(draft.project, dwellings.kind);
  for (const flat of flats) draft.set(flat, shell, { shellArea: measure(1000, 'ft2') });
  const add = (at, cfm, date = '2026-01-02', pa = -50) =>
    addOnePoint(draft, setDay(draft, date, method), flats[at], cfm, pa);
  return { draft, flats, add, judged: () => resultOf(draft, 'compartmentalisation') };
}

test.each([
  ['resnet-380-single', undefined, 300 / 1.1],
  ['resnet-380-single', 'airplus-2', 230 / 1.1],
  ['resnet-chapter-8', undefined, 300],
])('%s with the setting %s allows a reading of %d cfm', (method, compartmentLimit, cfm) => {
  const outcomes = [0.999, 1.001].map((share) => {
    const { draft, add, judged } = block(1, method);
    draft.set(REVIEW, compartments, { compartmentLimit });
    add(0, share * cfm);
    return judged().outcome;
  });
  expect(outcomes).toEqual(['pass', 'fail']);
});

test.each([
  [299, 'pass'],
  [301, 'fail'],
])('a multipoint test of %i cfm takes no factor: %s', (cfm, outcome) => {
  const { draft, flats, judged } = block(1);
  addMultipoint(draft, cfm, { covers: 'dwelling', dwelling: flats[0].id });
  expect(judged().outcome).toBe(outcome);
});

test('one result names the failing and the untested dwellings', () => {
  const { add, judged } = block(12);
  add(0, 200);
  add(1, 400);
  expect(judged().outcome).toBe('fail');
  expect(wordsOf(judged())).toContain('Flat 2 misses the limit of 0.300 cfm/ft²');
  expect(wordsOf(judged())).toMatch(/Tests of Flat 3, .*Flat 10, and 2 more/);
});

test('the latest test by date governs, whatever the order of entry', () => {
  const { add, judged } = block(1);
  add(0, 200, '2026-01-05');
  add(0, 400, '2026-01-04');
  expect(judged().outcome).toBe('pass');
  add(0, 400, '2026-01-05');
  expect(judged().outcome).toBe('fail');
});

test.each([
  ['too low a pressure', ({ add }) => add(0, 50, '2026-01-03', -10)],
  ['taping', ({ draft }, added) => draft.set(added, testScope, { taping: 'taped' })],
  ['no date', ({ draft }, added) => draft.set(added, testFields, { date: null })],
  ['no elevation', ({ draft }, added) => draft.set(added, testFields, { elevation: null })],
  ['no shell area', ({ draft, flats }) => draft.set(flats[0], shell, { shellArea: null })],
  ['only an interim test', ({ draft }, added) => draft.set(added, testFields, { purpose: 'interim' })],
  [
    'a later interim miss',
    ({ draft, add }) => draft.set(add(0, 400, '2026-02-01'), testFields, { purpose: 'interim' }),
  ],
  [
    'a later interim miss that lacks its elevation',
    ({ draft, add }) => draft.set(add(0, 400, '2026-02-01'), testFields, { purpose: 'interim', elevation: null }),
  ],
])('a dwelling does not pass with %s', (_name, spoil) => {
  const built = block(1);
  spoil(built, built.add(0, 200));
  expect(built.judged().outcome).toBe('incomplete');
});

test('removing a failed dwelling leaves its test to be accounted for', () => {
  const { draft, flats, add, judged } = block(2);
  add(0, 200);
  add(1, 400);
  draft.changes.push(removeThing(flats[1]));
  expect([judged().outcome, missingKeys(judged())]).toEqual(['incomplete', [testScope.dwelling.key]]);
});

test('100 dwellings pass with 28 tests under an approved plan, and a failure sets that back', () => {
  const { draft, add, judged } = block(100);
  draft.set(draft.building, sampling, PLAN);
  for (let at = 0; at < 27; at += 1) add(at, 200);
  expect(judged().outcome).toBe('incomplete');
  add(27, 200);
  expect(judged().outcome).toBe('pass');
  add(28, 400);
  add(28, 200);
  expect(judged().outcome).toBe('incomplete');
  expect(wordsOf(judged())).toContain('Flat 29 failed, so sampling has stopped: 3 more');
  for (const at of [29, 30, 31]) add(at, 200);
  expect(judged().outcome).toBe('pass');
  draft.set(draft.building, sampling, { samplingApproval: null, hasGarage: true });
  expect(missingKeys(judged())).toEqual([sampling.samplingApproval.key, shell.byGarage.key]);
});

test('a dwelling’s test is never the building’s, nor the reverse', () => {
  const { draft, flats, judged } = block(1);
  expect(judged().outcome).toBe('incomplete');
  replaceList(draft, airtightnessTests, []);
  addMultipoint(draft, 100, { covers: 'dwelling', dwelling: flats[0].id });
  addMultipoint(draft, 100, { dwelling: flats[0].id });
  expect([judged().outcome, resultOf(draft, 'airtightness').outcome]).toEqual(['pass', 'incomplete']);
});
