import type { Worksheet } from '../../../review/scheme.ts';
import type { Topic } from '../../../review/topic.ts';
import { mayBeCertification, mayBeSeal } from '../conditions.ts';
import { schemeTexts } from '../texts.ts';
import { klimahausClass } from './calculation.ts';
import { indicators, override, overrides, seal } from './fields.ts';
import { CLASS_RULES } from './rules.ts';
import { classScale } from './scale.ts';
import { sealRule } from './seal.ts';
import { classTexts as texts } from './texts.ts';

const when = mayBeCertification;
const rules = [...CLASS_RULES, sealRule];

export const classWorksheet: Worksheet = {
  id: 'klimahaus-class',
  screen: 'calculations',
  group: schemeTexts.say('group.class'),
  title: texts.say('worksheet'),
  help: texts.say('worksheet.help'),
  when,
  illustration: classScale,
  parts: [
    {
      id: 'klimahaus-results',
      title: texts.say('form.results'),
      help: texts.say('form.results.help'),
      when,
      fields: Object.values(indicators),
    },
    { id: 'klimahaus-seal', title: texts.say('form.seal'), when: mayBeSeal, fields: Object.values(seal) },
    { list: overrides, when, fields: Object.values(override) },
  ],
  ruleIds: rules.map(({ id }) => id),
};

export const classTopic: Topic = {
  texts: [texts],
  rules,
  worksheets: [classWorksheet],
  calculations: [klimahausClass],
};
