import { joinTopics, type Topic } from '../../../review/topic.ts';
import { mayBeCertification } from '../conditions.ts';
import { airInputsSheet } from './air/inputs.ts';
import { airSheet } from './air/requirements.ts';
import { modelChecklist } from './checklists/model.ts';
import { newBuildChecklist } from './checklists/new-build.ts';
import { notedItemsRules, renovationChecklist } from './checklists/renovation.ts';
import { checklistTexts } from './checklists/texts.ts';
import { defaultsSheet } from './defaults/index.ts';
import { areaSheet } from './inputs/areas.ts';
import { borderSheet } from './inputs/borders.ts';
import { shapeSheet } from './inputs/shape.ts';
import { biomassSheet } from './plant/biomass.ts';
import { boilerSheet } from './plant/boilers.ts';
import { heatPumpSheet } from './plant/heat-pumps.ts';
import { pumpSheet } from './plant/pumps.ts';
import { systemSheet } from './plant/system.ts';
import { tankSheet } from './plant/tanks.ts';
import { sharedTexts } from './texts.ts';

const topic = joinTopics([
  ...[systemSheet, heatPumpSheet, boilerSheet, biomassSheet, tankSheet, pumpSheet, airSheet],
  {
    texts: [sharedTexts, checklistTexts],
    checklists: [modelChecklist, newBuildChecklist, renovationChecklist],
    rules: notedItemsRules,
  },
  ...[areaSheet, borderSheet, shapeSheet, airInputsSheet, defaultsSheet],
]);

export const servicesTopic: Topic = {
  ...topic,
  rules: topic.rules.toSorted((a, b) => a.code.localeCompare(b.code, 'en')),
  reports: [
    {
      id: 'klimahaus-services',
      title: sharedTexts.say('report'),
      when: mayBeCertification,
      worksheets: topic.worksheets,
    },
  ],
};
