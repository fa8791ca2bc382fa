import { fingerprint } from '../base/fingerprint.ts';
import type { Message } from '../base/messages.ts';
import type { Facts } from './facts.ts';
import { labelThing, within, type List } from './lists.ts';
import { REVIEW, type Decision } from './project.ts';
import { decisionKey, type Result, type Verdict } from './result.ts';
import { reviewTexts as texts } from './texts.ts';
import { Trace } from './trace.ts';

export interface Rule {
  /** Unique in its scheme, and stable: scripts and stored decisions use it. */
  id: string;
  /** Short, for a narrow column: "S1". Several rules may share one. */
  code: string;
  title: Message;
  section: Message;
  citation: Message;
  /** Warns, and never blocks. */
  advice?: boolean;
  /** On advice that is a requirement all the same: a few words on what a miss leads to. Screens then ask for its inputs. */
  ifMissed?: Message;
  /** On advice that says nothing of the building, such as a fee: certificates do not print it. */
  offCertificate?: boolean;
  /** Works a figure out and judges nothing, so it reads "Calculated" and never "Pass". */
  isFigureOnly?: true;
  /** Stands on the overview and on the certificate's face. */
  headline?: boolean;
  /** The stage from which it binds. Without one it binds at all. */
  stage?: string;
  /** Gives no result where the facts rule it out, such as on another path. A missing fact must leave it in. */
  when?: (facts: Facts) => boolean;
  /** Judged once for each thing in this list. */
  per?: List;
  judge(trace: Trace): Verdict;
}

/** Holds for every rule, however it is written: a missing input or a figure that is no number never passes. */
export function guard(verdict: Verdict, lacksInput: boolean): Verdict {
  const figures = [verdict.figure, verdict.comparison?.value, verdict.comparison?.limit];
  if (figures.some((figure) => figure && !Number.isFinite(figure.value))) {
    return { outcome: 'incomplete', summary: texts.say('result.notFinite') };
  }
  if (!lacksInput || verdict.outcome === 'fail' || verdict.outcome === 'incomplete') return verdict;
  return { outcome: 'incomplete', comparison: verdict.comparison, figure: verdict.figure };
}

/** The verdict alone, without its trace. */
export function judgeQuietly(facts: Facts, judge: (trace: Trace) => Verdict): Verdict {
  const trace = Trace.quiet(facts);
  return guard(judge(trace), trace.record.missing.size > 0);
}

function withDecision(result: Result, facts: Facts): Result {
  const { summary, comparison, steps } = result;
  const inputs = result.inputs.map(({ target, value }) => ({ target, value }));
  const decisionBasis = fingerprint({ summary, comparison, inputs, steps });
  const decision = facts.holder(REVIEW)?.values[decisionKey(result.id)] as Decision | undefined;
  if (decision?.basis === decisionBasis) return { ...result, decisionBasis, decision, outcome: decision.outcome };
  const lapsed = decision
    ? [{ kind: 'warning' as const, text: texts.say('result.decisionLapsed', { by: decision.by }) }]
    : [];
  return { ...result, decisionBasis, notes: [...result.notes, ...lapsed] };
}

function judgeOnce(rule: Rule, facts: Facts, id: string, title: Message): Result {
  const trace = new Trace(facts);
  const verdict = rule.judge(trace);
  const { inputs, missing, steps, notes } = trace.record;
  const result: Result = {
    id,
    code: rule.code,
    title,
    section: rule.section,
    citation: rule.citation,
    binding: !rule.advice,
    ...(rule.ifMissed && { ifMissed: rule.ifMissed }),
    headline: rule.headline ?? false,
    ...(rule.isFigureOnly && { isFigureOnly: true }),
    ...guard(verdict, missing.size > 0),
    inputs: [...inputs.values()],
    missing: [...missing.values()],
    steps,
    notes,
  };
  return result.outcome === 'needs-decision' ? withDecision(result, facts) : result;
}

export function judgeRule(rule: Rule, facts: Facts): Result[] {
  const { per } = rule;
  if (!per) return facts.shows(rule) ? [judgeOnce(rule, facts, rule.id, rule.title)] : [];
  return facts.list(per).flatMap((thing) => {
    if (!facts.at(thing).shows(rule)) return [];
    const title = within(labelThing(facts.project, per, thing), rule.title);
    return judgeOnce(rule, facts.at(thing), `${rule.id}@${thing.id}`, title);
  });
}
