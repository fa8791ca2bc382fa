import { building } from '../../../review/building.ts';
import type { Form, Scheme, Worksheet } from '../../../review/scheme.ts';
import { joinTopics } from '../../../review/topic.ts';
import { application, site } from '../common/fields.ts';
import { japanTexts } from '../common/texts.ts';
import { airTopic } from './air/index.ts';
import { papersChecklist } from './checklist.ts';
import { fansTopic } from './fans/index.ts';
import { mayBeNonResidential, SCHEME_ID, setup } from './fields.ts';
import { home } from './housing/fields.ts';
import { housingTopic } from './housing/index.ts';
import { liftsTopic } from './lifts/index.ts';
import { lightingTopic } from './lighting/index.ts';
import { palTopic } from './pal.ts';
import { houseSample, officeSample } from './samples.ts';
import { cecTexts as texts } from './texts.ts';
import { waterTopic } from './water/index.ts';

const forms: Form[] = [
  { id: 'jp-cec-use', title: setup.use.label, fields: [setup.use] },
  {
    id: 'jp-cec-size',
    title: texts.say('form.building'),
    when: mayBeNonResidential,
    fields: [site.floorArea, building.storeys],
  },
];

/** Opens the report, since the limits and the open routes follow from it. */
const outline: Worksheet = {
  id: 'jp-cec-outline',
  screen: 'calculations',
  title: texts.say('outline'),
  when: mayBeNonResidential,
  parts: [{ id: 'jp-cec-outline', title: texts.say('form.inputs'), fields: forms.flatMap(({ fields }) => fields) }],
  ruleIds: [],
};

const parts = joinTopics([
  {
    texts: [japanTexts, texts],
    forms,
    checklists: [papersChecklist],
  },
  palTopic,
  airTopic,
  fansTopic,
  lightingTopic,
  waterTopic,
  liftsTopic,
  housingTopic,
]);

export const jpCec2009: Scheme = {
  id: SCHEME_ID,
  name: texts.say('name'),
  source: texts.say('source'),
  disclaimer: texts.say('disclaimer'),
  units: 'si',
  paper: 'a4',
  stage: application.stage,
  issues: { review: 'certificate' },
  setup: [setup.use],
  ...parts,
  reports: [{ id: 'jp-cec', title: texts.say('report'), worksheets: [outline, ...parts.worksheets], withSteps: true }],
  airtightnessRuleIds: [],
  award: () => texts.say('award'),
  certificateFields: [setup.use, site.floorArea, home.region, home.floorArea],
  samples: [officeSample, houseSample],
};
