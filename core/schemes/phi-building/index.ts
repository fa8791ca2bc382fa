import type { Message } from '../../base/messages.ts';
import { balanceGapRule } from '../../review/balances/rule.ts';
import type { Facts } from '../../review/facts.ts';
import type { Scheme } from '../../review/scheme.ts';
import { joinTopics } from '../../review/topic.ts';
import { CHECKLISTS } from './checklists.ts';
import { SCHEME_ID } from './edition.ts';
import { isEnerphit, phpp, setup } from './fields.ts';
import { limitTexts } from './limits.texts.ts';
import { limitsTable } from './limits.ts';
import { modelFillTexts } from './model-fills.texts.ts';
import { fillsFromModel } from './model-fills.ts';
import { n50Rule } from './rules/airtightness.ts';
import { RULES } from './rules/index.ts';
import { ruleTexts } from './rules/texts.ts';
import { houseSample } from './samples/house.ts';
import { retrofitSample } from './samples/retrofit.ts';
import { readSubmitted } from './submitted.ts';
import { schemeTexts as texts } from './texts.ts';
import { WORKSHEETS } from './worksheets.ts';

const QUESTIONS = [setup.standard, setup.method, setup.zone];

function awardOf(facts: Facts): Message | undefined {
  const [chosen, method] = [facts.get(setup.standard), facts.get(setup.method)];
  const standard = chosen && setup.standard.optionLabels[chosen];
  return standard && method && isEnerphit(facts) ? texts.say('award.byMethod', { standard, method }) : standard;
}

export const phiBuilding: Scheme = {
  id: SCHEME_ID,
  name: texts.say('name'),
  source: texts.say('source'),
  disclaimer: texts.say('disclaimer'),
  units: 'si',
  paper: 'a4',
  stage: setup.stage,
  issues: { design: 'letter', final: 'certificate' },
  setup: QUESTIONS,
  ...joinTopics([
    {
      texts: [texts, limitTexts, modelFillTexts, ruleTexts],
      forms: [{ id: 'phi-setup', title: setup.standard.label, fields: QUESTIONS }],
      rules: [...RULES, balanceGapRule('X1', readSubmitted)],
      checklists: CHECKLISTS,
      worksheets: WORKSHEETS,
    },
  ]),
  officeTables: [limitsTable],
  airtightnessRuleIds: [n50Rule.id],
  award: awardOf,
  submitted: readSubmitted,
  airFigures: (facts) => ({ modelled: { n50: facts.get(phpp.modelN50) } }),
  energyModel: { fills: fillsFromModel },
  certificateFields: [phpp.floorArea, setup.zone, phpp.phppVersion, phpp.climateData],
  samples: [houseSample, retrofitSample],
};
