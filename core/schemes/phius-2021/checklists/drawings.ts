import { defineChecklist } from '../../../review/checklist.ts';
import { SCHEME_ID } from '../edition.ts';
import { drawingTexts } from './drawings.texts.ts';

export const drawingsAndCalculations = defineChecklist(drawingTexts, SCHEME_ID, {
  id: 'drawings',
  stage: 'design',
  sections: [
    {
      id: 'architecture',
      items: [{ id: 'set' }, { id: 'junctions' }, { id: 'air-barrier' }, { id: 'boundary' }, { id: 'bridges' }],
    },
    {
      id: 'services',
      items: [
        { id: 'ventilation' },
        { id: 'heating' },
        { id: 'hot-water' },
        { id: 'other-systems', mayNotApply: true },
      ],
    },
    {
      id: 'calculations',
      items: [
        { id: 'volumes', number: '4.4.1.1' },
        { id: 'site-plan', number: '4.4.1.2' },
        { id: 'shading', number: '4.4.1.3' },
        { id: 'icfa', number: '4.4.1.4' },
        { id: 'data-sheets', number: '4.4.2' },
      ],
    },
  ],
});
