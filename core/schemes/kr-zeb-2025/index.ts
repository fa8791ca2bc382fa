import type { Scheme } from '../../review/scheme.ts';
import { joinTopics } from '../../review/topic.ts';
import { airTopic } from './air/topic.ts';
import { checkTopics } from './chain/topic.ts';
import { krTexts } from './common/texts.ts';
import { coolingTopic } from './cooling/topic.ts';
import { dataTopic } from './data/topic.ts';
import { SCHEME_ID } from './edition.ts';
import { heatingTopic } from './heating/topic.ts';
import { envelopeTopic } from './envelope/topic.ts';
import { balanceTopic, zoneAirTopic } from './need/topic.ts';
import { application, setup } from './rating/fields.ts';
import { n50Rule } from './rating/n50-rule.ts';
import { awardOf } from './rating/rules.ts';
import { gradeScale } from './rating/scale.ts';
import { ratingTopic } from './rating/topic.ts';
import { describeValidity } from './rating/validity.ts';
import { officeSample } from './samples/office.ts';
import { typedSample } from './samples/typed.ts';
import { renewablesTopic } from './renewables/topic.ts';
import { schemeTexts as texts } from './texts.ts';
import { useTopic } from './use/topic.ts';

export const krZeb2025: Scheme = {
  id: SCHEME_ID,
  name: texts.say('name'),
  source: texts.say('source'),
  disclaimer: texts.say('disclaimer'),
  units: 'si',
  paper: 'a4',
  stage: setup.stage,
  issues: { preliminary: 'certificate', final: 'certificate' },
  setup: [setup.use],
  ...joinTopics([
    { texts: [texts, krTexts] },
    ratingTopic,
    // In the order of the chapters.
    ...checkTopics([
      dataTopic,
      envelopeTopic,
      zoneAirTopic,
      useTopic,
      balanceTopic,
      heatingTopic,
      coolingTopic,
      airTopic,
      renewablesTopic,
    ]),
  ]),
  airtightnessRuleIds: [n50Rule.id],
  award: awardOf,
  validity: describeValidity,
  emblem: gradeScale,
  certificateFields: [setup.use, application.evaluatedArea, application.filedOn, application.approvedOn],
  samples: [typedSample, officeSample],
};
