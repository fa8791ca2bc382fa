import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { fail, incomplete, pass } from '../../../review/verdicts.ts';
import type { Criterion } from '../method/space-conditioning.ts';
import { cite } from '../rules/cite.ts';
import { scopeTexts } from '../rules/scope.texts.ts';
import { kindOfBuilding } from '../site-facts.ts';
import { claimsRetrofitAllowance, retrofitTerms } from './building-fields.ts';
import { inputsOf } from './inputs.ts';
import { typeTexts as texts } from './type.texts.ts';

/** What a retrofit may add to a limit, as a total in the unit of the result. It counts only on the guidebook's terms. */
export function traceRetrofitAllowance(trace: Trace, name: Criterion | 'source'): number {
  const typed = inputsOf(trace.facts)[`${name}Allowance`];
  if (!claimsRetrofitAllowance(trace.facts) || !trace.facts.shows(typed)) return 0;
  const allowance = trace.optional(typed) ?? 0;
  if (allowance === 0) return 0;
  trace.need(retrofitTerms.allowanceApproval);
  return trace.need(retrofitTerms.damageFree) === false ? 0 : allowance;
}

export const retrofitRule: Rule = {
  id: 'retrofit',
  code: 'P5',
  title: texts.say('retrofit'),
  section: scopeTexts.say('section'),
  citation: cite('1.5.6'),
  when: (facts) => facts.get(kindOfBuilding.retrofit) !== false,
  judge(trace) {
    if (trace.need(kindOfBuilding.retrofit) === undefined) return incomplete();
    if (!claimsRetrofitAllowance(trace.facts)) return pass(texts.say('retrofit.same'));
    trace.needAll(retrofitTerms);
    if (trace.facts.get(retrofitTerms.damageFree) === false) return fail(texts.say('retrofit.atRisk'));
    return pass(texts.say('retrofit.allowed'));
  },
};
