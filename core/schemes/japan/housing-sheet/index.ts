import type { Scheme } from '../../../review/scheme.ts';
import { joinTopics } from '../../../review/topic.ts';
import { application } from '../common/fields.ts';
import { japanTexts } from '../common/texts.ts';
import { conditionsChecklist } from './checklist.ts';
import { cooling, house, pv, SCHEME_ID } from './fields.ts';
import { RULES } from './rules.ts';
import { sheetSample } from './sample.ts';
import { sheetTexts as texts } from './texts.ts';
import { lookUpSheet } from './worksheet.ts';

export const jpHousingSheet: Scheme = {
  id: SCHEME_ID,
  name: texts.say('name'),
  source: texts.say('source'),
  disclaimer: texts.say('disclaimer'),
  units: 'si',
  paper: 'a4',
  stage: application.stage,
  issues: { review: 'statement' },
  setup: [],
  ...joinTopics([
    { texts: [japanTexts, texts], rules: RULES, checklists: [conditionsChecklist], worksheets: [lookUpSheet] },
  ]),
  reports: [{ id: 'jp-sheet', title: texts.say('report'), worksheets: [lookUpSheet], withSteps: true }],
  airtightnessRuleIds: [],
  award: () => undefined,
  certificateFields: [house.q, cooling.cooling, pv.pvKw],
  samples: [sheetSample],
};
