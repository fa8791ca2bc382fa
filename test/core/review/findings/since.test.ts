import { expect, test } from 'vitest';
import { quantity } from '../../../../core/base/quantity.ts';
import { verbatim } from '../../../../core/base/texts.ts';
import { model } from '../../../../core/product.ts';
import { building, dwellings } from '../../../../core/review/building.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { openRound } from '../../../../core/review/findings/rounds.ts';
import { differencesBetween } from '../../../../core/review/findings/since.ts';
import { currentState, readSnapshot, writeSnapshot } from '../../../../core/review/findings/snapshot.ts';
import { newProject, raise, words } from '../../../fixtures/findings.ts';
import { sampleContents } from '../../../fixtures/store.ts';

const lines = (differences) =>
  differences.map(({ label, from = '', to }) => [label, from, to].map((part) => words.text(part)).join('|'));

test('changes are net, long additions make one line, and findings are left out', () => {
  const draft = newProject();
  const gone = draft.add(dwellings, { name: 'Attic' });
  const before = currentState(model, draft.project);
  draft.set(draft.building, building, { name: 'Other', client: 'A' });
  draft.set(draft.building, building, { name: 'Elm Street', client: 'B' });
  draft.changes.push(removeThing(gone));
  for (let count = 0; count < 6; count += 1) draft.add(dwellings, { bedrooms: 2 });
  raise(draft, 'No input');
  expect(lines(differencesBetween(model, before, currentState(model, draft.project)).inputs)).toEqual([
    'Applicant|Empty|B',
    'Dwellings||6 added',
    'Dwellings, Attic||Removed',
  ]);
});

test.each([
  ['pass', 40, []],
  ['pass', 40.2, ['R1 Fan|Pass, 40.0\u00a0W|Pass, 40.2\u00a0W']],
  ['fail', 60, ['R1 Fan|Pass, 40\u00a0W against 50\u00a0W|Fail, 60\u00a0W against 50\u00a0W']],
])('a result of 40 W that is now %s at %d W', (outcome, watts, expected) => {
  const rule = { id: 'fan', code: 'R1', title: verbatim('Fan'), limit: quantity(50, 'W') };
  const { project } = newProject();
  const state = (result) => ({ project, reviews: [{ schemeId: 'one', results: [{ ...rule, ...result }] }] });
  const before = state({ outcome: 'pass', value: quantity(40, 'W') });
  const after = state({ outcome, value: quantity(watts, 'W') });
  expect(lines(differencesBetween(model, before, after).results)).toEqual(expected);
});

test('a stored record differs in nothing from its project, and a damaged one is refused', () => {
  const draft = newProject();
  raise(draft, 'Any');
  const state = currentState(model, sampleContents().project);
  const signer = { reviewerName: '', reviewerCredential: '', officeName: '', officeAddress: '' };
  const bytes = writeSnapshot({ ...state, signer, appVersion: '1' });
  const read = (stored) => readSnapshot(draft.project, openRound(draft.project), () => stored);
  expect(read(bytes).reviews[0].results.length).toBeGreaterThan(5);
  expect(differencesBetween(model, read(bytes), state)).toEqual({ results: [], inputs: [] });
  expect(() => read(bytes.slice(0, -9))).toThrow('snapshot.unreadable');
});
