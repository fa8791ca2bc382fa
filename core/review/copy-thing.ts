import { setCell } from './changes.ts';
import type { Draft } from './draft.ts';
import { SOURCE_SUFFIX } from './fields.ts';
import type { List } from './lists.ts';
import { listOf, type Thing, type ThingRef } from './project.ts';

/** Copies a thing's own fields, and its rows in the `inner` lists. Answers and findings stay with the original. */
export function copyThing(
  draft: Draft,
  list: List,
  original: Thing,
  inner: readonly List[],
  parent?: ThingRef,
): ThingRef {
  const { project } = draft;
  const copy = draft.add(list, {}, parent);
  for (const key of Object.values(list.fields).flatMap((field) => [field.key, field.key + SOURCE_SUFFIX])) {
    const value = original.values[key];
    if (value !== undefined) draft.changes.push(setCell(copy, key, value));
  }
  for (const rows of inner) {
    for (const row of listOf(project, rows.kind, original.id)) copyThing(draft, rows, row, [], copy);
  }
  return copy;
}
