import { Facts } from '../../../../../core/review/facts.ts';
import { judgeRule } from '../../../../../core/review/rule.ts';
import { building } from '../../../../../core/review/building.ts';
import { SCHEME_ID } from '../../../../../core/schemes/klimahaus-2025/edition.ts';
import { indicators } from '../../../../../core/schemes/klimahaus-2025/class/fields.ts';
import { setup, site, size, ventilation } from '../../../../../core/schemes/klimahaus-2025/fields.ts';
import { air } from '../../../../../core/schemes/klimahaus-2025/services/air/fields.ts';
import { existing } from '../../../../../core/schemes/klimahaus-2025/services/defaults/fields.ts';
import { servicesTopic } from '../../../../../core/schemes/klimahaus-2025/services/index.ts';
import { model } from '../../../../../core/schemes/klimahaus-2025/services/inputs/fields.ts';
import { plant } from '../../../../../core/schemes/klimahaus-2025/services/plant/fields.ts';
import { draftOf } from '../../support.ts';

const OF_REVIEW = {
  ...setup,
  ...site,
  ...size,
  ...ventilation,
  ...indicators,
  ...plant,
  ...air,
  ...model,
  ...existing,
};
const USUAL = { procedure: 'certification', route: 'N', use: 'residential', zone: 'E' };

export const P = 'pass';
export const F = 'fail';
export const OPEN = 'incomplete';
export const NA = 'not-applicable';
export const DECIDE = 'needs-decision';

/** A review with these entries, and these rows in one list. */
export function reviewOf(entries = {}, list?, ...rows) {
  const draft = draftOf();
  const review = draft.addReview(SCHEME_ID);
  draft.set(review, OF_REVIEW, { ...USUAL, ...entries });
  draft.set(draft.building, building, entries);
  for (const row of rows) draft.add(list, row, review);
  return { draft, review };
}

export const factsOf = ({ draft }) => new Facts(draft.project, SCHEME_ID);
export const resultsOf = (made) => servicesTopic.rules.flatMap((rule) => judgeRule(rule, factsOf(made)));

/** The result of a rule, or of its twin on route S. */
export const resultOf = (id, entries, list?, ...rows) =>
  resultsOf(reviewOf(entries, list, ...rows)).find((result) => [id, `${id}-noted`].includes(result.id));

export const outcomeOf = (id, entries, list?, ...rows) => resultOf(id, entries, list, ...rows)?.outcome;
