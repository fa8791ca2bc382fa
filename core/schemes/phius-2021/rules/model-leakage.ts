import { quantity } from '../../../base/quantity.ts';
import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { compare, incomplete, needsDecision } from '../../../review/verdicts.ts';
import { isCampus, isInDesign, leakage, mayBeModelled } from '../fields.ts';
import { LEAKAGE_LIMITS } from '../method/airtightness.ts';
import { inputsOf } from '../scopes/inputs.ts';
import { airtightnessRuleTexts as texts } from './airtightness.texts.ts';
import { cite } from './cite.ts';
import { needLimitRow } from './requirement.ts';
import { pascals } from './test-quality.ts';

export function judgeModelLeakage(trace: Trace): Verdict {
  const modelAt50 = trace.need(inputsOf(trace.facts).modelLeakage);
  const row = needLimitRow(trace);
  if (modelAt50 === undefined || !row) return incomplete();
  const limit = quantity(LEAKAGE_LIMITS[row][50], 'cfm/ft2');
  trace.step(texts.say(`limit.${row}`, { pressure: pascals(50) }), limit, 'table');
  const verdict = compare(quantity(modelAt50, 'cfm/ft2'), '<=', limit);
  if (verdict.outcome === 'pass' || !verdict.comparison) return verdict;
  const figures = { value: verdict.comparison.value, limit: verdict.comparison.limit };
  if (trace.optional(leakage.allowsForTaping))
    return { ...verdict, ...needsDecision(texts.say('model.taped', figures)) };
  return { ...verdict, summary: texts.say('model.tooHigh', figures) };
}

/** From construction on, the test takes its place. */
export const modelLeakageRule: Rule = {
  id: 'model-leakage',
  code: 'A1',
  title: texts.say('model'),
  section: texts.say('section'),
  citation: cite('3.1.3', '6.3.2'),
  headline: true,
  when: (facts) => mayBeModelled(facts) && !isCampus(facts) && isInDesign(facts),
  judge: judgeModelLeakage,
};
