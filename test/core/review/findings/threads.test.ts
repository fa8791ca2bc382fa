import { describe, expect, test } from 'vitest';
import { model } from '../../../../core/product.ts';
import { resultAnchor, WHOLE_PROJECT } from '../../../../core/review/anchor.ts';
import { dwellings } from '../../../../core/review/building.ts';
import { removeThing, setCell } from '../../../../core/review/changes.ts';
import { checkAllowed } from '../../../../core/review/check-changes.ts';
import { Facts } from '../../../../core/review/facts.ts';
import { countUnsettled, findingBlockers } from '../../../../core/review/findings/blockers.ts';
import { comment, comments, finding, findings, round, rounds } from '../../../../core/review/findings/fields.ts';
import { numberOf, threadsOf } from '../../../../core/review/findings/thread.ts';
import { addRemark, addReplies } from '../../../../core/review/findings/write.ts';
import { listOf } from '../../../../core/review/project.ts';
import { close, draftOf, MOMENT, newProject, raise } from '../../../fixtures/findings.ts';

const ours = (sets, more = {}) => ({ side: 'reviewer', sets, ...more });
const theirs = (sets, more = {}) => ({ side: 'applicant', sets, text: 'Done', ...more });
const blockersOf = (draft, reviewId = 'one') => findingBlockers(new Facts(draft.project, reviewId));

test.each([
  ['no thread', [], 'open', 1],
  ['a reply', [ours('open'), theirs('answered')], 'answered', 1],
  ['closed', [ours('open'), ours('closed')], 'closed', 0],
  ['a comment after closing', [ours('closed'), ours('unchanged')], 'closed', 0],
  ['reopened', [ours('closed'), ours('open')], 'open', 1],
  ['waived', [ours('waived', { text: 'Why' })], 'waived', 0],
  ['waived with no reason', [ours('waived')], 'open', 1],
  ['closed by the applicant', [theirs('closed')], 'open', 1],
  ['closed by nobody', [{ sets: 'closed' }], 'open', 1],
  ['an entry with no state', [ours('closed'), { side: 'reviewer' }], 'open', 1],
  ['raised as not blocking', [ours('open', { blocking: false })], 'open', 0],
  ['unblocked with a reason', [ours('open'), ours('unchanged', { blocking: false, text: 'Why' })], 'open', 0],
  ['unblocked with none', [ours('open'), ours('unchanged', { blocking: false })], 'open', 1],
  ['unblocked by the applicant', [ours('open'), theirs('answered', { blocking: false })], 'answered', 1],
])('%s', (_name, entries, state, blockers) => {
  const draft = newProject();
  const raised = draft.add(findings);
  for (const entry of entries) draft.add(comments, entry, raised);
  expect(threadsOf(draft.project)[0].state).toBe(state);
  expect(blockersOf(draft)).toHaveLength(blockers);
  expect(countUnsettled(draft.project, WHOLE_PROJECT)).toBe(['open', 'answered'].includes(state) ? 1 : 0);
});

test('a finding on a rule or an item blocks its own review; any other blocks all', () => {
  const draft = newProject();
  for (const id of ['one', 'two']) draft.addReview(id);
  const flat = draft.add(dwellings);
  raise(draft, 'Rule', { anchor: resultAnchor('one', 'heat') });
  raise(draft, 'Item', { anchor: { thingId: flat.id, key: 'answer:one/list/item' } });
  const shared = [flat.id, 'unknown'].map((thingId) => raise(draft, 'Shared', { anchor: { thingId } }).id);
  expect(blockersOf(draft, 'one')).toHaveLength(4);
  expect(blockersOf(draft, 'two').map(({ target }) => target.thingId)).toEqual(shared);
});

test('the number of a removed finding is not given again', () => {
  const draft = newProject();
  raise(draft, 'First');
  const second = raise(draft, 'Second');
  draft.changes.push(removeThing(second));
  raise(draft, 'Third');
  expect(listOf(draft.project, findings.kind).map(numberOf)).toEqual(['1', '3']);
});

test('a late reply starts the next round, and leaves a settled finding settled', () => {
  const draft = newProject();
  const raised = [raise(draft, 'Open'), raise(draft, 'Closed')];
  addRemark(draft, raised[1], { text: '', sets: 'closed' }, MOMENT);
  close(draft);
  const next = draftOf(draft.project);
  addReplies(
    next,
    raised.map(({ id }) => ({ findingId: id, text: 'Done' })),
    MOMENT,
  );
  checkAllowed(model, draft.project, next.changes);
  expect(listOf(next.project, rounds.kind)).toHaveLength(2);
  expect(threadsOf(next.project).map(({ state }) => state)).toEqual(['answered', 'closed']);
});

describe('after a round is closed', () => {
  const draft = newProject();
  const sent = raise(draft, 'Sent');
  close(draft);
  const fresh = raise(draft, 'Fresh');
  const [closed, open] = listOf(draft.project, rounds.kind);
  const [sentEntry, freshEntry] = threadsOf(draft.project).map(({ entries }) => entries[0].thing);
  const attempt = (change) => () => checkAllowed(model, draft.project, [change]);

  test.each([
    ['its words', setCell(closed, round.words.key, 'New'), 'frozen.round'],
    ['reopening it', setCell(closed, round.closedAt.key, null), 'frozen.round'],
    ['its entry’s text', setCell(sentEntry, comment.text.key, 'New'), 'frozen.round'],
    ['removing its entry', removeThing(sentEntry), 'frozen.round'],
    ['moving an entry out', setCell(sentEntry, comment.round.key, open.id), 'frozen.round'],
    ['moving an entry in', setCell(freshEntry, comment.round.key, closed.id), 'frozen.round'],
    ['its finding’s title', setCell(sent, finding.title.key, 'New'), 'frozen.finding'],
    ['removing its finding', removeThing(sent), 'frozen.finding'],
    ['any number', setCell(fresh, finding.number.key, null), 'frozen.number'],
    ['any blocking flag', setCell(freshEntry, comment.blocking.key, false), 'frozen.blocking'],
    ['removing an entry with the flag', removeThing(freshEntry), 'frozen.blocking'],
    ['removing a round in use', removeThing(open), 'frozen.inUse'],
  ])('refused: %s', (_name, change, reason) => {
    expect(attempt(change)).toThrow(reason);
  });

  test.each([setCell(fresh, finding.title.key, 'New'), removeThing(fresh), setCell(open, round.words.key, 'New')])(
    'the open round’s $key can change',
    (change) => expect(attempt(change)).not.toThrow(),
  );
});
