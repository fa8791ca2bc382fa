import { evaluate } from '../../../../core/review/evaluate.ts';
import { own, phpp, setup } from '../../../../core/schemes/phi-building/fields.ts';
import { phiBuilding } from '../../../../core/schemes/phi-building/index.ts';
import { houseSample } from '../../../../core/schemes/phi-building/samples/house.ts';
import { retrofitSample } from '../../../../core/schemes/phi-building/samples/retrofit.ts';
import { draftOf, si, wordsOf } from '../support.ts';

export const REVIEW = { id: phiBuilding.id, kind: 'review' };

function varied(sample, entries) {
  const draft = draftOf(sample);
  draft.set(REVIEW, { ...setup, ...phpp, ...own }, entries);
  return draft;
}

export const house = (entries = {}) => varied(houseSample, entries);
export const retrofit = (entries = {}) => varied(retrofitSample, entries);
export const evaluated = (draft) => evaluate(draft.project, phiBuilding);
export const resultOf = (draft, id) => evaluated(draft).results.find((result) => result.id === id);
export const outcomeOf = (draft, id) => resultOf(draft, id)?.outcome;
export const textOf = (draft, id) => wordsOf(resultOf(draft, id), si);

export function decide(draft, id) {
  const basis = resultOf(draft, id).decisionBasis;
  const to = { outcome: 'pass', reason: 'Checked', basis, by: 'Reviewer', at: '2026-01-05T09:00:00.000Z' };
  draft.changes.push({ thingId: REVIEW.id, kind: REVIEW.kind, key: `decision:${id}`, to });
}
