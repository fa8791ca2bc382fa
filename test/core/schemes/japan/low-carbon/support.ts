import { dwellings } from '../../../../../core/review/building.ts';
import { evaluate } from '../../../../../core/review/evaluate.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { application } from '../../../../../core/schemes/japan/common/fields.ts';
import { fillHouseEnergy } from '../../../../../core/schemes/japan/energy/build.ts';
import { homePrintout } from '../../../../../core/schemes/japan/energy/fields.ts';
import { jpLowCarbon } from '../../../../../core/schemes/japan/low-carbon/index.ts';
import { houseSample, mixedSample } from '../../../../../core/schemes/japan/low-carbon/samples.ts';
import { draftOf, si, wordsOf } from '../../support.ts';

export const REVIEW = { id: jpLowCarbon.id, kind: 'review' };

export const house = () => draftOf(houseSample);
export const mixed = () => draftOf(mixedSample);
export const listed = (draft, list = dwellings) => new Facts(draft.project, REVIEW.id).list(list);
export const blank = (fields) => Object.fromEntries(Object.keys(fields).map((name) => [name, null]));

export function set(draft, fields, entries, thing = undefined) {
  const on = fields[Object.keys(entries)[0]].on;
  draft.set(thing ?? { review: REVIEW, building: draft.building }[on] ?? listed(draft)[0], fields, entries);
  return draft;
}

export const appliedOn = (draft, day) => set(draft, application, { appliedOn: day });

/** In place of the published printout: S is 60 GJ and M 20 GJ. */
export function withEnergy(draft, entries) {
  set(draft, homePrintout.fields, blank(homePrintout.fields));
  fillHouseEnergy(draft, { standard: 60000, other: 20000, ...entries });
  return draft;
}

export const evaluated = (draft) => evaluate(draft.project, jpLowCarbon);
export const resultOf = (draft, id) => evaluated(draft).results.find((result) => result.id.split('@')[0] === id);
export const outcomeOf = (draft, id) => resultOf(draft, id)?.outcome;
export const textOf = (draft, id) => wordsOf(resultOf(draft, id), si);

export function figuresOf(draft, id) {
  const { outcome, comparison } = resultOf(draft, id);
  return [comparison.value.value, comparison.limit.value, outcome];
}

export function decide(draft, id) {
  const basis = resultOf(draft, id).decisionBasis;
  const to = { outcome: 'pass', reason: 'Checked', basis, by: 'Reviewer', at: '2026-01-05T09:00:00.000Z' };
  draft.changes.push({ thingId: REVIEW.id, kind: REVIEW.kind, key: `decision:${id}`, to });
}
