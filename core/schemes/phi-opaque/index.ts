import type { Scheme } from '../../review/scheme.ts';
import { joinTopics } from '../../review/topic.ts';
import { checklistTexts } from './checklists.texts.ts';
import { CHECKLISTS } from './checklists.ts';
import { SCHEME_ID } from './edition.ts';
import { zoneEmblem } from './emblem.ts';
import { fieldTexts } from './fields.texts.ts';
import { system } from './fields.ts';
import { detailTexts } from './matrix/texts.ts';
import { MOISTURE_RULES, uRule } from './rules/elements.ts';
import { JUNCTION_RULES, junctionConditions } from './rules/junctions.ts';
import { DRAWING_RULES, layersRule, materialRule } from './rules/materials.ts';
import { ofElements, ofJunctions } from './rules/required.ts';
import { awardOf, zoneRule } from './rules/system.ts';
import { ruleTexts } from './rules/texts.ts';
import { WINDOW_RULES } from './rules/windows.ts';
import { wallSample } from './sample/index.ts';
import { schemeTexts as texts } from './texts.ts';
import { systemReport, WORKSHEETS } from './worksheets.ts';

const systemForm = {
  id: 'phi-opaque-system',
  title: texts.say('form.system'),
  help: texts.say('form.system.help'),
  fields: [system.maker, system.description],
};

export const phiOpaque: Scheme = {
  id: SCHEME_ID,
  name: texts.say('name'),
  source: texts.say('source'),
  disclaimer: texts.say('disclaimer'),
  subject: 'product',
  units: 'si',
  paper: 'a4',
  stage: system.stage,
  issues: { issue: 'certificate' },
  setup: [system.category, system.zone],
  ...joinTopics([
    {
      texts: [texts, fieldTexts, detailTexts, ruleTexts, checklistTexts],
      forms: [systemForm],
      rules: [
        zoneRule,
        ...[...Object.values(ofElements), uRule, ...MOISTURE_RULES],
        ...[...Object.values(ofJunctions), ...JUNCTION_RULES],
        ...WINDOW_RULES,
        ...[layersRule, materialRule, ...DRAWING_RULES],
      ],
      checklists: CHECKLISTS,
      worksheets: WORKSHEETS,
      reports: [systemReport],
    },
  ]),
  airtightnessRuleIds: [],
  award: awardOf,
  emblem: zoneEmblem,
  junctionConditions,
  certificateFields: [system.maker, system.category, system.zone],
  samples: [wallSample],
};
