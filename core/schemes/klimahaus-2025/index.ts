import type { Scheme, Worksheet } from '../../review/scheme.ts';
import { joinTopics } from '../../review/topic.ts';
import { dwellingTesting } from './airtightness/dwellings.ts';
import { airtightnessTopic } from './airtightness/index.ts';
import { LEAKAGE_RULES } from './airtightness/rules.ts';
import { designChecklistsTopic, laterChecklistsTopic } from './checklists/index.ts';
import { awardOf } from './class/award.ts';
import { classTopic, classWorksheet } from './class/index.ts';
import { classScale } from './class/scale.ts';
import { mayBeCertification } from './conditions.ts';
import { SCHEME_ID } from './edition.ts';
import { fieldTexts } from './fields.texts.ts';
import { setup, site, size } from './fields.ts';
import { FORMS } from './forms.ts';
import { junctionConditions } from './junctions/conditions.ts';
import { junctionsTopic, junctionsWorksheet } from './junctions/index.ts';
import { moistureTopic, moistureWorksheet } from './moisture/index.ts';
import { renewal } from './process/fields.ts';
import { processTopic } from './process/index.ts';
import { namingItsRow } from './rows.ts';
import { houseSample } from './samples/house.ts';
import { renovationSample } from './samples/renovation.ts';
import { sampleTexts } from './samples/texts.ts';
import { servicesTopic } from './services/index.ts';
import { summerTopic, summerWorksheet } from './summer/index.ts';
import { schemeTexts as texts } from './texts.ts';

/** For the report alone, since the limits follow from it. On screen these forms stand with the building. */
const basis: Worksheet = {
  id: 'klimahaus-basis',
  screen: 'calculations',
  title: texts.say('report.basis'),
  parts: FORMS,
  ruleIds: [],
};

const envelopeReport = {
  id: 'klimahaus-envelope',
  title: texts.say('report'),
  when: mayBeCertification,
  worksheets: [
    basis,
    classWorksheet,
    junctionsWorksheet,
    moistureWorksheet,
    summerWorksheet,
    ...(airtightnessTopic.worksheets ?? []),
  ],
  withPhysics: true,
};

const topics = joinTopics([
  { texts: [texts, fieldTexts, sampleTexts], forms: FORMS, reports: [envelopeReport] },
  classTopic,
  junctionsTopic,
  moistureTopic,
  summerTopic,
  airtightnessTopic,
  designChecklistsTopic,
  servicesTopic,
  processTopic,
  laterChecklistsTopic,
]);

export const klimahaus2025: Scheme = {
  id: SCHEME_ID,
  name: texts.say('name'),
  source: texts.say('source'),
  disclaimer: texts.say('disclaimer'),
  units: 'si',
  paper: 'a4',
  stage: setup.stage,
  issues: { design: 'letter', final: 'certificate' },
  setup: [setup.procedure, setup.route, setup.use],
  ...topics,
  rules: topics.rules.map(namingItsRow),
  airtightnessRuleIds: LEAKAGE_RULES.map(({ id }) => id),
  dwellingTesting,
  award: awardOf,
  emblem: classScale,
  junctionConditions,
  certificateFields: [setup.route, setup.use, size.netFloorArea, site.zone, renewal.earlierNumber],
  samples: [houseSample, renovationSample],
};
