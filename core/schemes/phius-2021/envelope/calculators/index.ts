import type { Topic } from '../../../../review/topic.ts';
import { schemeTexts } from '../../texts.ts';
import { idsOf } from '../parts.ts';
import { requiredFrsiCalculation, windowComfortCalculation } from './calculations.ts';
import { CROSS_CHECK_RULES, FRSI_PARTS } from './required-frsi.ts';
import { envelopeCalculatorTexts as texts } from './texts.ts';
import { comfortForm } from './window-comfort.ts';

const placing = { screen: 'calculations', group: schemeTexts.say('group.calculators') } as const;

export const envelopeCalculatorsTopic: Topic = {
  texts: [texts],
  rules: CROSS_CHECK_RULES,
  calculations: [windowComfortCalculation, requiredFrsiCalculation],
  worksheets: [
    {
      ...placing,
      id: 'phius-window-comfort',
      title: texts.say('comfort'),
      help: texts.say('comfort.help'),
      parts: [comfortForm],
      ruleIds: [],
    },
    {
      ...placing,
      id: 'phius-required-frsi',
      title: texts.say('frsi'),
      help: texts.say('frsi.help'),
      parts: FRSI_PARTS,
      ruleIds: idsOf(CROSS_CHECK_RULES),
    },
  ],
};
