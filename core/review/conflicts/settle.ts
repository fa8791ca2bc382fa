import { canonicalJson } from '../../base/fingerprint.ts';
import type { Blocker } from '../blockers.ts';
import type { Change } from '../changes.ts';
import { BUILDING, isPresent, listOf, type Project, type Stamp, type Value } from '../project.ts';
import { conflict, conflictChanges, conflicts, readDispute, type Dispute } from './fields.ts';
import { conflictTexts as texts } from './texts.ts';

/** Leaves out those in things that have since been removed. */
export function openDisputes(project: Project): Dispute[] {
  return listOf(project, conflicts.kind)
    .flatMap(({ values }) => readDispute(values[conflict.dispute.key]) ?? [])
    .filter(({ thingId }) => isPresent(project, project.things.get(thingId)));
}

export function conflictBlockers(project: Project): Blocker[] {
  const count = openDisputes(project).length;
  const target = { thingId: BUILDING, list: conflicts.kind };
  return count > 0 ? [{ kind: 'needs-decision', text: texts.say('blocker', { count }), codes: [], target }] : [];
}

const isAbout = ({ thingId, key }: Dispute, change: Change) => change.thingId === thingId && change.key === key;

export function choose({ thingId, kind, key }: Dispute, value: Value | null, stamp: Stamp): Change[] {
  return [
    { thingId, kind, key, to: value },
    ...conflictChanges({ thingId, kind, key, versions: [{ value, ...stamp }] }),
  ];
}

/** Typing a new value into a disputed cell settles it too. */
export function withConflictsSettled(project: Project, changes: readonly Change[], stamp: Stamp): readonly Change[] {
  const settling = openDisputes(project).flatMap((dispute) => {
    const change = changes.findLast((one) => isAbout(dispute, one));
    return change ? choose(dispute, change.to, stamp) : [];
  });
  return settling.length > 0 ? [...changes, ...settling] : changes;
}

/** Leaves out the choice of a version, which must be possible even in a round or a visit that has been closed. */
export function withoutChoices(project: Project, changes: readonly Change[]): Change[] {
  const disputes = openDisputes(project);
  const isChoice = (change: Change) =>
    disputes.some(
      (dispute) =>
        isAbout(dispute, change) &&
        dispute.versions.some(({ value }) => canonicalJson(value) === canonicalJson(change.to)),
    );
  return changes.filter((change) => !isChoice(change));
}
