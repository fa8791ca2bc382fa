import { defineChecklist } from '../../../review/checklist.ts';
import type { Facts } from '../../../review/facts.ts';
import { renewables, SCHEME_ID } from './fields.ts';
import { belsTexts as texts } from './texts.ts';

const mayHaveSolar = (facts: Facts) =>
  facts.get(renewables.solarPower) !== 'none' || facts.get(renewables.solarHeat) !== false;

export const belsChecklist = defineChecklist(texts, SCHEME_ID, {
  id: 'bels',
  stage: 'review',
  sections: [
    {
      id: 'all',
      items: [
        { id: 'design' },
        { id: 'extent' },
        { id: 'renewables', when: mayHaveSolar },
        { id: 'cogeneration', mayNotApply: true },
      ],
    },
  ],
});
