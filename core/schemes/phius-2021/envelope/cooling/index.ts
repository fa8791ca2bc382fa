import type { Topic } from '../../../../review/topic.ts';
import { schemeTexts } from '../../texts.ts';
import { idsOf } from '../parts.ts';
import { adaptiveForm, coolingAdviceRule } from './advice.ts';
import { badgeForm, badgeRule } from './badge.ts';
import { coolingTexts as texts } from './texts.ts';

const rules = [coolingAdviceRule, badgeRule];

export const coolingTopic: Topic = {
  texts: [texts],
  rules,
  worksheets: [
    {
      id: 'phius-cooling',
      screen: 'calculations',
      group: schemeTexts.say('group.design'),
      title: texts.say('section'),
      help: texts.say('worksheet.help'),
      parts: [adaptiveForm, badgeForm],
      ruleIds: idsOf(rules),
    },
  ],
};
