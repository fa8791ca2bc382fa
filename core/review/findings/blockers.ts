import { anchoredAt, anchorOf, type Anchor } from '../anchor.ts';
import type { Blocker } from '../blockers.ts';
import { ANSWER_PREFIX, NOTE_PREFIX } from '../checklist.ts';
import type { Facts } from '../facts.ts';
import { parentOf, REVIEW, type Project, type Thing } from '../project.ts';
import { findings } from './fields.ts';
import { findingTexts as texts } from './texts.ts';
import { isSettled, numberOf, stateOf, threadsOf, titleOf, type Thread } from './thread.ts';

const ITEM_KEY = new RegExp(`^(?:${ANSWER_PREFIX}|${NOTE_PREFIX})([^/]+)/`);

/** The review that a finding belongs to, if it belongs to only one. */
export function reviewIdOf(project: Project, raised: Thing): string | undefined {
  const { thingId, key = '' } = anchorOf(raised);
  if (project.things.get(thingId)?.kind === REVIEW) return thingId;
  // An item that is answered for each dwelling names its scheme only in its key.
  let thing = project.things.get(ITEM_KEY.exec(key)?.[1] ?? thingId);
  while (thing && thing.kind !== REVIEW) thing = parentOf(project, thing);
  return thing?.id;
}

/** The blocking findings that bear on a review, whatever their state. */
export function blockingThreads({ project, reviewId }: Facts): Thread[] {
  return threadsOf(project).filter(
    ({ finding, blocking }) => blocking && (reviewIdOf(project, finding) ?? reviewId) === reviewId,
  );
}

export function findingBlockers(facts: Facts): Blocker[] {
  return blockingThreads(facts)
    .filter(({ state }) => !isSettled(state))
    .map(({ finding }) => ({
      kind: 'finding',
      text: texts.say('blocker', { number: numberOf(finding), title: titleOf(finding) }),
      codes: [],
      target: { thingId: finding.id },
    }));
}

/** How many findings on an anchor are neither closed nor waived. */
export function countUnsettled(project: Project, anchor: Anchor): number {
  return anchoredAt(project, findings, anchor).filter((raised) => !isSettled(stateOf(project, raised))).length;
}
