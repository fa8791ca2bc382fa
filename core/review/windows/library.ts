import { applyChanges, setCell, type Change } from '../changes.ts';
import type { Draft } from '../draft.ts';
import { Facts } from '../facts.ts';
import { readField } from '../fields.ts';
import { GLAZING_PARTS, glazings } from '../glazings/fields.ts';
import { copyFromLibrary } from '../library.ts';
import { isPresent, listOf, type Project, type Thing, type ThingRef } from '../project.ts';
import { glazingsOf } from './assess.ts';
import { PART_LISTS, windowPanes, windows, windowUnit } from './fields.ts';

const GLAZING_PLAN = { list: glazings, parts: GLAZING_PARTS };
const WINDOW_PLAN = { list: windows, parts: PART_LISTS };

/** Copies a window's glazings, and gives the changes that would make the original refer to the copies. */
function bringGlazings(draft: Draft, source: Project, original: Thing): Change[] {
  const used = glazingsOf(new Facts(source, undefined, original));
  const copies = new Map(used.map((one) => [one.id, copyFromLibrary(draft, source, one, GLAZING_PLAN).id]));
  const { glazing, outerGlazing, innerGlazing } = windowUnit;
  const references = [
    ...[glazing, outerGlazing, innerGlazing].map((field) => ({ thing: original, field })),
    ...listOf(source, windowPanes.kind, original.id).map((thing) => ({ thing, field: windowPanes.fields.glazing })),
  ];
  // An unused glazing stays behind. A reference to a removed one is kept, so that the copy too says what it lacks.
  return references.flatMap(({ thing, field }) => {
    const id = readField(thing, field) ?? '';
    return isPresent(source, source.things.get(id)) ? [setCell(thing, field.key, copies.get(id) ?? null)] : [];
  });
}

/** From a project to the library, or back. A window brings its glazings; what is there already is not copied again. */
export function copyAcross(draft: Draft, source: Project, original: Thing): ThingRef {
  if (original.kind === glazings.kind) return copyFromLibrary(draft, source, original, GLAZING_PLAN);
  const referring = applyChanges(source, bringGlazings(draft, source, original));
  return copyFromLibrary(draft, referring, referring.things.get(original.id) ?? original, WINDOW_PLAN);
}

export function windowsWith(project: Project, glazing: Thing): Thing[] {
  const uses = (one: Thing) => glazingsOf(new Facts(project, undefined, one)).includes(glazing);
  return listOf(project, windows.kind).filter(uses);
}
