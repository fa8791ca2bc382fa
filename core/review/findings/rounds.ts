import type { Message } from '../../base/messages.ts';
import { readField } from '../fields.ts';
import { labelThing } from '../lists.ts';
import { listOf, type Project, type Thing } from '../project.ts';
import { round, rounds } from './fields.ts';

export function isClosed(one: Thing | undefined): boolean {
  return readField(one, round.closedAt) !== undefined;
}

/** The round that new findings, comments and replies go into. */
export function openRound(project: Project): Thing | undefined {
  return listOf(project, rounds.kind).findLast((one) => !isClosed(one));
}

/** The last closed round before this one; or, given none, before the round that is still to start. */
export function closedBefore(project: Project, one?: Thing): Thing | undefined {
  const all = listOf(project, rounds.kind);
  return all.slice(0, one ? all.findIndex(({ id }) => id === one.id) : all.length).findLast(isClosed);
}

/** "Round 2". */
export function labelRound(project: Project, id: string | undefined): Message {
  const one = project.things.get(id ?? '');
  return one ? labelThing(project, rounds, one) : rounds.one;
}
