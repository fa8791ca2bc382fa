import type { Scheme } from '../../review/scheme.ts';
import { phiusEnergy } from './calculation.ts';
import { CHECKLIST_TEXTS, CHECKLISTS } from './checklists/index.ts';
import { SCHEME_ID } from './edition.ts';
import { leakage, setup, size } from './fields.ts';
import { fieldTexts } from './fields.texts.ts';
import { FORMS, LISTS } from './forms.ts';
import { airtightnessRule } from './rules/airtightness.ts';
import { dwellingTesting } from './rules/compartments.ts';
import { RULE_TEXTS, RULES } from './rules/index.ts';
import { tapingRule } from './rules/taping.ts';
import { sumAtTestPressure, zonesRule } from './rules/zones.ts';
import { apartmentsSample } from './samples/apartments.ts';
import { houseSample } from './samples/house.ts';
import { sampleTexts } from './samples/texts.ts';
import { schemeTexts as texts } from './texts.ts';

export const phius2021: Scheme = {
  id: SCHEME_ID,
  name: texts.say('name'),
  source: texts.say('source'),
  disclaimer: texts.say('disclaimer'),
  texts: [texts, fieldTexts, ...RULE_TEXTS, ...CHECKLIST_TEXTS, sampleTexts],
  units: 'us',
  paper: 'letter',
  stage: setup.stage,
  issues: { final: 'certificate' },
  setup: [setup.tier, setup.use],
  forms: FORMS,
  lists: LISTS,
  rules: RULES,
  checklists: CHECKLISTS,
  airtightnessRuleIds: [airtightnessRule.id, tapingRule.id],
  dwellingTesting,
  zoneTesting: { ruleIds: [zonesRule.id, airtightnessRule.id], sum: sumAtTestPressure },
  award(facts) {
    const tier = facts.get(setup.tier);
    return tier && texts.say(`award.${tier}`);
  },
  certificateFields: [setup.use, size.icfa, size.envelopeArea, leakage.testPressure],
  samples: [apartmentsSample, houseSample],
  calculations: [phiusEnergy],
};
