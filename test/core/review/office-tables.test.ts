import { expect, test } from 'vitest';
import { measure } from '../../../core/base/quantity.ts';
import { model } from '../../../core/product.ts';
import { removeThing, setCell } from '../../../core/review/changes.ts';
import { checkChanges } from '../../../core/review/check-changes.ts';
import { confirmation } from '../../../core/review/office-tables/fields.ts';
import { differingEntries, differs, officeVersion, stateOf } from '../../../core/review/office-tables/state.ts';
import { confirmTable, takeTable } from '../../../core/review/office-tables/write.ts';
import { emptyProject } from '../../../core/review/project.ts';
import { LIMITS, limitsTable as table } from '../../../core/schemes/phi-building/limits.ts';
import { house, outcomeOf, textOf } from '../schemes/phi-building/support.ts';
import { draftOf } from '../schemes/support.ts';

const GIVEN = { by: 'Reviewer', at: '2026-01-05T12:00:00.000Z', document: 'Criteria', version: '10c' };
const CAVEAT = 'to be confirmed against PHI’s criteria';
const PER = LIMITS.per.entries.plus;
const tableOf = (draft) => officeVersion(draft.project, table);
const standing = (draft) => stateOf(table, tableOf(draft)).state;

function edit(draft, { field }, decimal) {
  draft.changes.push(setCell(tableOf(draft), field.key, decimal === null ? null : measure(decimal, field.unit)));
}

function confirmedLibrary() {
  const library = draftOf();
  confirmTable(library, table, GIVEN);
  return library;
}

test('a confirmation can be stored, and a limit that cannot be is refused', () => {
  const library = confirmedLibrary();
  expect(standing(draftOf())).toBe('unconfirmed');
  expect(standing(library)).toBe('confirmed');
  expect(checkChanges(model, emptyProject('project'), library.changes)).toEqual(library.project);
  edit(library, PER, '-1');
  expect(() => checkChanges(model, emptyProject('project'), library.changes)).toThrow();
});

test.each([
  ['a changed limit', (draft) => edit(draft, PER, '44')],
  ['an emptied limit', (draft) => edit(draft, PER, null)],
  ['a filled blank', (draft) => edit(draft, LIMITS.retrofitDemand.entries.hot, '15')],
  ['another version', (draft) => draft.set(tableOf(draft), confirmation, { version: '11' })],
])('%s lapses the confirmation', (_name, change) => {
  const library = confirmedLibrary();
  change(library);
  expect(standing(library)).toBe('lapsed');
  const project = house();
  takeTable(project, table, tableOf(library));
  expect(textOf(project, 'heating')).toContain(CAVEAT);
  expect(outcomeOf(project, 'limits-confirmed')).toBe('incomplete');
});

test('a project keeps its copy until it takes the office’s table over', () => {
  const library = confirmedLibrary();
  const project = house();
  expect(differs(table, tableOf(project), tableOf(draftOf()))).toBe(false);
  expect(differs(table, tableOf(project), tableOf(library))).toBe(true);
  edit(library, PER, '20');
  confirmTable(library, table, GIVEN);
  expect(differingEntries(table, tableOf(project), tableOf(library))).toEqual([PER]);
  expect(outcomeOf(project, 'per')).toBe('pass');

  takeTable(project, table, tableOf(library));
  expect(differs(table, tableOf(project), tableOf(library))).toBe(false);
  expect(outcomeOf(project, 'per')).toBe('fail');
  expect(textOf(project, 'per')).not.toContain(CAVEAT);
  expect(textOf(project, 'limits-confirmed')).toContain('Confirmed by Reviewer on Jan 5, 2026 against Criteria, 10c.');

  takeTable(project, table);
  expect(standing(project)).toBe('unconfirmed');
});

test('nothing passes on a blank limit, or without a copy', () => {
  const project = house();
  edit(project, LIMITS.overheating.entries.all, null);
  expect(outcomeOf(project, 'overheating')).toBe('incomplete');
  project.changes.push(removeThing(tableOf(project)));
  expect(outcomeOf(project, 'heating')).toBe('incomplete');
});
