import { quantity } from '../../../../base/quantity.ts';
import type { Derived } from '../../../../review/scheme.ts';
import type { Topic } from '../../../../review/topic.ts';
import { mayBeResidential } from '../../fields.ts';
import { defineForm, defineSheet } from '../declare.ts';
import { proposeOneEach } from '../sampling/survey.ts';
import { fieldTestTexts } from '../texts.ts';
import { DELIVERY_RULES, hotWaterTest, judgeDraw } from './delivery-rules.ts';
import { draw, draws, hotWater } from './fields.ts';
import { pipeVolumeRule, pipeVolumeSheet } from './pipe-volume.ts';
import { hotWaterTexts as texts } from './texts.ts';

const rise: Derived = {
  label: texts.say('column.rise'),
  unit: 'delta-F',
  value(facts) {
    const [start, end] = [facts.get(draw.start), facts.get(draw.end)];
    return start === undefined || end === undefined ? undefined : quantity(end - start, 'delta-F');
  },
};

export const hotWaterTopic: Topic = {
  texts: [texts],
  rules: [...DELIVERY_RULES, pipeVolumeRule].toSorted((a, b) => a.code.localeCompare(b.code)),
  worksheets: [
    defineSheet(texts, 'hot-water', fieldTestTexts.say('group.conditioning'), {
      when: mayBeResidential,
      parts: [
        defineForm(texts, 'hot-water-system', Object.values(hotWater)),
        {
          list: draws,
          when: mayBeResidential,
          fields: Object.values(draw),
          derived: [rise],
          verdict: judgeDraw,
          carried: [draw.name, draw.volume],
          propose: proposeOneEach(hotWaterTest, texts.say('propose')),
        },
      ],
      rules: DELIVERY_RULES,
    }),
    pipeVolumeSheet,
  ],
};
