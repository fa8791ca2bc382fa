import { balanceGapRule } from '../../review/balances/rule.ts';
import type { Scheme } from '../../review/scheme.ts';
import { joinTopics } from '../../review/topic.ts';
import { phiusEnergy } from './calculation.ts';
import { calculatorsTopic } from './calculators/index.ts';
import { guidebookChecklistsTopic } from './checklists/index.ts';
import { envelopeTopic } from './envelope/index.ts';
import { fieldTestsTopic } from './field-tests/index.ts';
import { modelAudit, modelAuditTopic } from './model-audit/index.ts';
import { prescriptiveTopic } from './prescriptive/index.ts';
import { processTopic } from './process/index.ts';
import { hvacFormsTopic } from './programmes/hvac/index.ts';
import { raterFormsTopic } from './programmes/rater/index.ts';
import { readinessTopic } from './readiness/index.ts';
import { awardOf } from './scopes/award.ts';
import { supply } from './scopes/building-fields.ts';
import { enclosureAirtightnessRule, enclosureTapingRule } from './scopes/enclosure-tests.ts';
import { mixedUse } from './scopes/part-fields.ts';
import { scopesTopic } from './scopes/index.ts';
import { programmeTopic } from './programmes/programme.ts';
import { siteFactsTopic } from './site-facts.ts';
import { EARLIER_COVERAGE } from './earlier-coverage.ts';
import { SCHEME_ID } from './edition.ts';
import { leakage, setup, size } from './fields.ts';
import { fieldTexts } from './fields.texts.ts';
import { FORMS, LISTS } from './forms.ts';
import { airtightnessRule } from './rules/airtightness.ts';
import { fillsFromModel } from './model-fills/index.ts';
import { modelFillTexts } from './model-fills/texts.ts';
import { dwellingTesting } from './rules/compartments.ts';
import { RULE_TEXTS, RULES } from './rules/index.ts';
import { midConstructionRule } from './rules/mid-construction.ts';
import { tapingRule } from './rules/taping.ts';
import { sumAtTestPressure, zonesRule } from './rules/zones.ts';
import { apartmentsSample } from './samples/apartments.ts';
import { blockSample } from './samples/block.ts';
import { cottageSample } from './samples/cottage.ts';
import { houseSample } from './samples/house.ts';
import { officeSample } from './samples/office.ts';
import { sampleTexts } from './samples/texts.ts';
import { readAirFigures } from './air-figures.ts';
import { readSubmitted } from './submitted.ts';
import { schemeTexts as texts } from './texts.ts';

export const phius2021: Scheme = {
  id: SCHEME_ID,
  name: texts.say('name'),
  source: texts.say('source'),
  disclaimer: texts.say('disclaimer'),
  units: 'us',
  paper: 'letter',
  stage: setup.stage,
  issues: { design: 'letter', final: 'certificate' },
  setup: [setup.tier, setup.use],
  ...joinTopics([
    siteFactsTopic,
    {
      texts: [texts, fieldTexts, modelFillTexts, ...RULE_TEXTS, sampleTexts],
      forms: FORMS,
      lists: LISTS,
      rules: RULES,
      calculations: [phiusEnergy],
    },
    scopesTopic,
    envelopeTopic,
    prescriptiveTopic,
    fieldTestsTopic,
    readinessTopic,
    calculatorsTopic,
    modelAuditTopic,
    { rules: [balanceGapRule('X1', readSubmitted)] },
    processTopic,
    guidebookChecklistsTopic,
    programmeTopic,
    raterFormsTopic,
    hvacFormsTopic,
  ]),
  airtightnessRuleIds: [
    airtightnessRule,
    tapingRule,
    enclosureAirtightnessRule,
    enclosureTapingRule,
    midConstructionRule,
  ].map(({ id }) => id),
  dwellingTesting,
  zoneTesting: { ruleIds: [zonesRule.id, airtightnessRule.id], sum: sumAtTestPressure },
  earlierCoverage: EARLIER_COVERAGE,
  award: awardOf,
  modelAudit,
  submitted: readSubmitted,
  airFigures: readAirFigures,
  energyModel: { fills: fillsFromModel },
  certificateFields: [
    setup.use,
    mixedUse.route,
    mixedUse.certifiedPart,
    size.icfa,
    size.envelopeArea,
    leakage.testPressure,
    supply.offGrid,
  ],
  samples: [apartmentsSample, houseSample, blockSample, officeSample, cottageSample],
};
