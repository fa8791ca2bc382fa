import { expect, test } from 'vitest';
import { airtightnessTests, test as testFields } from '../../../../core/review/airtightness/fields.ts';
import { addTest } from '../../../../core/review/airtightness/new-test.ts';
import { dwellings } from '../../../../core/review/building.ts';
import { testScope } from '../../../../core/review/dwelling-tests/fields.ts';
import { surveyDwellings } from '../../../../core/review/dwelling-tests/survey.ts';
import { testing } from '../../../../core/schemes/klimahaus-2025/airtightness/fields.ts';
import { dwellingsToTest } from '../../../../core/schemes/klimahaus-2025/airtightness/method.ts';
import { klimahaus2025 } from '../../../../core/schemes/klimahaus-2025/index.ts';
import { addInstruments, addIsoTest } from '../../../../core/schemes/klimahaus-2025/samples/parts.ts';
import { GOLD, reviewOf, words } from './review.ts';

const R = { route: 'R', hasNewDwelling: false };

function report(draft, reportedN50, dwelling?, more = {}) {
  const added = addTest(draft, { date: '2026-05-04', reportedN50, ...more });
  if (dwelling) draft.set(added, testScope, { covers: 'dwelling', dwelling: dwelling.id });
  return added;
}

/** Each flat is its traits, with the n50 of its test if it has one. */
function blockOf(setting, rows) {
  const made = reviewOf({ dwellingCount: rows.length, hasAtticDwelling: false, ...setting });
  const flats = rows.map(({ n50, storey, ...traits }, at) => {
    const flat = made.set(made.draft.add(dwellings, { name: `Flat ${at + 1}`, storey }), traits);
    if (n50) report(made.draft, n50, flat);
    return flat;
  });
  const statuses = () => surveyDwellings(made.facts(), klimahaus2025.dwellingTesting).rows.map(({ status }) => status);
  return { ...made, flats, statuses };
}
const six = (...rows) => [...rows, {}, {}, {}, {}, {}, {}].slice(0, 6);

test('a second listed dwelling brings up the question that it raises', () => {
  const { facts, result } = blockOf({ dwellingCount: 1, hasAtticDwelling: null }, [{ n50: 1 }, {}]);
  expect(result('dwellings-to-test').missing.map(({ target }) => target.key)).toEqual([testing.hasAtticDwelling.key]);
  expect(facts().shows(testing.hasAtticDwelling)).toBe(true);
});

test('table 8', () => {
  expect([1, 5, 6, 10, 11, 15, 16, 22, 23, 500].map(dwellingsToTest)).toEqual([1, 1, 2, 2, 3, 3, 4, 4, 5, 5]);
});

test.each([
  ['n50', GOLD, 0.7, 'pass'],
  ['n50', GOLD, 0.71, 'fail'],
  ['n50', { ...GOLD, ge: 45 }, 0.71, 'fail'],
  ['n50', { egh: 50 }, 1.6, 'pass'],
  ['n50', { egh: 11 }, 1.61, 'fail'],
  ['n50', { egh: 51 }, 9, 'not-applicable'],
  ['n50', { use: 'hotel' }, 9, 'not-applicable'],
  ['n50', { egh: null }, 0.3, 'incomplete'],
  ['n50-renovation', R, 3, 'pass'],
  ['n50-renovation', R, 3.01, 'needs-decision'],
  ['n50-renovation', R, 3.1, 'needs-decision'],
  ['n50-renovation', R, 3.11, 'fail'],
  ['n50-renovation', { ...R, use: 'hotel' }, 3.11, 'fail'],
  ['n50-renovation', R, undefined, 'incomplete'],
  ['n50-renovation-noted', { ...R, route: 'S' }, undefined, 'not-applicable'],
  ['n50-renovation-noted', { ...R, route: 'S' }, 4, 'fail'],
  ['n50-new-dwelling', { ...R, hasNewDwelling: true }, 1.7, 'fail'],
])('%s of a house with %o at %s: %s', (id, setting, n50, outcome) => {
  const { draft, result } = reviewOf(setting);
  if (n50) report(draft, n50);
  expect(result(id).outcome).toBe(outcome);
});

test('the mean is judged, and carries a flat above the limit', () => {
  const carried = blockOf({}, six({ n50: 1.2 }, { n50: 2 }));
  expect([carried.result('n50').outcome, ...carried.statuses().slice(0, 3)]).toEqual([
    'pass',
    'passed',
    'passed',
    'spared',
  ]);
  const missed = blockOf({}, six({ n50: 1.22 }, { n50: 2 }));
  expect([missed.result('n50').outcome, ...missed.statuses().slice(0, 2)]).toEqual(['fail', 'passed', 'failed']);
  report(missed.draft, 1.5, missed.flats[1], { date: '2026-06-01' });
  expect(missed.result('n50').outcome).toBe('pass');
});

