import type { Rule } from '../../../review/rule.ts';
import { incomplete } from '../../../review/verdicts.ts';
import { results, size, targets } from '../fields.ts';
import { judgeCriterion, perFloorArea, type Criterion } from '../method/space-conditioning.ts';
import { cite } from './cite.ts';
import { energyTexts as texts } from './energy.texts.ts';
import { unlessStale } from './target-basis.ts';

function criterionRule(id: string, criterion: Criterion): Rule {
  return {
    id,
    code: 'S1',
    title: texts.say(criterion),
    section: texts.say('section.conditioning'),
    citation: cite('3.1.2'),
    headline: true,
    judge(trace) {
      const given = trace.needAll({ total: results[criterion], icfaFt2: size.icfa });
      const target = trace.need(targets[`${criterion}Target`]);
      if (!given) return incomplete();
      const figure = perFloorArea(criterion, given.total, given.icfaFt2);
      trace.step(texts.say('perFloorArea', { total: results[criterion].label }), figure);
      if (target === undefined) return { ...incomplete(), figure };
      trace.note('own-reading', texts.say('unrounded'));
      return unlessStale(trace, judgeCriterion(criterion, given.total, given.icfaFt2, target));
    },
  };
}

export const SPACE_CONDITIONING_RULES = [
  criterionRule('heating-demand', 'heatingDemand'),
  criterionRule('cooling-demand', 'coolingDemand'),
  criterionRule('heating-load', 'heatingLoad'),
  criterionRule('cooling-load', 'coolingLoad'),
];
