import { defineChecklist } from '../../../../review/checklist.ts';
import { mayBeMultifamily } from '../../conditions.ts';
import { SCHEME_ID } from '../../edition.ts';
import { mayParkResidents } from '../conditions.ts';
import { chargingTexts } from './charging.texts.ts';

const mayNotApply = true;

export const chargingSpaces = defineChecklist(chargingTexts, SCHEME_ID, {
  id: 'charging',
  stage: 'final',
  when: mayParkResidents,
  sections: [
    {
      id: 'capable',
      when: mayBeMultifamily,
      items: [
        { id: 'capable-route', number: 'C1', mayNotApply, ruleCodes: ['EV1'] },
        { id: 'capable-size', number: 'C2', mayNotApply },
        { id: 'capable-labels', number: 'C3', mayNotApply },
      ],
    },
    {
      id: 'ready',
      items: [
        { id: 'ready-wiring', number: 'R1', ruleCodes: ['EV1'] },
        { id: 'ready-box', number: 'R2' },
        { id: 'ready-labels', number: 'R3' },
      ],
    },
  ],
});
