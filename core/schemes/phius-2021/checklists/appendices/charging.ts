import { defineChecklist } from '../../../../review/checklist.ts';
import { SCHEME_ID } from '../../edition.ts';
import { charging } from '../../readiness/fields.ts';
import { mayParkResidents } from '../conditions.ts';
import { chargingTexts } from './charging.texts.ts';

export const chargingSpaces = defineChecklist(chargingTexts, SCHEME_ID, {
  id: 'charging',
  stage: 'final',
  when: mayParkResidents,
  sections: [
    {
      id: 'capable',
      when: (facts) => facts.shows(charging.evCapable) && facts.get(charging.evCapable) !== 0,
      items: [
        { id: 'capable-route', number: 'C1', ruleIds: ['ev-capable'] },
        { id: 'capable-size', number: 'C2' },
        { id: 'capable-labels', number: 'C3' },
      ],
    },
    {
      id: 'ready',
      items: [
        { id: 'ready-wiring', number: 'R1', ruleIds: ['ev-ready', 'ev-circuit'] },
        { id: 'ready-box', number: 'R2' },
        { id: 'ready-labels', number: 'R3' },
      ],
    },
  ],
});
