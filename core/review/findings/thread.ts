import type { Message } from '../../base/messages.ts';
import { verbatim } from '../../base/texts.ts';
import { readField } from '../fields.ts';
import { listOf, type Project, type Thing } from '../project.ts';
import type { Outcome } from '../result.ts';
import { comment, comments, finding, findings, type FindingState } from './fields.ts';
import { findingTexts as texts } from './texts.ts';

export interface ThreadEntry {
  thing: Thing;
  roundId: string | undefined;
  side: 'reviewer' | 'applicant';
  by: string | undefined;
  at: string | undefined;
  text: string | undefined;
  /** What it did to the finding, in words. */
  events: Message[];
}

/** A finding with all that follows from its entries. */
export interface Thread {
  finding: Thing;
  entries: ThreadEntry[];
  state: FindingState;
  blocking: boolean;
  /** The entry that gave it its state: for a waived finding, the one with the reason. */
  decidedBy: ThreadEntry | undefined;
}

/** The mark that each state is shown with. */
export const STATE_OUTCOMES: Readonly<Record<FindingState, Outcome>> = {
  open: 'fail',
  answered: 'needs-decision',
  closed: 'pass',
  waived: 'not-applicable',
};

export const labelState = (state: FindingState): Message => texts.say(`comment.sets.${state}`);
export const isSettled = (state: FindingState): boolean => state === 'closed' || state === 'waived';

export function labelBlocking({ state, blocking }: Thread): Message {
  if (!blocking) return texts.say('notBlocking');
  return texts.say(isSettled(state) ? 'wasBlocking' : 'blocking');
}

/** Only a reviewer settles a finding, and waives it only with a reason. An entry that is not in order opens it. */
function stateAfter(entry: Thing, before: FindingState): FindingState {
  const sets = readField(entry, comment.sets) ?? 'open';
  if (sets === 'unchanged') return before;
  if (!isSettled(sets)) return sets;
  const lacksReason = sets === 'waived' && readField(entry, comment.text) === undefined;
  return readField(entry, comment.side) === 'reviewer' && !lacksReason ? sets : 'open';
}

/** A finding blocks unless the reviewer raised it as one that does not, or has since said why it does not. */
function blockingAfter(entry: Thing, before: boolean, isFirst: boolean): boolean {
  const wanted = readField(entry, comment.blocking);
  if (wanted !== false) return wanted ?? before;
  const mayDrop = readField(entry, comment.side) === 'reviewer' && (isFirst || readField(entry, comment.text));
  return mayDrop ? false : before;
}

function eventsOf(before: Thread, state: FindingState, blocking: boolean): Message[] {
  if (before.entries.length === 0 && state === 'open') return [texts.say('event.raised')];
  const moved = state === 'open' && before.state === 'answered' ? 'stillOpen' : state;
  return [
    ...(state === before.state ? [] : [texts.say(`event.${moved}`)]),
    ...(blocking === before.blocking ? [] : [texts.say(blocking ? 'event.blocking' : 'event.notBlocking')]),
  ];
}

/** After a merge, an entry can stand below one from another laptop that its writer had not seen. It then settles nothing. */
function wasWrittenUnaware(all: readonly Thing[], index: number): boolean {
  return (readField(all[index], comment.seen) ?? index) < index;
}

export function threadOf(project: Project, raised: Thing): Thread {
  const thread: Thread = { finding: raised, entries: [], state: 'open', blocking: true, decidedBy: undefined };
  const all = listOf(project, comments.kind, raised.id);
  for (const [index, thing] of all.entries()) {
    const wanted = stateAfter(thing, thread.state);
    const isHeld = isSettled(wanted) && !isSettled(thread.state) && wasWrittenUnaware(all, index);
    const state = isHeld ? thread.state : wanted;
    const blocking =
      blockingAfter(thing, thread.blocking, index === 0) || (thread.blocking && wasWrittenUnaware(all, index));
    const entry: ThreadEntry = {
      thing,
      roundId: readField(thing, comment.round),
      side: readField(thing, comment.side) ?? 'applicant',
      by: readField(thing, comment.by),
      at: readField(thing, comment.at),
      text: readField(thing, comment.text),
      events: eventsOf(thread, state, blocking),
    };
    thread.entries.push(entry);
    if (state !== thread.state) thread.decidedBy = entry;
    thread.state = state;
    thread.blocking = blocking;
  }
  return thread;
}

export function threadsOf(project: Project): Thread[] {
  return listOf(project, findings.kind).map((raised) => threadOf(project, raised));
}

export function stateOf(project: Project, raised: Thing): FindingState {
  return threadOf(project, raised).state;
}

/** The number that it was raised with, or a dash if that is lost. */
export function numberOf(raised: Thing): string {
  return `${readField(raised, finding.number) ?? '–'}${readField(raised, finding.letter) ?? ''}`;
}

export function titleOf(raised: Thing): Message {
  const title = readField(raised, finding.title);
  return title === undefined ? texts.say('untitled') : verbatim(title);
}

/** "3. The sill is not taped". */
export function labelFinding(raised: Thing): Message {
  return texts.say('heading', { number: numberOf(raised), title: titleOf(raised) });
}
