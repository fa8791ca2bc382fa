import { dwellings } from '../../../../review/building.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { Rule } from '../../../../review/rule.ts';
import type { Topic } from '../../../../review/topic.ts';
import { fail, incomplete, needsDecision, pass } from '../../../../review/verdicts.ts';
import { application, mayHaveDwellings } from '../../common/fields.ts';
import { energyRouteOf } from '../../energy/fields.ts';
import { energyTopicUnder } from '../../energy/index.ts';
import { editionRule } from '../../energy/rules.ts';
import { dwellingEnvelope, mayBeCalculated } from '../../envelope/fields.ts';
import { needEdition, needTerms } from '../edition.ts';
import { lowCarbonTexts as texts } from '../texts.ts';
import { judgeEarlierEnergy } from './earlier-energy.ts';

export const partOne = { section: texts.say('partOne'), citation: texts.say('partOne.citation') };

/** The day from which the notice accepts the induction prescriptive standard. */
const PRESCRIPTIVE_FROM = '2022-11-07';

const someDwelling = (facts: Facts, holds: (row: Facts) => boolean) =>
  mayHaveDwellings(facts) && facts.list(dwellings).some((thing) => holds(facts.at(thing)));

export const termsRule: Rule = {
  ...partOne,
  id: 'terms',
  code: 'L1',
  title: texts.say('terms'),
  headline: true,
  judge(trace) {
    const terms = needTerms(trace);
    if (!terms) return incomplete();
    if (terms === 'earlier') trace.note('warning', texts.say('terms.superseded'));
    return { outcome: 'pass', rating: texts.say(`terms.${terms}`) };
  },
};

export const routesRule: Rule = {
  ...partOne,
  id: 'routes',
  code: 'L2',
  title: texts.say('routes'),
  when: (facts) => someDwelling(facts, (row) => !mayBeCalculated(row) || energyRouteOf(row) !== 'calculated'),
  judge(trace) {
    const [terms, day] = [needTerms(trace), trace.need(application.appliedOn)];
    if (terms === 'earlier') return fail(texts.say('routes.earlier'));
    if (!terms || !day) return incomplete();
    if (day < PRESCRIPTIVE_FROM) return fail(texts.say('routes.notYet'));
    if (!someDwelling(trace.facts, (row) => row.get(dwellingEnvelope.route) === 'prescriptive')) {
      return pass(texts.say('routes.allowed'));
    }
    return terms === 'existing' ? needsDecision(texts.say('routes.existing')) : fail(texts.say('routes.lower'));
  },
};

/** The verdicts stand under Part I, and the notice's edition is the headline in place of the ordinance's. */
function adapt(rule: Rule): Rule {
  if (rule.id === editionRule.id) return { ...rule, headline: false };
  if (!rule.headline) return rule;
  const moved = { ...rule, ...partOne };
  if (rule.id !== 'jp-energy') return moved;
  return {
    ...moved,
    judge: (trace) => (needEdition(trace) === 'earlier' ? judgeEarlierEnergy(trace) : rule.judge(trace)),
  };
}

const underNotice = energyTopicUnder(() => 'low-carbon');

export const lowCarbonEnergyTopic: Topic = { ...underNotice, rules: underNotice.rules?.map(adapt) };
