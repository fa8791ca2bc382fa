import { expect, test } from 'vitest';
import { addTest } from '../../../../core/review/airtightness/new-test.ts';
import { dwellings } from '../../../../core/review/building.ts';
import { setCell } from '../../../../core/review/changes.ts';
import { itemGroups } from '../../../../core/review/checklist.ts';
import { testScope } from '../../../../core/review/dwelling-tests/fields.ts';
import { addJunction } from '../../../../core/review/junctions/build.ts';
import { junction } from '../../../../core/review/junctions/fields.ts';
import { decisionKey } from '../../../../core/review/result.ts';
import { overrides } from '../../../../core/schemes/klimahaus-2025/class/fields.ts';
import { klimahaus2025 } from '../../../../core/schemes/klimahaus-2025/index.ts';
import { reviewOf, words } from './review.ts';

function decide({ draft, review, result }, ruleId, outcome) {
  const { id, decisionBasis: basis } = result(ruleId);
  draft.changes.push(setCell(review, decisionKey(id), { outcome, basis, by: 'R', reason: 'Ruling' }));
}

// With c = 1.1, GPE is in the better class only if the degree days scale its limit.
const COLD = { siteHgt: 3080, zone: 'F', coldestMonth: -2 };
const B_OR_C = { ...COLD, route: 'R', constraint: 'none', gpe: 210 };

test.each([
  [undefined, 'incomplete'],
  ['fail', 'incomplete'],
  ['pass', 'pass'],
])('between classes B and C, with K1 decided as %s, the seal is %s', (decided, outcome) => {
  const made = reviewOf(B_OR_C);
  if (decided) decide(made, 'class', decided);
  expect(made.result('seal-class').outcome).toBe(outcome);
});

test('the reviewer who takes the other reading overrides the limit, and the seal follows', () => {
  const made = reviewOf(B_OR_C);
  decide(made, 'class', 'fail');
  made.draft.add(overrides, { indicator: 'gpe', class: 'B', limit: 200, reason: 'Ruling' }, made.review);
  expect(['class', 'seal-class'].map((id) => made.result(id).outcome)).toEqual(['pass', 'fail']);
});

test('a doubt between classes A and B does not hold up the seal', () => {
  const { result } = reviewOf({ ...B_OR_C, gpe: 160 });
  expect(['class', 'seal-class'].map((id) => result(id).outcome)).toEqual(['needs-decision', 'pass']);
});

test('a junction waits where only another reading would make the building Gold', () => {
  const made = reviewOf({ ...COLD, siteHgt: 2520, egh: 10, gpe: 95, mechanical: true, maxAirChange: 0.5 });
  made.set(addJunction(made.draft, { submittedSurfaceC: 14 }), { proof: 'calculation' });
  expect(made.result('surface').outcome).toBe('incomplete');
  decide(made, 'class', 'pass');
  expect(made.result('surface').outcome).toBe('pass');
});

test('a decision on a point bridge lapses with its χ', () => {
  const made = reviewOf({ route: 'S' });
  const anchor = made.set(addJunction(made.draft, { view: 'three-d', submittedChi: 0.01 }), { work: 'untouched' });
  decide(made, 'bridge', 'pass');
  expect(made.result('bridge').outcome).toBe('pass');
  made.draft.set(anchor, junction, { submittedChi: 0.4 });
  expect(made.result('bridge').outcome).toBe('needs-decision');
});

test.each([
  ['n50', { route: 'N' }, 1, 'taped'],
  ['n50-renovation', { route: 'R', hasNewDwelling: false }, 3.05, undefined],
])('a decision on %s lapses when a further test turns out to be taped', (id, setting, reportedN50, taping) => {
  const made = reviewOf({ ...setting, dwellingCount: 2, hasAtticDwelling: false });
  const [, second] = ['A', 'B'].map((name) => {
    const added = addTest(made.draft, { date: '2026-05-04', reportedN50 });
    if (name === 'A') made.draft.set(added, testScope, { taping });
    made.draft.set(added, testScope, { covers: 'dwelling', dwelling: made.draft.add(dwellings, { name }).id });
    return added;
  });
  decide(made, id, 'pass');
  expect(made.result(id).outcome).toBe('pass');
  made.draft.set(second, testScope, { taping: 'taped' });
  expect(made.result(id).outcome).toBe('needs-decision');
  expect(words(made.result(id))).toContain('B was taped');
});

test('a final check before the works is a slip to mend', () => {
  const { result } = reviewOf({ receivedOn: '2025-01-10', worksBeganOn: '2026-03-01', finalCheckOn: '2025-11-01' });
  expect(result('application-lapse').outcome).toBe('incomplete');
});

test.each(['N', 'S', 'R'])('on route %s the dwelling tests are headed by n50 and the sample', (route) => {
  const { results, facts } = reviewOf({ route });
  expect(klimahaus2025.dwellingTesting.headerRuleIds.flatMap(results)).toHaveLength(2);
  const items = klimahaus2025.checklists.flatMap((list) => itemGroups(list, facts())).flatMap((group) => group.items);
  // Route S notes a moisture proof that is lacking, so no item may insist on it.
  expect(items.some(({ id }) => id === 'moisture')).toBe(route !== 'S');
});
