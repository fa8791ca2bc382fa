import { expect, test } from 'vitest';
import { rounds } from '../../../../../core/review/findings/fields.ts';
import { contract } from '../../../../../core/schemes/phius-2021/process/contract.ts';
import { submissions, submissionsWorksheet } from '../../../../../core/schemes/phius-2021/process/submissions.ts';
import { dueDatesOf } from '../../../../../core/schemes/phius-2021/process/timeline.ts';
import { isListUse } from '../../../../../core/review/topic.ts';
import { factsOf, figures, judged, noteKinds, reviewsWith } from '../readiness/support.ts';
import { REVIEW } from '../support.ts';

const review = reviewsWith(contract);
const MONDAY = { kind: 'design' as const, day: '2024-01-01', number: 1, expedited: false, thin: false };

test.each([
  [{}, '01-22 02-12 02-26'],
  [{ number: 2 }, '01-15 01-29 02-12'],
  [{ number: 3 }, '01-01 01-15 01-29'],
  [{ number: 4 }, '01-01 01-08 01-15'],
  [{ expedited: true }, '01-01 01-08 01-15'],
  [{ thin: true }, '02-05 02-26 03-11'],
  [{ kind: 'final', thin: true }, '01-01 01-08 01-15'],
  [{ kind: 'documents' }, '01-01 01-04 01-04'],
  [{ kind: 'documents', day: '2024-01-03' }, '01-03 01-08 01-08'],
  [{ kind: 'documents', day: '2024-01-06' }, '01-06 01-10 01-10'],
  [{ day: '9999-12-30' }, '12-31 12-31 12-31'],
] as const)('%j: upload, first and last day of feedback are %s', (change, expected) => {
  const days = Object.values(dueDatesOf({ ...MONDAY, ...change }));
  expect(days.map((day) => day.slice(5)).join(' ')).toBe(expected);
});

test('rounds are counted by date within their kind', () => {
  const draft = review();
  const second = draft.add(submissions, { kind: 'design', submitted: '2024-04-01' }, REVIEW);
  draft.add(submissions, { kind: 'final', submitted: '2024-02-01' }, REVIEW);
  draft.add(submissions, { kind: 'design', submitted: '2024-01-01' }, REVIEW);
  expect(figures(draft, submissions.kind, second)).toEqual({
    'Upload by': 'Apr 15, 2024',
    'Feedback from': 'Apr 29, 2024',
    'Feedback by': 'May 13, 2024',
  });
});

test.each([
  [{ answered: '2024-02-26' }, 'pass'],
  [{ answered: '2024-02-27' }, 'fail'],
  [{ answered: '2024-02-27', pace: 'thin' }, 'pass'],
  [{ answered: '2024-01-16', pace: 'expedited' }, 'fail'],
  [{ answered: '2024-01-29', pace: 'expedited-thin' }, 'pass'],
  [{ answered: '2023-12-31' }, 'incomplete'],
  [{}, 'incomplete'],
] as const)('a first design round with %j: %s, as advice', (entries, outcome) => {
  const draft = review();
  draft.add(submissions, { kind: 'design', submitted: '2024-01-01', ...entries }, REVIEW);
  expect(judged(draft, 'review-timeline')).toMatchObject({ outcome, binding: false });
});

test('closing the round of findings is the feedback, and a submission before registration is flagged', () => {
  const draft = review({ contractDate: '2023-12-01', invoicePaid: '2024-01-02' });
  const round = draft.add(rounds, { date: '2024-02-01' });
  draft.add(submissions, { kind: 'design', submitted: '2024-01-01', round: round.id }, REVIEW);
  expect(judged(draft, 'review-timeline').outcome).toBe('incomplete');
  draft.set(round, rounds.fields, { closedAt: '2024-02-20T15:00:00.000Z' });
  const result = judged(draft, 'review-timeline');
  expect([result.outcome, noteKinds(result)]).toEqual(['pass', ['warning']]);
});

test('each round of findings gets one submission', () => {
  const draft = review({ designCertified: '2024-06-01' });
  const ids = ['2024-02-01', '2025-03-01'].map((date) => draft.add(rounds, { date }).id);
  const { propose } = submissionsWorksheet.parts.find(isListUse);
  propose.add(draft, factsOf(draft));
  propose.add(draft, factsOf(draft));
  const facts = factsOf(draft);
  const { kind, round } = submissions.fields;
  expect(facts.list(submissions).map((thing) => [facts.at(thing).get(kind), facts.at(thing).get(round)])).toEqual([
    ['design', ids[0]],
    ['final', ids[1]],
  ]);
});
