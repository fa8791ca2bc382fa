import type { Rule } from '../../review/rule.ts';
import { Trace } from '../../review/trace.ts';

/** Every row has the same fields, so among the blockers a gap has to say whose it is. */
export function namingItsRow(rule: Rule): Rule {
  const { per } = rule;
  return per ? { ...rule, judge: ({ facts, record }) => rule.judge(new Trace(facts, per, record)) } : rule;
}