test('it proposes the attic and another storey, and waits for them', () => {
  const rows = [{ storey: '1' }, { storey: '0' }, { storey: '0' }, { storey: '1', inAttic: true }, {}, {}];
  const { draft, flats, statuses, result } = blockOf({}, rows);
  expect(statuses()).toEqual(['spared', 'proposed', 'spared', 'proposed', 'spared', 'spared']);
  for (const flat of flats.slice(0, 2)) report(draft, 1, flat);
  expect([result('n50').outcome, result('dwellings-to-test').outcome]).toEqual(['incomplete', 'incomplete']);
  expect(words(result('dwellings-to-test'))).toMatch(/in the attic[^]*Proposed: Flat 4/);
  report(draft, 1, flats[3]);
  expect([result('n50').outcome, result('dwellings-to-test').outcome]).toEqual(['pass', 'pass']);
});

test('a tight new flat stands in neither for the old ones nor for the whole building', () => {
  const { draft, review, set, result } = blockOf(R, six({ n50: 1, newlyBuilt: true }, { n50: 1, newlyBuilt: true }));
  expect(result('n50-renovation').outcome).toBe('incomplete');
  set(review, { wholeBuildingConsent: 'Agency, 2 May' });
  report(draft, 4, undefined, { date: '2026-04-01' });
  expect([result('n50-renovation').outcome, result('n50-new-dwelling').outcome]).toEqual(['fail', 'pass']);
});

test('a block is tested whole only with consent', () => {
  const { draft, review, set, result } = blockOf({}, six());
  report(draft, 1);
  expect(result('n50').outcome).toBe('incomplete');
  set(review, { wholeBuildingConsent: 'Agency, 2 May' });
  expect(result('n50').outcome).toBe('pass');
});

test.each([
  [[{ n50: 3 }, { n50: 1.5, newlyBuilt: true }], 'pass'],
  [[{ n50: 2 }, { n50: 1.6, newlyBuilt: true }], 'needs-decision'],
  [[{ n50: 2 }, { n50: 1.61, newlyBuilt: true }], 'fail'],
  [[{}, { n50: 1, newlyBuilt: true }], 'incomplete'],
  [[{ n50: 2 }, { newlyBuilt: true }], 'incomplete'],
])('an old and a new flat, %o: %s', (rows, outcome) => {
  expect(blockOf(R, rows).result('n50-new-dwelling').outcome).toBe(outcome);
});

test.each([
  ['unfinished', { reportedN50: null }],
  ['of another standard', { method: 'resnet-380' }],
  ['undated', { date: null }],
])('a third test that is %s cannot be left out of the mean', (_name, more) => {
  const { draft, flats, result } = blockOf({}, six({ n50: 1 }, { n50: 1 }));
  report(draft, 5, flats[2], more);
  expect(result('n50').outcome).toBe('incomplete');
});

test('a later interim miss reopens the result, and tape leaves it to the reviewer', () => {
  const { draft, result } = reviewOf();
  draft.set(report(draft, 1), testScope, { taping: 'taped' });
  expect(result('n50').outcome).toBe('needs-decision');
  report(draft, 2, undefined, { purpose: 'interim', date: '2026-06-01' });
  expect(result('n50').outcome).toBe('incomplete');
});

test('readings govern, and a report on the other side of the limit needs a decision', () => {
  const { draft, facts, result } = reviewOf();
  addIsoTest(draft, addInstruments(draft), { name: 'Final', date: '2026-09-22', volumeM3: 400, n50: 1.8 });
  expect(result('n50')).toMatchObject({ outcome: 'fail', comparison: { value: { value: expect.closeTo(1.8, 1) } } });
  draft.set(facts().list(airtightnessTests)[0], testFields, { reportedN50: 1.5 });
  expect(result('n50').outcome).toBe('needs-decision');
});

test.each([
  ['tight', 'none', 'pass'],
  ['tight', 'leaky', 'fail'],
  ['none', 'none', 'not-applicable'],
  ['tight', null, 'incomplete'],
])('kept boxes %s and doors %s: %s', (keptShutterBoxes, keptDoors, outcome) => {
  expect(reviewOf({ ...R, keptShutterBoxes, keptDoors }).result('kept-parts').outcome).toBe(outcome);
});
