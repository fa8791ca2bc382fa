import { expect, test } from 'vitest';
import { describeBlocker } from '../../../../../core/review/blockers.ts';
import { evaluate } from '../../../../../core/review/evaluate.ts';
import { envelopeTopic } from '../../../../../core/schemes/phius-2021/envelope/index.ts';
import { phius2021 } from '../../../../../core/schemes/phius-2021/index.ts';
import { us } from '../../support.ts';
import { gaps, reviewOf } from './support.ts';

test.each(['phius-house', 'phius-block', 'phius-office', 'phius-cottage'])('%s meets every envelope rule', (id) => {
  const review = reviewOf(id);
  const outcomes = envelopeTopic.rules.flatMap((rule) => review.outcome(rule.id) ?? []);
  expect(new Set(outcomes)).toEqual(new Set(['pass']));
});

test('comment 5 on the real project: B3 is incomplete, and names the undecided roof', () => {
  const review = reviewOf('phius-apartments');
  const result = review.result('hybrid-roofs');
  expect(result).toMatchObject({ code: 'B3', outcome: 'incomplete', binding: true });
  expect(us.text(result.summary)).toMatch(/Main roofs/);
  expect(gaps(result)).toEqual(['route', 'exteriorR', 'retarder']);
  const lines = evaluate(review.draft.project, phius2021).blockers.map((blocker) => us.text(describeBlocker(blocker)));
  expect(lines).toContainEqual(expect.stringMatching(/Main roofs.*B3/));
});

test('the real project’s walls and windows wait for what its report lacks', () => {
  const review = reviewOf('phius-apartments');
  expect(gaps(review.result('hybrid-walls'))).toContain('exteriorR');
  expect(gaps(review.result('window-comfort'))).toEqual(expect.arrayContaining(['designTemperature99', 'height']));
  expect(review.outcome('window-condensation')).toBe('incomplete');
});
