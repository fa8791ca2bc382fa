import { dwelling, dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import type { Topic } from '../../../review/topic.ts';
import { mayBeCertification, mayBeRenovation, mayBeResidential } from '../conditions.ts';
import { schemeTexts } from '../texts.ts';
import { dwellingTraits, kept, testing } from './fields.ts';
import { AIRTIGHTNESS_RULES } from './rules.ts';
import { airtightnessTexts as texts } from './texts.ts';

const mayHaveDwellings = (facts: Facts) => mayBeCertification(facts) && mayBeResidential(facts);

export const airtightnessTopic: Topic = {
  texts: [texts],
  rules: AIRTIGHTNESS_RULES,
  worksheets: [
    {
      id: 'klimahaus-airtightness',
      screen: 'calculations',
      group: schemeTexts.say('group.envelope'),
      title: texts.say('section'),
      help: texts.say('worksheet.help'),
      when: mayBeCertification,
      parts: [
        {
          id: 'klimahaus-testing',
          title: texts.say('form.sample'),
          when: (facts) => mayHaveDwellings(facts) && Object.values(testing).some((one) => facts.shows(one)),
          fields: Object.values(testing),
        },
        {
          list: dwellings,
          when: mayHaveDwellings,
          fields: [dwelling.name, dwelling.storey, ...Object.values(dwellingTraits)],
        },
        { id: 'klimahaus-kept', title: texts.say('form.kept'), when: mayBeRenovation, fields: Object.values(kept) },
      ],
      ruleIds: AIRTIGHTNESS_RULES.map(({ id }) => id),
    },
  ],
};
