import type { Message } from '../base/messages.ts';
import { sentences } from '../base/texts.ts';
import type { Outcome, Verdict } from './result.ts';
import { guard, judgeQuietly } from './rule.ts';
import { reviewTexts as texts } from './texts.ts';
import type { Trace } from './trace.ts';

/** A passage that can be read in two ways. Each is a whole sentence. */
export interface Reading {
  ours: Message;
  other: Message;
}

const isMet = (outcome: Outcome) => outcome === 'pass' || outcome === 'not-applicable';

/**
 * Judges by our readings, and prints them. Then it tries the other readings one at a time, by passing `judge` their
 * name: if one changes the outcome, the reviewer decides.
 */
export function judgeReadings<Name extends string>(
  trace: Trace,
  readings: Readonly<Record<Name, Reading>>,
  judge: (trace: Trace, other?: Name) => Verdict,
): Verdict {
  const verdict = guard(judge(trace), trace.record.missing.size > 0);
  const listed = Object.entries<Reading>(readings);
  for (const [, { ours }] of listed) trace.note('own-reading', ours);
  if (verdict.outcome === 'incomplete' || trace.record.missing.size > 0) return verdict;
  const others = listed.flatMap(([name, { other }]) => {
    const { outcome } = judgeQuietly(trace.facts, (quiet) => judge(quiet, name as Name));
    if (outcome === verdict.outcome || (isMet(outcome) && isMet(verdict.outcome))) return [];
    return texts.say('reading.outcome', { reading: other, outcome: texts.say(`outcome.${outcome}`) });
  });
  if (others.length === 0) return verdict;
  return {
    ...verdict,
    outcome: 'needs-decision',
    summary: texts.say('reading.differs', { others: sentences(others) }),
  };
}
