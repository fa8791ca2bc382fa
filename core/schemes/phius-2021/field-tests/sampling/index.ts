import { dwelling, dwellings } from '../../../../review/building.ts';
import { sampling, shell } from '../../../../review/dwelling-tests/fields.ts';
import type { Derived } from '../../../../review/scheme.ts';
import type { Topic } from '../../../../review/topic.ts';
import { compare, notApplicable } from '../../../../review/verdicts.ts';
import { mayBeMultifamily } from '../../conditions.ts';
import { cite } from '../../rules/cite.ts';
import { pressureTest } from '../bedrooms/rules.ts';
import { defineForm, defineRule, defineSheet } from '../declare.ts';
import { ductTest } from '../ducts/dwelling-rules.ts';
import { hotWaterTest } from '../hot-water/delivery-rules.ts';
import { fieldTestTexts } from '../texts.ts';
import { flowTest } from '../ventilation/room-rules.ts';
import { percent } from '../verdicts.ts';
import { corrected, siteSampling } from './fields.ts';
import { leastRatePercent } from './method.ts';
import { needCoverage, needPlan, type SiteTest } from './survey.ts';
import { samplingTexts as texts } from './texts.ts';

const TESTS = [flowTest, pressureTest, ductTest, hotWaterTest];

const samplingRule = defineRule(texts, {
  id: 'site-test-sampling',
  code: 'N2',
  citation: cite('G-2.1'),
  stage: 'final',
  when: mayBeMultifamily,
  judge(trace) {
    const plan = needPlan(trace);
    if (!plan) return notApplicable(texts.say('none'));
    const least = percent(leastRatePercent(plan.rule));
    trace.step(texts.say('leastRate'), least, 'table');
    for (const test of TESTS.filter((one) => trace.facts.shows(one))) {
      const { entered, wanted, concerned } = needCoverage(trace, test);
      const tally = { entered: entered.size, size: wanted.size, total: concerned.size };
      trace.step(test.title, texts.say('tally', tally));
    }
    trace.note('second-hand', texts.say('secondHand'));
    trace.note('own-reading', fieldTestTexts.say('reading.sampling'));
    return compare(percent(plan.ratePercent), '>=', least);
  },
});

function statusColumn(test: SiteTest): Derived {
  return {
    label: test.title,
    value(facts) {
      const { thing: home } = facts;
      const { concerned, entered, failed, wanted } = test.survey(facts);
      if (!home || !facts.shows(test) || !concerned.has(home)) return undefined;
      if (entered.has(home)) return texts.say(failed.has(home) ? 'status.failed' : 'status.entered');
      return texts.say(wanted.has(home) ? 'status.wanted' : 'status.spared');
    },
  };
}

export const samplingTopic: Topic = {
  texts: [texts],
  rules: [samplingRule],
  worksheets: [
    defineSheet(texts, 'sampling', fieldTestTexts.say('group.sampling'), {
      when: mayBeMultifamily,
      parts: [
        defineForm(texts, 'sampling-plan', [...Object.values(sampling), ...Object.values(siteSampling)]),
        defineForm(texts, 'sampling-failures', Object.values(corrected)),
        {
          list: dwellings,
          when: mayBeMultifamily,
          title: texts.say('grid.coverage'),
          fields: [dwelling.name, shell.byGarage],
          derived: TESTS.map(statusColumn),
        },
      ],
      rules: [samplingRule],
    }),
  ],
};
