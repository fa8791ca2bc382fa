import { model } from '../../../../../../core/product.ts';
import { building } from '../../../../../../core/review/building.ts';
import { checkChanges } from '../../../../../../core/review/check-changes.ts';
import { blanksOf, itemGroups, progressOf } from '../../../../../../core/review/checklist.ts';
import { sampling } from '../../../../../../core/review/dwelling-tests/fields.ts';
import { Facts } from '../../../../../../core/review/facts.ts';
import { assessItem } from '../../../../../../core/review/item-state.ts';
import { emptyProject } from '../../../../../../core/review/project.ts';
import { judgeRule } from '../../../../../../core/review/rule.ts';
import { siteSampling } from '../../../../../../core/schemes/phius-2021/field-tests/sampling/fields.ts';
import { combustion, setup } from '../../../../../../core/schemes/phius-2021/fields.ts';
import { hvacFormsSamples } from '../../../../../../core/schemes/phius-2021/programmes/hvac/sample.ts';
import { energyStar } from '../../../../../../core/schemes/phius-2021/programmes/programme.ts';
import { raterFormsTopic } from '../../../../../../core/schemes/phius-2021/programmes/rater/index.ts';
import { raterFormsSamples } from '../../../../../../core/schemes/phius-2021/programmes/rater/sample.ts';
import { raterScope } from '../../../../../../core/schemes/phius-2021/programmes/rater/scope.ts';
import { describeBlock, describeOffice } from '../../../../../../core/schemes/phius-2021/samples/facts.ts';
import { climate, kindOfBuilding, systems } from '../../../../../../core/schemes/phius-2021/site-facts.ts';
import { draftOf } from '../../../support.ts';
import { REVIEW } from '../../support.ts';

export const { checklists, rules } = raterFormsTopic;

const FACTS = {
  ...{ ...building, ...setup, ...combustion, ...energyStar, ...climate },
  ...{ ...kindOfBuilding, ...systems, ...raterScope, ...sampling, ...siteSampling },
};

export function setFacts(draft, entries) {
  for (const [name, entry] of Object.entries(entries)) {
    draft.set(FACTS[name].on === 'review' ? REVIEW : draft.building, { [name]: FACTS[name] }, { [name]: entry });
  }
  return draft;
}

function filled(describe, kind, entries) {
  const draft = draftOf();
  const review = describe(draft);
  for (const samples of [hvacFormsSamples, raterFormsSamples]) samples[kind](draft, review);
  return setFacts(draft, entries);
}

/** The samples with EPA's forms alone filled in, and these facts changed. */
export const block = (entries = {}) => filled(describeBlock, 'block', entries);
export const office = (entries = {}) => filled(describeOffice, 'office', entries);

export const factsOf = (draft) => new Facts(draft.project, REVIEW.id);
export const checklistOf = (id) => checklists.find((checklist) => checklist.id === id);
export const groupsOf = (draft, id) => itemGroups(checklistOf(id), factsOf(draft));
export const progress = (draft, id) => progressOf(groupsOf(draft, id));
export const shown = (draft, id) => [
  ...new Set(groupsOf(draft, id).flatMap(({ items }) => items.map((one) => one.id))),
];
export const store = (draft) => checkChanges(model, emptyProject('project'), draft.changes);

/** Every place in which a line shows. */
export function placesOf(draft, checklistId, id) {
  return groupsOf(draft, checklistId).flatMap((group) =>
    group.items.filter((item) => item.id === id).map((item) => ({ group, item })),
  );
}

export function answer(draft, checklistId, id, state, column?) {
  for (const { group, item } of placesOf(draft, checklistId, id)) {
    draft.answer(group.holder, item, state, undefined, column);
  }
  return draft;
}

/** Fills a line's blanks, by their names, where it first shows. */
export function fill(draft, checklistId, id, entries) {
  const [{ group, item }] = placesOf(draft, checklistId, id);
  for (const [name, entry] of Object.entries(entries)) {
    const blank = blanksOf(item).find(({ key }) => key.endsWith(`.${name}`));
    draft.set(group.holder, { blank }, { blank: entry });
  }
  return draft;
}

export function stateOf(draft, checklistId, id) {
  const [{ group, item }] = placesOf(draft, checklistId, id);
  return assessItem(group, item).state;
}

/** Where a line stands once it is ticked and has these figures. */
export function ticked(draft, checklistId, id, entries) {
  return stateOf(fill(answer(draft, checklistId, id, 'verified'), checklistId, id, entries), checklistId, id);
}

export function resultOf(draft, id) {
  const rule = rules.find((one) => one.id === `energy-star-${id}`);
  return judgeRule(rule, factsOf(draft))[0];
}
