import { defineChecklist } from '../../../review/checklist.ts';
import type { Facts } from '../../../review/facts.ts';
import { claimsCross, lighting, savesWater, SCHEME_ID } from './fields.ts';
import { sheetTexts as texts } from './texts.ts';

const mayHaveControls = (facts: Facts) =>
  Object.values(lighting).some((place) => (facts.get(place) ?? 'controlled') === 'controlled');

export const conditionsChecklist = defineChecklist(texts, SCHEME_ID, {
  id: 'conditions',
  stage: 'review',
  sections: [
    {
      id: 'all',
      items: [
        { id: 'envelope' },
        { id: 'equipment' },
        { id: 'openings', when: claimsCross },
        { id: 'fittings', when: savesWater },
        { id: 'pipes', when: savesWater },
        { id: 'controls', when: mayHaveControls },
      ],
    },
  ],
});
