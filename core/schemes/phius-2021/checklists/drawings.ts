import { defineChecklist } from '../../../review/checklist.ts';
import { SCHEME_ID } from '../edition.ts';
import { mayBeModelled } from '../fields.ts';
import { drawingTexts } from './drawings.texts.ts';

const mayNotApply = true;

export const drawingsAndCalculations = defineChecklist(drawingTexts, SCHEME_ID, {
  id: 'drawings',
  stage: 'design',
  sections: [
    { id: 'design', items: [{ id: 'set' }, { id: 'labels' }] },
    { id: 'details', items: [{ id: 'junctions' }, { id: 'annotations' }, { id: 'air-barrier' }] },
    { id: 'envelope', items: [{ id: 'boundary' }, { id: 'bridges' }, { id: 'bridge-files', mayNotApply }] },
    {
      id: 'services',
      items: [
        { id: 'ventilation' },
        { id: 'diffusers' },
        { id: 'fittings' },
        { id: 'outdoor-openings' },
        { id: 'duct-insulation' },
        { id: 'duct-lengths' },
        { id: 'heating' },
        { id: 'hot-water' },
        { id: 'other-systems', mayNotApply },
      ],
    },
    {
      id: 'volumes',
      items: [
        { id: 'gross-volume', number: '4.4.1.1a', when: mayBeModelled },
        { id: 'volumes', number: '4.4.1.1b' },
      ],
    },
    {
      id: 'site',
      items: [
        { id: 'site-plan', number: '4.4.1.2a' },
        { id: 'neighbours', number: '4.4.1.2b' },
      ],
    },
    { id: 'shading', items: [{ id: 'shading', number: '4.4.1.3' }] },
    { id: 'floor-area', items: [{ id: 'icfa', number: '4.4.1.4', ruleIds: ['areas'] }] },
  ],
});
