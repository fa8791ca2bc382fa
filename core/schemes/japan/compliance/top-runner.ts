// One building can be at the top-runner level, but cannot comply with it. So this rule neither passes nor fails.
import { quantity } from '../../../base/quantity.ts';
import { needLimit } from '../../../review/office-tables/read.ts';
import type { Rule } from '../../../review/rule.ts';
import type { Topic } from '../../../review/topic.ts';
import { incomplete, notApplicable } from '../../../review/verdicts.ts';
import { mayHaveDwellings } from '../common/fields.ts';
import { isHouse } from '../energy/fields.ts';
import { judgeSum } from '../energy/judge.ts';
import { needEnergy } from '../energy/read.ts';
import { CONDOMINIUM_FACTOR, energyTable } from '../energy/tables.ts';
import { energyTexts } from '../energy/texts.ts';
import { needWorstEnvelope } from '../envelope/read.ts';
import { review, showsTopRunner } from './fields.ts';
import { complianceTexts as texts } from './texts.ts';
import { fiscalYearOf, topRunnerTerms } from './top-runner-terms.ts';

const section = energyTexts.say('section');

const topRunnerRule: Rule = {
  id: 'jp-top-runner',
  code: 'N5',
  title: texts.say('topRunner'),
  section,
  citation: texts.say('topRunner.citation'),
  advice: true,
  when: (facts) => mayHaveDwellings(facts) && showsTopRunner(facts),
  judge(trace) {
    const given = trace.needAll({ supplier: review.supplier, day: review.suppliedOn });
    const found = needEnergy(trace, 'residential');
    if (!given || given.supplier === 'none' || !found) return incomplete();
    if (isHouse(trace.facts) !== ['built-for-sale', 'custom'].includes(given.supplier)) {
      return notApplicable(texts.say('topRunner.otherKind'));
    }
    const terms = topRunnerTerms(given.supplier, fiscalYearOf(given.day));
    if (!terms) return notApplicable(texts.say('topRunner.notYet'));
    if (found.prescriptive.length > 0) return notApplicable(texts.say('topRunner.needsFigures'));
    const factor = terms.factor ?? needLimit(trace, energyTable, CONDOMINIUM_FACTOR)?.value;
    const hasEnvelope = terms.needsGrade5 ? needWorstEnvelope(trace)?.meetsInduction : true;
    if (factor === undefined || hasEnvelope === undefined) return incomplete();
    if (terms.from) trace.note('second-hand', texts.say(`topRunner.${terms.from}`));
    if (terms.pvSharePercent) {
      trace.note('information', texts.say('topRunner.pvShare', { share: quantity(terms.pvSharePercent, 'percent') }));
    }
    const { outcome, comparison } = judgeSum(trace, found.parts, () => ({ ...terms, factor, isStrict: false }));
    if (!comparison) return incomplete();
    if (outcome === 'pass' && !hasEnvelope) return notApplicable(texts.say('topRunner.envelope'));
    const figures = { design: comparison.value, limit: comparison.limit };
    return notApplicable(texts.say(outcome === 'pass' ? 'topRunner.at' : 'topRunner.below', figures));
  },
};

const shown = { title: topRunnerRule.title, when: mayHaveDwellings };

export const topRunnerTopic: Topic = {
  rules: [topRunnerRule],
  worksheets: [
    {
      ...shown,
      id: 'jp-top-runner',
      screen: 'calculations',
      group: section,
      help: texts.say('topRunner.help'),
      parts: [
        {
          ...shown,
          id: 'jp-top-runner',
          title: review.supplier.label,
          fields: [review.supplier, review.suppliedOn],
        },
      ],
      ruleIds: [topRunnerRule.id],
    },
  ],
};
