import { model } from '../../../core/product.ts';
import { IDENTITY_FIELDS } from '../../../core/review/building.ts';
import { blanksOf, itemGroups } from '../../../core/review/checklist.ts';
import { checklistKeeping } from '../../../core/review/items/places.ts';
import { isListUse } from '../../../core/review/topic.ts';
import { partHolds, worksheetWith } from '../../../core/review/worksheets.ts';

const FEATURE_KINDS = new Set(model.features.flatMap(({ lists }) => lists.map(({ kind }) => kind)));
const FEATURE_KEYS = new Set(model.features.flatMap(({ fields = [] }) => fields.map(({ key }) => key)));

/** Whether a reviewer can get at a target as the project stands. A feature has screens of its own. */
export function isReachable(scheme, facts, target) {
  const thing = facts.project.things.get(target.thingId);
  if (!thing) return false;
  if (FEATURE_KINDS.has(target.list ?? thing.kind) || FEATURE_KEYS.has(target.key)) return true;
  if (target.list !== undefined && checklistKeeping(model, facts.project, target.list)) return true;

  const here = facts.at(thing);
  const isOffered = (field) => field.on === thing.kind && field.key === target.key && here.shows(field);
  if ([...IDENTITY_FIELDS, scheme.stage, ...scheme.setup].some(isOffered)) return true;

  const isShown = (part) => facts.shows(part) && facts.shows(worksheetWith(part, scheme) ?? {});
  const holds = (part) => (target.key === undefined ? isListUse(part) : part.fields.some(isOffered));
  const parts = [...scheme.forms, ...scheme.lists];
  if (parts.some((part) => partHolds(part, facts, target) && holds(part) && isShown(part))) return true;

  return scheme.checklists
    .flatMap((checklist) => itemGroups(checklist, facts))
    .some(({ items }) => items.some((item) => item.answerKey === target.key || blanksOf(item).some(isOffered)));
}
