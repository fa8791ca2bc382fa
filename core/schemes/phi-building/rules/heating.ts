import type { Quantity } from '../../../base/quantity.ts';
import type { Comparison, Verdict } from '../../../review/result.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Trace } from '../../../review/trace.ts';
import { familyOf, type Family } from '../edition.ts';
import { mayBeByDemand, own, phpp, setup } from '../fields.ts';
import { LIMITS } from '../limits.ts';
import { cite, judge, limitOf, needFigure, needStandard } from './common.ts';
import { ruleTexts as texts } from './texts.ts';

const OWN_LIMITS = { passive: own.ownHeatingPassive, 'low-energy': own.ownHeatingLowEnergy };

export function demandLimit(trace: Trace, family: Family): Quantity | undefined {
  if (family !== 'enerphit') return limitOf(trace, LIMITS.heatingDemand.entries[family], OWN_LIMITS[family]);
  const chosen = trace.needAll({ method: setup.method, zone: setup.zone });
  return chosen && limitOf(trace, LIMITS.retrofitDemand.entries[chosen.zone], own.ownHeatingEnerphit);
}

function judgeByLoad(trace: Trace, demand: Comparison): Verdict {
  const limit = limitOf(trace, LIMITS.heatingLoad.entries.passive, own.ownHeatingLoad);
  const byLoad = judge(needFigure(trace, phpp.heatingLoad, 1), '<=', limit);
  const figures = { value: demand.value, limit: demand.limit };
  if (byLoad.outcome === 'pass') return { ...byLoad, summary: texts.say('heating.byLoad', figures) };
  const summary = byLoad.outcome === 'fail' ? texts.say('heating.neither', figures) : texts.say('heating.needsLoad');
  return { outcome: byLoad.outcome, comparison: demand, summary };
}

export const heatingRule: Rule = {
  id: 'heating',
  code: 'E1',
  title: texts.say('heating'),
  section: texts.say('section.energy'),
  citation: cite('heating'),
  headline: true,
  when: mayBeByDemand,
  judge(trace) {
    const standard = needStandard(trace);
    const family = standard && familyOf(standard);
    const verdict = judge(needFigure(trace, phpp.heatingDemand, 1), '<=', family && demandLimit(trace, family));
    const hasAlternative = verdict.outcome === 'fail' && family === 'passive';
    return hasAlternative && verdict.comparison ? judgeByLoad(trace, verdict.comparison) : verdict;
  },
};
