import { judgeConfirmation } from '../../../review/office-tables/read.ts';
import type { Rule } from '../../../review/rule.ts';
import { limitsTable } from '../limits.ts';
import { modelN50Rule, n50Rule, testedRule } from './airtightness.ts';
import { bestClassRule } from './best-class.ts';
import { cite } from './common.ts';
import { componentRule, coverageRule, heatRecoveryRule } from './components.ts';
import { heatingRule } from './heating.ts';
import { generationRule, perRule } from './renewable.ts';
import { coolingRule, humidityRule, overheatingRule } from './summer.ts';
import { ruleTexts as texts } from './texts.ts';

export const PHPP_RULES = [
  heatingRule,
  perRule,
  generationRule,
  coolingRule,
  overheatingRule,
  humidityRule,
  modelN50Rule,
];
export const COMPONENT_RULES = [coverageRule, componentRule, heatRecoveryRule];
const CRITERIA = [...PHPP_RULES, n50Rule, testedRule, ...COMPONENT_RULES];

export const classRule = bestClassRule(CRITERIA);

const confirmationRule: Rule = {
  id: 'limits-confirmed',
  code: 'K2',
  title: texts.say('confirmation'),
  section: texts.say('section.class'),
  citation: cite('limits'),
  advice: true,
  judge: (trace) => judgeConfirmation(trace, limitsTable),
};

export const RULES = [...CRITERIA, classRule, confirmationRule];
