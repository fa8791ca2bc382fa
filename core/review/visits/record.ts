import { fingerprint } from '../../base/fingerprint.ts';
import { airtightnessTests } from '../airtightness/fields.ts';
import type { Anchor } from '../anchor.ts';
import { dwellings } from '../building.ts';
import { applyChanges, nextPosition, removeThing, setCell, type Change } from '../changes.ts';
import { ANSWER_PREFIX, NOTE_PREFIX } from '../checklist.ts';
import { Facts } from '../facts.ts';
import { readField } from '../fields.ts';
import { itemAt } from '../items/places.ts';
import type { Model } from '../model.ts';
import {
  BUILDING,
  isPresent,
  listOf,
  parentOf,
  PLACE,
  REVIEW,
  type Answer,
  type Project,
  type Stamp,
  type Thing,
} from '../project.ts';
import { entries, entry, visit, visits } from './fields.ts';

/** The visit that this reviewer has started and not yet ended. A colleague's on another laptop is not theirs. */
export function runningVisit(project: Project, reviewerName: string): Thing | undefined {
  return listOf(project, visits.kind).findLast(
    (one) => readField(one, visit.startedBy) === reviewerName && readField(one, visit.endedAt) === undefined,
  );
}

/** An entry's id follows from its visit and anchor, so that there is never a second one for the same. */
function entryIdOf(visitId: string, { thingId, key }: Anchor): string {
  return fingerprint([visitId, thingId, key ?? '']).slice(0, 32);
}

/** A text is kept as it is, anything else as JSON. Null takes the entry out. */
export interface Noted {
  anchor: Anchor;
  content: unknown;
}

export function entryChanges(project: Project, visitId: string, noted: readonly Noted[]): Change[] {
  let position = nextPosition(project, entries.kind, visitId);
  const latest = new Map(noted.map((one) => [entryIdOf(visitId, one.anchor), one]));
  return [...latest].flatMap(([id, { anchor, content }]) => {
    const thing = { id, kind: entries.kind };
    const isThere = isPresent(project, project.things.get(id));
    if (content === null) return isThere ? [removeThing(thing)] : [];
    const held =
      typeof content === 'string'
        ? setCell(thing, entry.text.key, content)
        : setCell(thing, entry.data.key, JSON.stringify(content));
    if (isThere) return [held];
    return [
      setCell(thing, PLACE, { parentId: visitId, position: position++ }),
      setCell(thing, entry.aboutThing.key, anchor.thingId),
      setCell(thing, entry.aboutKey.key, anchor.key ?? null),
      held,
    ];
  });
}

/** The building, a review, a dwelling, or something in the last two: not an instrument, a photo or a finding. */
function describesBuilding(project: Project, thing: Thing | undefined): boolean {
  if (!thing) return false;
  if ([BUILDING, REVIEW, dwellings.kind].includes(thing.kind)) return true;
  const parent = parentOf(project, thing);
  return parent?.id !== BUILDING && describesBuilding(project, parent);
}

function noteChange(model: Model, before: Project, after: Project, { thingId, key, to }: Change): Noted[] {
  const anchor = { thingId, key };
  if (key.startsWith(NOTE_PREFIX)) return [{ anchor, content: to }];
  if (key.startsWith(ANSWER_PREFIX)) {
    // An item that is still wrong goes into the report with the note that says why, however old the note is.
    const noteKey = NOTE_PREFIX + key.slice(ANSWER_PREFIX.length);
    const earlier = before.things.get(thingId)?.values[key];
    const isStillWrong = [earlier, to].every(
      (answer) => (answer as Answer | null | undefined)?.state === 'must-correct',
    );
    const note = isStillWrong ? after.things.get(thingId)?.values[noteKey] : undefined;
    return [
      { anchor, content: to },
      ...(note === undefined ? [] : [{ anchor: { thingId, key: noteKey }, content: note }]),
    ];
  }
  const thing = after.things.get(thingId);
  if (thing && itemAt(model, after, thing, key)) return [{ anchor, content: to }];
  const value = to ?? before.things.get(thingId)?.values[key];
  if (typeof value !== 'object' || !('decimal' in value)) return [];
  const test = new Facts(after, undefined, thing).holder(airtightnessTests.kind);
  // A test counts as measured on the visit when it is given readings, not when its volume is corrected.
  if (test) return to !== null && test !== thing ? [{ anchor: { thingId: test.id }, content: {} }] : [];
  return describesBuilding(after, thing) ? [{ anchor, content: to }] : [];
}

/** The changes, and with them the record of what they answer, note or measure during the running visit. */
export function withVisitRecord(
  model: Model,
  project: Project,
  changes: readonly Change[],
  stamp: Stamp,
): readonly Change[] {
  const running = runningVisit(project, stamp.by);
  if (!running) return changes;
  const after = applyChanges(project, changes);
  const noted = changes.flatMap((change) => noteChange(model, project, after, change));
  return [...changes, ...entryChanges(project, running.id, noted)];
}

/** Whether a visit is running that has no record of this anchor yet, so that giving the same answer again is news. */
export function isNewToVisit(project: Project, reviewerName: string, anchor: Anchor): boolean {
  const running = runningVisit(project, reviewerName);
  return running !== undefined && !isPresent(project, project.things.get(entryIdOf(running.id, anchor)));
}
