import { quantity } from '../../../base/quantity.ts';
import type { Facts } from '../../../review/facts.ts';
import type { NumberField } from '../../../review/fields.ts';
import type { List } from '../../../review/lists.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, incomplete } from '../../../review/verdicts.ts';
import { mayBePrescriptive } from '../fields.ts';
import { cite } from '../rules/cite.ts';
import { prescriptiveTexts as texts } from './texts.ts';

interface Heading {
  /** The key of its title, and the end of its id. */
  name: Parameters<typeof texts.say>[0];
  code: string;
  clause: string;
  when?: (facts: Facts) => boolean;
  headline?: boolean;
}

/** A rule that gives a result only on the prescriptive path. */
export function pathRule({ name, clause, when, ...more }: Heading, judge: Rule['judge']): Rule {
  return {
    ...more,
    id: `prescriptive-${name}`,
    title: texts.say(name),
    section: texts.say('section'),
    citation: cite(clause),
    when: (facts) => mayBePrescriptive(facts) && (when?.(facts) ?? true),
    judge,
  };
}

/** A typed value against a limit in the same unit: a figure, or a field that is typed too. */
export function judgeTyped(
  trace: Trace,
  typed: NumberField,
  relation: '<=' | '>=',
  limit: NumberField | number | undefined,
  digits?: number,
): Verdict {
  const value = trace.need(typed);
  const bound = typeof limit === 'object' ? trace.need(limit) : limit;
  if (value === undefined || bound === undefined) return incomplete();
  return compare(quantity(value, typed.unit, digits), relation, quantity(bound, typed.unit));
}

/** Something from every row of a list that may not be empty, or nothing. */
export function needRows<Row>(trace: Trace, list: List, need: (row: Trace) => Row | undefined): Row[] | undefined {
  const rows = trace.needList(list).map((thing) => need(trace.at(list, thing)));
  return rows.length > 0 && rows.every((row): row is Row => row !== undefined) ? rows : undefined;
}
