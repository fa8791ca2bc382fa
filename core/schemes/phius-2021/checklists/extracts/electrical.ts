import { defineChecklist, type ItemSpec } from '../../../../review/checklist.ts';
import { SCHEME_ID } from '../../edition.ts';
import { mayNeedPvReadiness } from '../../readiness/conditions.ts';
import { mayLackPv } from '../../readiness/fields.ts';
import { electrificationItem } from '../appendices/electrification.ts';
import { mayParkResidents } from '../conditions.ts';
import { electricalExtractTexts } from './electrical.texts.ts';

/** Too little roof or too much shade waives it. */
const solarItem = (id: string, number: string): ItemSpec => ({ id, number, when: mayNeedPvReadiness });

export const electricalExtract = defineChecklist(electricalExtractTexts, SCHEME_ID, {
  id: 'electrical',
  stage: 'final',
  sections: [
    {
      id: 'appliances',
      items: [
        { id: 'lighting', number: '1.1', storedAs: 'attest/lighting', ruleIds: ['lighting-share'] },
        { id: 'appliances', number: '§3.5.4', storedAs: 'attest/appliances' },
        electrificationItem('dryer', 'dryer', '2.4C'),
        electrificationItem('cooking', 'cooking', '2.5B'),
        electrificationItem('other', 'other-burners', '2.7'),
      ],
    },
    {
      id: 'solar',
      when: mayLackPv,
      items: [
        { id: 'pv-ready', number: '4.3', storedAs: 'attest/pv-ready', ruleIds: ['pv-roof'] },
        solarItem('roof-area', '4.3B'),
        { id: 'unless-waived', number: '4.4', kind: 'heading', when: mayNeedPvReadiness },
        solarItem('roof-loads', '4.4A'),
        solarItem('array-conduit', '4.4C'),
        solarItem('panel-conduit', '4.4D'),
        solarItem('inverter-board', '4.4E'),
        solarItem('breaker', '4.4F'),
      ],
    },
    {
      id: 'vehicles',
      when: mayParkResidents,
      items: [
        { id: 'ready-spaces', number: '5.1', storedAs: 'attest/ev', mayNotApply: true, ruleIds: ['ev-ready'] },
        { id: 'ready-wiring', number: '5.2' },
        { id: 'ready-box', number: '5.3' },
        { id: 'ready-labels', number: '5.4' },
      ],
    },
  ],
});
