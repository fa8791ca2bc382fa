import { apart, meets, quantity, RELATION_SIGNS, type Relation } from '../../../base/quantity.ts';
import type { NumberField, TextField } from '../../../review/fields.ts';
import { judgeLimit, roundTo } from '../../../review/limit.ts';
import type { Outcome, Verdict } from '../../../review/result.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, needsDecision, pass } from '../../../review/verdicts.ts';
import type { Question } from './declare.ts';
import { sharedTexts as texts } from './texts.ts';

type Bound = Exclude<Relation, '='>;

/** The slack for a figure that the calculation may round to whole m², m³ or m³/h. */
export const WHOLE_UNIT = 0.5;

const WORST_FIRST: readonly Outcome[] = ['fail', 'incomplete', 'needs-decision', 'pass', 'not-applicable'];
const rank = ({ outcome }: Verdict) => WORST_FIRST.indexOf(outcome);
const roomLeft = ({ comparison }: Verdict) => comparison?.marginPercent?.value ?? Infinity;

/** The worst outcome, and of those the one with the least room left. `false` stands for a check that is not due. */
export function allOf(first: Verdict, ...others: (Verdict | false)[]): Verdict {
  return others.reduce<Verdict>((worst, next) => {
    if (!next) return worst;
    return (rank(next) === rank(worst) ? roomLeft(next) < roomLeft(worst) : rank(next) < rank(worst)) ? next : worst;
  }, first);
}

/** A typed 0.62 must not print as 0.6 because its limit is 0.8. */
function digitsToShow(value: number, least: number): number {
  return [least, least + 1].find((digits) => roundTo(value, digits) === value) ?? least + 2;
}

/** A typed figure against a limit in the field's unit. It names the field, since a row may have several limits. */
export function check(trace: Trace, wanted: NumberField, relation: Bound, limit: number, digits: number): Verdict {
  const value = trace.need(wanted);
  const bound = quantity(limit, wanted.unit, digits);
  const sign = RELATION_SIGNS[relation];
  trace.step(texts.say('limitOf', { field: wanted.label, sign }), bound, 'table');
  if (value === undefined) return incomplete();
  const figure = quantity(value, wanted.unit, digitsToShow(value, digits));
  const verdict = judgeLimit(trace, figure, relation, bound);
  if (verdict.outcome !== 'fail') return { ...verdict, summary: wanted.label };
  return { ...verdict, summary: texts.say('misses', { field: wanted.label, sign, ...apart(figure, bound) }) };
}

/** A value of the applicant's calculation that the directive prescribes, and that may err on the unfavourable side. */
export function checkSafeSide(trace: Trace, used: NumberField, relation: Bound, due: number, digits: number): Verdict {
  const verdict = check(trace, used, relation, due, digits);
  const margin = verdict.comparison?.margin.value ?? 0;
  if (margin > 0) trace.note('own-reading', texts.say('safeSide'));
  return verdict;
}

/** A value of the applicant's calculation that has no safe side. `slack` allows for its rounding. */
export function checkSame(trace: Trace, used: NumberField, due: number, digits: number, slack = 0): Verdict {
  const value = trace.need(used);
  const expected = quantity(due, used.unit, digits);
  trace.step(texts.say('limitOf', { field: used.label, sign: RELATION_SIGNS['='] }), expected);
  if (value === undefined) return incomplete();
  const figure = quantity(value, used.unit, digits);
  if (!meets(Math.abs(value - due), '<=', slack, due)) {
    return fail(texts.say('differs', { field: used.label, ...apart(figure, expected) }));
  }
  if (!meets(value, '=', due)) trace.note('own-reading', texts.say('rounded'));
  return { ...pass(), figure };
}

export function checkYes(trace: Trace, question: Question): Verdict {
  const answer = trace.need(question);
  if (answer === undefined) return incomplete();
  return answer ? pass() : fail(texts.say('answeredNo', { question: question.label }));
}

export const checkGiven = (trace: Trace, wanted: NumberField): Verdict =>
  trace.need(wanted) === undefined ? incomplete() : pass();

/** Kept plant has to comply only as far as is technically possible, which is the reviewer's to judge. */
export function unlessInfeasible(trace: Trace, obstacle: TextField, verdict: Verdict): Verdict {
  const reason = verdict.outcome === 'fail' ? trace.optional(obstacle) : undefined;
  return reason?.trim() ? { ...verdict, ...needsDecision(texts.say('infeasible', { reason })) } : verdict;
}
