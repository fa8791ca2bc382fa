import type { Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { incomplete } from '../../../review/verdicts.ts';
import { hasOneModel, results } from '../fields.ts';
import { CRITERIA, judgeCriterion, perFloorArea, type Criterion } from '../method/space-conditioning.ts';
import { inputsOf, stepWithin } from '../scopes/inputs.ts';
import { part, partAt } from '../scopes/part-fields.ts';
import { traceRetrofitAllowance } from '../scopes/retrofit.ts';
import { typeTexts } from '../scopes/type.texts.ts';
import { cite } from './cite.ts';
import { energyTexts as texts } from './energy.texts.ts';
import { unlessStale } from './target-basis.ts';

export const CRITERION_IDS: Record<Criterion, string> = {
  heatingDemand: 'heating-demand',
  coolingDemand: 'cooling-demand',
  heatingLoad: 'heating-load',
  coolingLoad: 'cooling-load',
};

/** One model's total, and its limit per ft² with any allowance. */
export function traceCriterion(trace: Trace, criterion: Criterion) {
  const own = inputsOf(trace.facts);
  const given = trace.needAll({ total: own[criterion], icfaFt2: own.icfa });
  const target = trace.need(own[`${criterion}Target`]);
  const allowance = traceRetrofitAllowance(trace, criterion);
  if (partAt(trace.facts)) for (const source of [part.resultsSource, part.targetsSource]) trace.optional(source);
  if (!given) return undefined;
  const figure = perFloorArea(criterion, given.total, given.icfaFt2);
  stepWithin(trace, texts.say('perFloorArea', { total: results[criterion].label }), figure);
  const added = perFloorArea(criterion, allowance, given.icfaFt2);
  if (allowance > 0) stepWithin(trace, typeTexts.say('retrofit.perArea'), added);
  return { ...given, figure, limit: target === undefined ? undefined : target + added.value };
}

export function judgeOneModel(trace: Trace, criterion: Criterion): Verdict {
  const traced = traceCriterion(trace, criterion);
  if (traced?.limit === undefined) return { ...incomplete(), figure: traced?.figure };
  trace.note('own-reading', texts.say('unrounded'));
  return unlessStale(trace, judgeCriterion(criterion, traced.total, traced.icfaFt2, traced.limit));
}

export const SPACE_CONDITIONING_RULES = CRITERIA.map((criterion): Rule => ({
  id: CRITERION_IDS[criterion],
  code: 'S1',
  title: texts.say(criterion),
  section: texts.say('section.conditioning'),
  citation: cite('3.1.2'),
  headline: true,
  when: hasOneModel,
  judge: (trace) => judgeOneModel(trace, criterion),
}));
