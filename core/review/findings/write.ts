import { anchorEntries, type Anchor } from '../anchor.ts';
import { building } from '../building.ts';
import type { Draft } from '../draft.ts';
import { readField } from '../fields.ts';
import { buildingOf, listOf, type Project, type Stamp, type ThingRef } from '../project.ts';
import { runningVisit } from '../visits/record.ts';
import { comment, comments, finding, findings, round, rounds, type FindingState } from './fields.ts';
import { openRound } from './rounds.ts';
import { isSettled, stateOf } from './thread.ts';

/** Who writes, when, and on which day of their own calendar. */
export interface Moment extends Stamp {
  day: string;
}

export interface Remark {
  text: string;
  sets: FindingState | 'unchanged';
  blocking?: boolean;
}

export interface Reply {
  findingId: string;
  text: string;
  /** The round whose reply sheet it came in. */
  sheetId?: string;
}

const tidy = (text: string) => text.toWellFormed().trim() || undefined;

/** The open round, which is started if there is none: whatever is written always has a place. */
export function ensureRound(draft: Draft, { day }: Moment): ThingRef {
  const { project } = draft;
  // Numbered, so that two laptops that each start the next round start the same one.
  const id = `round-${[...project.things.values()].filter(({ kind }) => kind === rounds.kind).length + 1}`;
  return (
    openRound(project) ?? draft.add(rounds, { date: day }, draft.building, project.things.has(id) ? undefined : id)
  );
}

export function addRemark(draft: Draft, raised: ThingRef, { text, sets, blocking }: Remark, moment: Moment): void {
  const written = { round: ensureRound(draft, moment).id, by: tidy(moment.by), at: moment.at };
  const seen = listOf(draft.project, comments.kind, raised.id).length;
  draft.add(comments, { ...written, side: 'reviewer', text: tidy(text), sets, blocking, seen }, raised);
}

export function raiseFinding(
  draft: Draft,
  { anchor, title, text, blocking }: { anchor: Anchor; title: string; text: string; blocking: boolean },
  moment: Moment,
): ThingRef {
  const { project } = draft;
  // Removed findings count too, so that no number is given twice.
  const highest = [...project.things.values()]
    .filter(({ kind }) => kind === findings.kind)
    .reduce((most, one) => Math.max(most, readField(one, finding.number) ?? 0), 0);
  const visit = runningVisit(project, moment.by)?.id;
  const raised = draft.add(findings, { ...anchorEntries(anchor), number: highest + 1, title: tidy(title), visit });
  addRemark(draft, raised, { text, sets: 'open', blocking }, moment);
  return raised;
}

/** Whether a reply from a sheet is in its thread already. The same words in a later round's sheet are a new reply. */
export function holdsReply(project: Project, { findingId, text, sheetId }: Reply): boolean {
  const wordsOf = (written = '') => written.normalize('NFC').replace(/\s+/g, ' ').trim();
  return (
    sheetId !== undefined &&
    listOf(project, comments.kind, findingId).some(
      (entry) =>
        readField(entry, comment.sheet) === sheetId && wordsOf(readField(entry, comment.text)) === wordsOf(text),
    )
  );
}

/** Gives how many were new. A reply marks its finding answered, unless the reviewer has settled it meanwhile. */
export function addReplies(draft: Draft, replies: readonly Reply[], moment: Moment): number {
  const { project } = draft;
  const fresh = replies.filter((reply) => !holdsReply(project, reply));
  if (fresh.length === 0) return 0;
  const by = readField(buildingOf(project), building.client);
  const written = { round: ensureRound(draft, moment).id, by, at: moment.at };
  for (const { findingId, text, sheetId } of fresh) {
    const raised = project.things.get(findingId);
    if (!raised) throw new Error(`No finding ${findingId}`);
    const sets = isSettled(stateOf(project, raised)) ? 'unchanged' : 'answered';
    draft.add(comments, { ...written, side: 'applicant', text: tidy(text), sets, sheet: sheetId }, raised);
  }
  return fresh.length;
}

/** `snapshot` is the SHA-256 of the stored record of the project. */
export function closeRound(draft: Draft, open: ThingRef, snapshot: string, { by, at }: Stamp): void {
  draft.set(open, round, { closedAt: at, closedBy: tidy(by), snapshot });
}
