import type { Message } from '../../../../base/messages.ts';
import { apart, isSame, quantity, type Relation } from '../../../../base/quantity.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { ChoiceField, Field, NumberField } from '../../../../review/fields.ts';
import type { Verdict } from '../../../../review/result.ts';
import type { Rule } from '../../../../review/rule.ts';
import type { Trace } from '../../../../review/trace.ts';
import { compare, fail, incomplete, pass } from '../../../../review/verdicts.ts';
import { mayBeModelled } from '../../fields.ts';
import { cite } from '../../rules/cite.ts';
import { once } from './fields.ts';
import { modelTexts as texts } from './texts.ts';

export interface Expected {
  relation: Relation;
  limit: number;
  /** A yes here accepts a value beyond the limit. */
  evidence?: Field;
}

export const exactly = (limit: number, evidence?: Field): Expected => ({ relation: '=', limit, evidence });
export const atLeast = (limit: number, evidence?: Field): Expected => ({ relation: '>=', limit, evidence });
export const atMost = (limit: number, evidence?: Field): Expected => ({ relation: '<=', limit, evidence });

/** For a limit that depends on a choice. */
export function byChoice<Option extends string>(choice: ChoiceField<Option>, limits: Record<Option, Expected>) {
  return (trace: Trace): Expected | undefined => {
    const chosen = trace.need<ChoiceField>(choice) as Option | undefined;
    return chosen && limits[chosen];
  };
}

/** Advice that gives no result until `when` holds. */
export function check(
  id: string,
  clause: string,
  { label, when }: { label: Message; when: (facts: Facts) => boolean },
  judge: Rule['judge'],
): Rule {
  return {
    id: `protocol-${id}`,
    code: '§6',
    title: label,
    section: texts.say('section'),
    citation: cite(clause),
    advice: true,
    when: (facts) => mayBeModelled(facts) && when(facts),
    judge,
  };
}

export const about = (input: Field) => ({ label: input.label, ...once(input) });

function judgeValue(trace: Trace, input: NumberField, value: number, { relation, limit, evidence }: Expected): Verdict {
  const [figure, bound] = [quantity(value, input.unit), quantity(limit, input.unit)];
  trace.step(texts.say('expected'), bound, 'table');
  const verdict: Verdict =
    relation === '=' ? { outcome: isSame(value, limit) ? 'pass' : 'fail', figure } : compare(figure, relation, bound);
  if (verdict.outcome === 'pass') return verdict;
  if (evidence && trace.optional(evidence)) return { ...pass(texts.say('evidenced')), figure };
  return { ...verdict, ...fail(texts.say(evidence ? 'needsEvidence' : 'differs', apart(figure, bound))) };
}

export function checkValue(
  id: string,
  clause: string,
  input: NumberField,
  expected: Expected | ((trace: Trace, value: number) => Expected | undefined),
): Rule {
  return check(id, clause, about(input), (trace) => {
    const value = trace.need(input);
    if (value === undefined) return incomplete();
    const found = typeof expected === 'function' ? expected(trace, value) : expected;
    return found ? judgeValue(trace, input, value, found) : incomplete();
  });
}

/** A yes to one question obliges a yes to another. */
export function checkDuty(id: string, clause: string, input: Field, duty: Field, neglected: Message): Rule {
  return check(id, clause, about(input), (trace) => {
    trace.need(input);
    return trace.need(duty) === false ? fail(neglected) : pass();
  });
}
