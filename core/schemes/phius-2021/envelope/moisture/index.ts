import type { Topic } from '../../../../review/topic.ts';
import { schemeTexts } from '../../texts.ts';
import { gridOf, idsOf } from '../parts.ts';
import { MOISTURE_ADVICE } from './advice.ts';
import { floors, roofs, walls } from './fields.ts';
import { moistureFieldTexts } from './fields.texts.ts';
import { ASSEMBLY_RULES, judgeAssembly } from './rules.ts';
import { moistureTexts as texts } from './texts.ts';

const rules = [...ASSEMBLY_RULES, ...MOISTURE_ADVICE];

export const moistureTopic: Topic = {
  texts: [moistureFieldTexts, texts],
  rules,
  worksheets: [
    {
      id: 'phius-moisture',
      screen: 'calculations',
      group: schemeTexts.say('group.design'),
      title: texts.say('worksheet'),
      help: texts.say('worksheet.help'),
      parts: [walls, roofs, floors].map((list) =>
        gridOf(list, { verdict: (row) => judgeAssembly(list, row), carried: [list.fields.route] }),
      ),
      ruleIds: idsOf(rules),
    },
  ],
};
