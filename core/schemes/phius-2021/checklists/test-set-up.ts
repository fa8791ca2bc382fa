import { defineChecklist } from '../../../review/checklist.ts';
import { SCHEME_ID } from '../edition.ts';
import { testSetUpTexts } from './test-set-up.texts.ts';

export const testSetUp = defineChecklist(testSetUpTexts, SCHEME_ID, {
  id: 'set-up',
  stage: 'final',
  sections: [
    {
      id: 'spaces',
      items: [
        { id: 'windows', number: '3.2.1' },
        { id: 'garage', number: '3.2.2', mayNotApply: true },
        { id: 'crawl-space', number: '3.2.3', mayNotApply: true },
        { id: 'attic', number: '3.2.4', mayNotApply: true },
        { id: 'basement', number: '3.2.5', mayNotApply: true },
        { id: 'inner-doors', number: '3.2.6' },
      ],
    },
    {
      id: 'openings',
      items: [
        { id: 'solid-fuel', number: '3.2.7', mayNotApply: true },
        { id: 'flues', number: '3.2.8', mayNotApply: true },
        { id: 'fans', number: '3.2.9' },
        { id: 'plain-dampers', number: '3.2.10.1', mayNotApply: true },
        { id: 'motor-dampers', number: '3.2.10.2', mayNotApply: true },
        { id: 'intermittent-exhaust', number: '3.2.11.1', mayNotApply: true },
        { id: 'intermittent-ventilation', number: '3.2.11.2', mayNotApply: true },
        { id: 'continuous-exhaust', number: '3.2.11.3', mayNotApply: true },
        { id: 'continuous-ventilation', number: '3.2.11.4', mayNotApply: true },
        { id: 'other-openings', number: '3.2.11.5', mayNotApply: true },
      ],
    },
    {
      id: 'equipment',
      items: [
        { id: 'louvres', number: '3.2.12', mayNotApply: true },
        { id: 'coolers', number: '3.2.13', mayNotApply: true },
        { id: 'trickle-vents', number: '3.2.14', mayNotApply: true },
        { id: 'registers', number: '3.2.15' },
        { id: 'traps', number: '3.2.16' },
        { id: 'burners', number: '3.2.17', mayNotApply: true },
      ],
    },
  ],
});
