import { defineTexts, type Message } from '../base/messages.ts';
import { canonicalJson } from '../base/fingerprint.ts';
import { setCell, type Change } from './changes.ts';
import type { Draft } from './draft.ts';
import type { List } from './lists.ts';
import { listOf, PLACE, REVIEW, type Project, type Thing, type ThingRef } from './project.ts';

/**
 * What an office keeps across its projects is stored as the things of one project with this id. It is never listed,
 * archived or reviewed. A project takes copies from it and never refers to it.
 */
export const LIBRARY_ID = 'office-library';

export const libraryTexts = defineTexts('library', {
  notAProject: 'The office library is not a project: it cannot be reviewed, archived or replaced by a file.',
});

export function forbidReviewOfLibrary(project: Project, changes: readonly Change[]): Message | undefined {
  const isReviewed = project.id === LIBRARY_ID && changes.some(({ kind }) => kind === REVIEW);
  return isReviewed ? libraryTexts.say('notAProject') : undefined;
}

/** What is copied: a thing of `list`, with the things of the `parts` that stand in it. */
export interface CopyPlan {
  list: List;
  parts: readonly List[];
}

const cellsOf = ({ values }: Thing) => Object.entries(values).filter(([key]) => key !== PLACE);

function contentOf(project: Project, thing: Thing, { parts }: CopyPlan): string {
  const things = [thing, ...parts.flatMap(({ kind }) => listOf(project, kind, thing.id))];
  return canonicalJson(things.map((one) => [one.kind, Object.fromEntries(cellsOf(one))]));
}

/** The project's thing that says just what the library's does, if it has one. */
export function findCopy(project: Project, library: Project, original: Thing, plan: CopyPlan): Thing | undefined {
  const wanted = contentOf(library, original, plan);
  return listOf(project, plan.list.kind).find((thing) => contentOf(project, thing, plan) === wanted);
}

/** Reuses an identical earlier copy. Figures keep the digits and units that were typed. */
export function copyFromLibrary(draft: Draft, library: Project, original: Thing, plan: CopyPlan): ThingRef {
  function copy(thing: Thing, list: List, parent?: ThingRef): ThingRef {
    const made = draft.add(list, {}, parent);
    draft.changes.push(...cellsOf(thing).map(([key, value]) => setCell(made, key, value)));
    return made;
  }

  const earlier = findCopy(draft.project, library, original, plan);
  if (earlier) return earlier;
  const made = copy(original, plan.list);
  for (const part of plan.parts) {
    for (const thing of listOf(library, part.kind, original.id)) copy(thing, part, made);
  }
  return made;
}
