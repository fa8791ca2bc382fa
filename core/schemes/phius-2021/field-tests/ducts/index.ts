import type { Topic } from '../../../../review/topic.ts';
import { defineForm, defineSheet } from '../declare.ts';
import { proposeOneEach } from '../sampling/survey.ts';
import { fieldTestTexts } from '../texts.ts';
import { CENTRAL_RULES, judgeRiser } from './central-rules.ts';
import { DUCT_RULES, ductTest, judgeDuct } from './dwelling-rules.ts';
import { duct, ducts, ductwork, exhaustExtent, mayBeDucted, mayHaveCentralExhaust, riser, risers } from './fields.ts';
import { ductTexts as texts } from './texts.ts';

const group = fieldTestTexts.say('group.conditioning');

export const ductsTopic: Topic = {
  texts: [texts],
  rules: [...DUCT_RULES, ...CENTRAL_RULES],
  worksheets: [
    defineSheet(texts, 'duct-leakage', group, {
      when: mayBeDucted,
      parts: [
        defineForm(texts, 'ductwork', Object.values(ductwork)),
        {
          list: ducts,
          when: mayBeDucted,
          fields: Object.values(duct),
          verdict: judgeDuct,
          carried: [duct.test, duct.returns],
          propose: proposeOneEach(ductTest, texts.say('propose.ducts')),
        },
      ],
      rules: DUCT_RULES,
    }),
    defineSheet(texts, 'central-exhaust', group, {
      when: mayHaveCentralExhaust,
      parts: [
        {
          list: risers,
          when: mayHaveCentralExhaust,
          fields: Object.values(riser),
          verdict: judgeRiser,
          carried: [riser.stage, riser.pressure],
        },
        defineForm(texts, 'exhaust-extent', Object.values(exhaustExtent)),
      ],
      rules: CENTRAL_RULES,
    }),
  ],
};
