import { expect } from 'vitest';
import { removeThing } from '../../../../../core/review/changes.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { listOf } from '../../../../../core/review/project.ts';
import { judgeRule } from '../../../../../core/review/rule.ts';
import { phius2021 } from '../../../../../core/schemes/phius-2021/index.ts';
import { draftOf, si, wordsOf } from '../../support.ts';

const REVIEW = { id: phius2021.id, kind: 'review' };

/** A sample, or else an empty review, to be changed step by step. */
export function reviewOf(sampleId?) {
  const draft = draftOf(phius2021.samples.find(({ id }) => id === sampleId));
  if (!sampleId) draft.addReview(phius2021.id);
  const holderOf = (kind) => (kind === 'review' ? REVIEW : draft.building);
  const review = {
    draft,
    facts: () => new Facts(draft.project, phius2021.id),
    set(fields, entries) {
      for (const name of Object.keys(entries)) draft.set(holderOf(fields[name].on), { [name]: fields[name] }, entries);
      return review;
    },
    rows(list, ...rows) {
      const parent = holderOf(list.parent);
      draft.changes.push(...listOf(draft.project, list.kind, parent.id).map(removeThing));
      for (const row of rows) draft.add(list, row, parent);
      return review;
    },
    /** One rule's result, which has to print in both unit systems. */
    result(id) {
      const rule = phius2021.rules.find((one) => one.id === id);
      const [result] = judgeRule(rule, review.facts());
      if (result) expect(wordsOf(result) + wordsOf(result, si)).not.toMatch(/NaN|Infinity|undefined|[{}]/);
      return result;
    },
    outcome: (id) => review.result(id)?.outcome,
  };
  return review;
}

export const hasNote = (result, kind) => result.notes.some((note) => note.kind === kind);
export const gaps = (result) => result.missing.map(({ target }) => target.key?.split('.').at(-1) ?? target.list);
export const expectNear = (value, expected, tolerance) =>
  expect(Math.abs(value - expected)).toBeLessThanOrEqual(tolerance);
