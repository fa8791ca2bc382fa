import { setCell } from '../changes.ts';
import { blanksOf, type Checklist } from '../checklist.ts';
import type { Draft } from '../draft.ts';
import { sourceKey, type Field } from '../fields.ts';
import type { List } from '../lists.ts';
import type { Thing, ThingRef } from '../project.ts';
import type { Scheme } from '../scheme.ts';
import { itemsOf } from './boxes.ts';

const blanksOn = (checklists: readonly Checklist[], { kind }: List) =>
  checklists.flatMap((checklist) => itemsOf(checklist).flatMap(blanksOf)).filter(({ on }) => on === kind);

/** The fields of a list that no item has as a blank, its name first. */
export function ownFields({ checklists }: Scheme, list: List): Field[] {
  const blanks = new Set(blanksOn(checklists, list));
  return [
    ...new Set([...(list.name ? [list.name] : []), ...Object.values(list.fields).filter((one) => !blanks.has(one))]),
  ];
}

/**
 * A new thing with the other's description and design figures. Its name, answers, notes and what was measured on site
 * stay behind: nobody has seen those on the new one.
 */
export function duplicateThing(draft: Draft, scheme: Scheme, list: List, original: Thing, parent: ThingRef): ThingRef {
  const stages = scheme.stage.options;
  const firstIssue = stages.findIndex((stage) => stage in scheme.issues);
  const designStages = stages.slice(0, Math.min(firstIssue + 1, stages.length - 1));
  const designLists = scheme.checklists.filter(({ stage }) => designStages.includes(stage));
  const copy = draft.add(list, {}, parent);
  const fields = new Set([...ownFields(scheme, list), ...blanksOn(designLists, list)]);
  for (const key of [...fields].flatMap((one) => (one === list.name ? [] : [one.key, sourceKey(one)]))) {
    const value = original.values[key];
    if (value !== undefined) draft.changes.push(setCell(copy, key, value));
  }
  return copy;
}
