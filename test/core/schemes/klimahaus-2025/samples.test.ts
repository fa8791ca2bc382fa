import { expect, test } from 'vitest';
import { describeBlocker } from '../../../../core/review/blockers.ts';
import { evaluate } from '../../../../core/review/evaluate.ts';
import { answerChecklists } from '../../../../core/review/sample-answers.ts';
import { forgetSolutions } from '../../../../core/review/solving/cache.ts';
import { kept } from '../../../../core/schemes/klimahaus-2025/airtightness/fields.ts';
import { setup } from '../../../../core/schemes/klimahaus-2025/fields.ts';
import { klimahaus2025 } from '../../../../core/schemes/klimahaus-2025/index.ts';
import { audits, dates } from '../../../../core/schemes/klimahaus-2025/process/fields.ts';
import { draftOf, si } from '../support.ts';

const [house, renovation] = klimahaus2025.samples;
const review = { id: klimahaus2025.id, kind: 'review' };

function judged(sample, entries = {}) {
  const draft = draftOf(sample);
  draft.set(review, { ...setup, ...kept, ...dates, ...audits }, entries);
  // Route S has items of its own.
  if (entries.route === 'S') answerChecklists(draft, review, klimahaus2025.checklists);
  const { blockers, award, issues } = evaluate(draft.project, klimahaus2025);
  return { blockers: blockers.map((blocker) => si.text(describeBlocker(blocker))), award: si.text(award), issues };
}

test.each([
  [house, 'KlimaHaus class A'],
  [renovation, 'KlimaHaus class B, R standard'],
])('sample %# is certifiable', (sample, award) => {
  expect(judged(sample)).toEqual({ blockers: [], award, issues: 'certificate' });
});

test('the design stage ends in a letter, which does not wait for the works', () => {
  const before = { stage: 'design', worksBeganOn: null, finalCheckOn: null, auditedOn: null };
  expect(judged(house, before)).toMatchObject({ blockers: [], issues: 'letter' });
});

test('a miss blocks the R seal, and on route S is noted', () => {
  expect(judged(renovation, { keptDoors: 'leaky' }).blockers).toEqual([expect.stringContaining('Entrance doors')]);
  const noted = judged(renovation, { route: 'S', keptDoors: 'leaky', deviations: 'Late photos.' });
  expect(noted).toMatchObject({ blockers: [], award: 'KlimaHaus class B (2 deviations noted)' });
  expect(judged(renovation, { route: 'S', keptDoors: null }).award).toBe('KlimaHaus class B (1 not verified)');
});

test('the house does not pass on junctions that are not solved yet', () => {
  const { project } = draftOf(house);
  forgetSolutions();
  const { blockers } = evaluate(project, klimahaus2025);
  expect(blockers.map(({ codes }) => codes.join())).toEqual(Array(4).fill('K3,K6'));
});
