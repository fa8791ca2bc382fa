import type { Message } from '../base/messages.ts';
import { CERTIFICATE_FIELDS } from './building.ts';
import type { Checklist, Progress } from './checklist.ts';
import type { Facts } from './facts.ts';
import { BUILDING, type Target } from './project.ts';
import type { MissingInput, Outcome, Result } from './result.ts';
import { reviewTexts as texts } from './texts.ts';
import { targetId } from './trace.ts';

/** In the order in which they are listed: what is wrong comes before what is not yet known. */
export const BLOCKER_KINDS = [
  'fail',
  'must-correct',
  'finding',
  'needs-decision',
  'missing',
  'open-items',
  'stage',
] as const;

/** The mark that each kind is shown with. */
export const BLOCKER_OUTCOMES: Readonly<Record<Blocker['kind'], Outcome>> = {
  fail: 'fail',
  'must-correct': 'fail',
  finding: 'fail',
  'needs-decision': 'needs-decision',
  missing: 'incomplete',
  'open-items': 'incomplete',
  stage: 'incomplete',
};

/** One reason why no certificate can be issued, and where to settle it: at a target, or else in a result's trace. */
export interface Blocker {
  kind: (typeof BLOCKER_KINDS)[number];
  text: Message;
  /** The codes of the rules that it holds up. */
  codes: string[];
  target?: Target;
  resultId?: string;
}

export interface ChecklistProgress extends Progress {
  checklist: Checklist;
}

function describeUnmet({ title, summary, comparison, decision, outcome }: Result): Message {
  if (decision) return texts.say('blocker.decidedAgainst', { title, reason: decision.reason });
  if (summary) return texts.say('blocker.because', { title, summary });
  if (!comparison || outcome !== 'fail') return title;
  return texts.say('blocker.missesLimit', { title, value: comparison.value, limit: comparison.limit });
}

export function ruleBlockers(results: readonly Result[], facts: Facts): Blocker[] {
  const blockers: Blocker[] = [];
  const byInput = new Map<string, Blocker>();
  const addMissing = ({ label, target }: MissingInput, code?: string) => {
    const blocker = byInput.get(targetId(target)) ?? { kind: 'missing', text: label, codes: [], target };
    if (code !== undefined && !blocker.codes.includes(code)) blocker.codes.push(code);
    byInput.set(targetId(target), blocker);
  };
  for (const { key, label } of CERTIFICATE_FIELDS.filter((wanted) => facts.get(wanted) === undefined)) {
    addMissing({ label, target: { thingId: BUILDING, key } });
  }
  for (const result of results) {
    const { outcome, missing, code } = result;
    if (!result.binding || outcome === 'pass' || outcome === 'not-applicable') continue;
    for (const input of missing) addMissing(input, code);
    if (outcome === 'incomplete' && missing.length > 0) continue;
    const kind = outcome === 'incomplete' ? 'missing' : outcome;
    blockers.push({ kind, text: describeUnmet(result), codes: [code], resultId: result.id });
  }
  return [...blockers, ...byInput.values()];
}

export function checklistBlockers({ checklist: { title }, ...progress }: ChecklistProgress): Blocker[] {
  const { open, total, mustCorrect, firstOpen, firstMustCorrect } = progress;
  const blockers: Blocker[] = [];
  if (firstMustCorrect) {
    const text = texts.say('blocker.mustCorrect', { title, count: mustCorrect });
    blockers.push({ kind: 'must-correct', text, codes: [], target: firstMustCorrect });
  }
  if (firstOpen) {
    const text = texts.say('blocker.openItems', { title, count: open, total });
    blockers.push({ kind: 'open-items', text, codes: [], target: firstOpen });
  }
  return blockers;
}

/** A blocker as a line that stands alone, in a refusal or a report. */
export function describeBlocker({ kind, text, codes }: Blocker): Message {
  return texts.say(codes.length > 0 ? 'blocker.lineWithCodes' : 'blocker.line', {
    kind: texts.say(`blocker.kind.${kind}`),
    text,
    codes: codes.join(', '),
  });
}
