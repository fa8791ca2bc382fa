import type { Scheme } from '../../review/scheme.ts';
import { joinTopics } from '../../review/topic.ts';
import { krTexts } from './common/texts.ts';
import { SCHEME_ID } from './edition.ts';
import { setup } from './rating/fields.ts';
import { ratingTopic } from './rating/topic.ts';
import { schemeTexts as texts } from './texts.ts';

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
    // The reviewer's check, in the order of its chapters.
  ]),
  airtightnessRuleIds: [],
  award: () => undefined,
  certificateFields: [],
  samples: [],
};
