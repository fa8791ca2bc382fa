import { dwellings } from '../../../../../core/review/building.ts';
import { removeThing } from '../../../../../core/review/changes.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { listOf } from '../../../../../core/review/project.ts';
import { judgeRule } from '../../../../../core/review/rule.ts';
import { fieldTestsTopic } from '../../../../../core/schemes/phius-2021/field-tests/index.ts';
import { fieldTestsSamples } from '../../../../../core/schemes/phius-2021/field-tests/sample.ts';
import { processSamples } from '../../../../../core/schemes/phius-2021/process/sample.ts';
import * as facts from '../../../../../core/schemes/phius-2021/samples/facts.ts';
import { houseSample } from '../../../../../core/schemes/phius-2021/samples/house.ts';
import { draftOf, us } from '../../support.ts';

const REVIEW = { id: 'phius-2021', kind: 'review' };

function sample(kind, describe) {
  const draft = draftOf();
  const review = describe(draft);
  for (const fillers of [fieldTestsSamples, processSamples]) fillers[kind](draft, review);
  return draft;
}

export const house = () => draftOf(houseSample);
export const block = () => sample('block', facts.describeBlock);
export const office = () => sample('office', facts.describeOffice);

export const factsOf = (draft) => new Facts(draft.project, REVIEW.id);
export const rowsOf = (draft, list) => listOf(draft.project, list.kind);
export const homes = (draft) => rowsOf(draft, dwellings);
export const rowsIn = (draft, list, home) =>
  rowsOf(draft, list).filter(({ values }) => values[list.fields.dwelling.key] === home.id);

/** Sets fields of the building or the review. */
export function set(draft, fields, entries) {
  for (const [name, entry] of Object.entries(entries)) {
    draft.set(fields[name].on === 'review' ? REVIEW : draft.building, fields, { [name]: entry });
  }
  return draft;
}

/** Changes the first row, or the first of this name. */
export function edit(draft, list, entries, name?) {
  const row = rowsOf(draft, list).find(({ values }) => name === undefined || values[list.name.key] === name);
  draft.set(row, list.fields, entries);
  return draft;
}

export function remove(draft, things) {
  draft.changes.push(...things.map(removeThing));
  return draft;
}

export function propose(draft, list) {
  const uses = fieldTestsTopic.lists.filter((use) => use.list === list);
  uses.find((use) => use.propose).propose.add(draft, factsOf(draft));
  return draft;
}

export const results = (draft) => fieldTestsTopic.rules.flatMap((rule) => judgeRule(rule, factsOf(draft)));

export function result(draft, id) {
  const rule = fieldTestsTopic.rules.find((one) => one.id === id);
  return judgeRule(rule, factsOf(draft))[0];
}

export const outcome = (draft, id) => result(draft, id)?.outcome;
export const lacks = (draft, id) => result(draft, id).missing.map(({ label }) => us.text(label));
export const notes = (draft, id) => result(draft, id).notes.map(({ kind }) => kind);
export const unmet = (draft) =>
  results(draft)
    .filter(({ binding, outcome }) => binding && outcome !== 'pass' && outcome !== 'not-applicable')
    .map(({ id }) => id);
