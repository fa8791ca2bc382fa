import type { Rule } from '../../../review/rule.ts';
import { incomplete, notApplicable } from '../../../review/verdicts.ts';
import { isByComponents, mayBeCooled, mayBeUncooled, phpp } from '../fields.ts';
import { LIMITS } from '../limits.ts';
import { cite, judge, limitOf, needFigure } from './common.ts';
import { ruleTexts as texts } from './texts.ts';

const section = texts.say('section.summer');

export const coolingRule: Rule = {
  id: 'cooling',
  code: 'S1',
  title: texts.say('cooling'),
  section,
  citation: cite('cooling'),
  headline: true,
  when: mayBeCooled,
  judge(trace) {
    if (trace.need(phpp.activeCooling) === undefined) return incomplete();
    if (isByComponents(trace.facts) && trace.need(phpp.hasCoolingLimit) === false) {
      return notApplicable(texts.say('cooling.noLimit'));
    }
    return judge(needFigure(trace, phpp.coolingDemand, 1), '<=', needFigure(trace, phpp.coolingLimit));
  },
};

export const overheatingRule: Rule = {
  id: 'overheating',
  code: 'S2',
  title: texts.say('overheating'),
  section,
  citation: cite('comfort'),
  headline: true,
  when: mayBeUncooled,
  judge(trace) {
    if (trace.need(phpp.activeCooling) === undefined) return incomplete();
    trace.note('own-reading', texts.say('cooling.reading'));
    return judge(needFigure(trace, phpp.overheating), '<=', limitOf(trace, LIMITS.overheating.entries.all));
  },
};

export const humidityRule: Rule = {
  id: 'humidity',
  code: 'S3',
  title: texts.say('humidity'),
  section,
  citation: cite('comfort'),
  judge(trace) {
    const isCooled = trace.need(phpp.activeCooling);
    const entry = isCooled === undefined ? undefined : LIMITS[isCooled ? 'humidityCooled' : 'humidity'].entries.all;
    return judge(needFigure(trace, phpp.humidity), '<=', limitOf(trace, entry));
  },
};
