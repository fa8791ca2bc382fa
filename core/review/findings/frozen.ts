import type { Message } from '../../base/messages.ts';
import type { Change } from '../changes.ts';
import { readField } from '../fields.ts';
import { listOf, PLACE, type Project, type Thing } from '../project.ts';
import { comment, comments, finding, findings, rounds } from './fields.ts';
import { isClosed, labelRound } from './rounds.ts';
import { findingTexts as texts } from './texts.ts';
import { threadsOf } from './thread.ts';

/** The first closed round in which a finding went out. */
export function frozenIn(project: Project, raised: Thing): string | undefined {
  return listOf(project, comments.kind, raised.id)
    .map((entry) => readField(entry, comment.round))
    .find((id) => isClosed(project.things.get(id ?? '')));
}

function ifClosed(project: Project, roundId: unknown): Message | undefined {
  if (typeof roundId !== 'string' || !isClosed(project.things.get(roundId))) return undefined;
  return texts.say('frozen.round', { round: labelRound(project, roundId) });
}

function forbidsOnRound(project: Project, { thingId, key, to }: Change): Message | undefined {
  const isRemoved = key === PLACE && to === null;
  if (isRemoved && threadsOf(project).some(({ entries }) => entries.some(({ roundId }) => roundId === thingId))) {
    return texts.say('frozen.inUse', { round: labelRound(project, thingId) });
  }
  return ifClosed(project, thingId);
}

function forbidsOnFinding(project: Project, { thingId, key }: Change): Message | undefined {
  const raised = project.things.get(thingId);
  if (!raised) return undefined;
  if (key === finding.number.key && key in raised.values) return texts.say('frozen.number');
  const roundId = frozenIn(project, raised);
  return roundId === undefined ? undefined : texts.say('frozen.finding', { round: labelRound(project, roundId) });
}

function forbidsOnComment(project: Project, { thingId, key, to }: Change): Message | undefined {
  const entry = project.things.get(thingId);
  const closed =
    ifClosed(project, readField(entry, comment.round)) ?? ifClosed(project, key === comment.round.key && to);
  if (closed || !entry || !(PLACE in entry.values)) return closed;
  const touchesFlag = key === comment.blocking.key || (key === PLACE && comment.blocking.key in entry.values);
  return touchesFlag ? texts.say('frozen.blocking') : undefined;
}

const GUARDS = new Map([
  [rounds.kind, forbidsOnRound],
  [findings.kind, forbidsOnFinding],
  [comments.kind, forbidsOnComment],
]);

export function forbidsFrozen(project: Project, changes: readonly Change[]): Message | undefined {
  return changes.map((change) => GUARDS.get(change.kind)?.(project, change)).find((reason) => reason !== undefined);
}
