import { anchorOf } from '../anchor.ts';
import { removeThing } from '../changes.ts';
import type { Draft } from '../draft.ts';
import { findings } from '../findings/fields.ts';
import type { Model } from '../model.ts';
import { isPresent, listOf, type Stamp, type ThingRef } from '../project.ts';
import { findingsOfVisit, itemsOfVisit, testsOfVisit } from './contents.ts';
import { entries, signatures, visit, visits } from './fields.ts';
import { ASSESSED_PREFIX, isAssessed, snapshotItem } from './items.ts';
import { entryChanges, type Noted } from './record.ts';
import { snapshotFinding, snapshotTests } from './snapshots.ts';

/** `day` is the reviewer's own calendar day. */
export function startVisit(draft: Draft, { by }: Stamp, day: string): ThingRef {
  return draft.add(visits, { date: day, inspector: by, startedBy: by });
}

/** Fixes the visit's items, tests and findings as they stand, and opens it for signatures. */
export function endVisit(model: Model, draft: Draft, visited: ThingRef, { at }: Stamp): void {
  const { project } = draft;
  const tests = snapshotTests(model, project, testsOfVisit(project, visited.id));
  const earlier = listOf(project, entries.kind, visited.id).flatMap((recorded): Noted[] => {
    const anchor = anchorOf(recorded);
    const thing = project.things.get(anchor.thingId);
    if (!isPresent(project, thing) || thing.kind === findings.kind) return [{ anchor, content: null }];
    return tests.has(thing.id) ? [{ anchor, content: tests.get(thing.id) }] : [];
  });
  const raised = findingsOfVisit(project, visited.id).map((one) => ({
    anchor: { thingId: one.id },
    content: snapshotFinding(project, one),
  }));
  const assessed = [...itemsOfVisit(model, project, visited.id).values()]
    .filter(({ place }) => isAssessed(place.item) && isPresent(project, place.holder))
    .map((touched) => ({
      anchor: { thingId: touched.place.holder.id, key: ASSESSED_PREFIX + touched.place.item.answerKey },
      content: snapshotItem(touched),
    }));
  draft.changes.push(...entryChanges(project, visited.id, [...earlier, ...raised, ...assessed]));
  draft.set(visited, visit, { endedAt: at });
}

/** Whoever reopens a visit carries it on. Its signatures go, since they were given for what it held. */
export function reopenVisit(draft: Draft, visited: ThingRef, { by }: Stamp): void {
  draft.changes.push(...listOf(draft.project, signatures.kind, visited.id).map(removeThing));
  const snapshots = listOf(draft.project, entries.kind, visited.id).filter((recorded) =>
    anchorOf(recorded).key?.startsWith(ASSESSED_PREFIX),
  );
  draft.changes.push(...snapshots.map(removeThing));
  draft.set(visited, visit, { endedAt: null, startedBy: by });
}
