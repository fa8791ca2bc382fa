import { itemGroups } from '../../../../../core/review/checklist.ts';
import { Facts } from '../../../../../core/review/facts.ts';
import { CHECKLISTS } from '../../../../../core/schemes/phius-2021/checklists/index.ts';
import * as fields from '../../../../../core/schemes/phius-2021/fields.ts';
import { energyStar } from '../../../../../core/schemes/phius-2021/programmes/programme.ts';
import { campus, charging, edges, roof } from '../../../../../core/schemes/phius-2021/readiness/fields.ts';
import { climate, kindOfBuilding, systems } from '../../../../../core/schemes/phius-2021/site-facts.ts';
import { draftOf } from '../../support.ts';
import { REVIEW } from '../support.ts';

/** A review of which only these facts are known. */
export function knowing(entries = {}) {
  const draft = draftOf();
  draft.addReview(REVIEW.id);
  draft.set(draft.building, { ...fields.scope, ...kindOfBuilding, ...systems, ...climate }, entries);
  draft.set(draft.building, { ...fields.size, ...campus, ...charging, ...edges, ...roof }, entries);
  draft.set(REVIEW, { ...fields.setup, ...fields.targets, ...fields.combustion, ...energyStar }, entries);
  return draft;
}

export const checklist = (id) => CHECKLISTS.find((one) => one.id === id);

export const itemsOf = (id, section?) =>
  checklist(id)
    .sections.filter((one) => section === undefined || one.id === section)
    .flatMap(({ items }) => items);

export function itemNamed(name) {
  const [list, id] = name.split('.');
  return itemsOf(list).find((item) => item.id === id);
}

/** As `checklist.item`. */
export function shown(draft, lists = CHECKLISTS) {
  const facts = new Facts(draft.project, REVIEW.id);
  return lists.flatMap((list) =>
    itemGroups(list, facts).flatMap(({ items }) => items.map(({ id }) => `${list.id}.${id}`)),
  );
}
