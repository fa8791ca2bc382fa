import { defineChecklist, type ItemSpec } from '../../../../review/checklist.ts';
import { SCHEME_ID } from '../../edition.ts';
import type { EndUse } from '../../readiness/method.ts';
import { mayElectrify } from '../conditions.ts';
import { electrificationTexts } from './electrification.texts.ts';

/** A line about one kind of appliance, which the building may not have. */
export function electrificationItem(use: EndUse, id: string, number: string, storedAs?: string): ItemSpec {
  return { id, number, storedAs, when: mayElectrify(use), mayNotApply: true, ruleIds: ['electrification'] };
}

export const electrificationReadiness = defineChecklist(electrificationTexts, SCHEME_ID, {
  id: 'electrification',
  stage: 'final',
  sections: [
    {
      id: 'water',
      items: [
        electrificationItem('water', 'water-circuit', 'L-1.1', 'attest/ready-water'),
        electrificationItem('water', 'water-drain', 'L-1.2'),
        electrificationItem('water', 'water-space', 'L-1.3'),
        electrificationItem('water', 'water-air', 'L-1.4'),
      ],
    },
    {
      id: 'heating',
      items: [
        electrificationItem('space', 'heating-drain', 'L-2.1'),
        electrificationItem('space', 'heating-circuit', 'L-2.2', 'attest/ready-heating'),
      ],
    },
    {
      id: 'other',
      items: [
        electrificationItem('dryer', 'dryer', 'L-3', 'attest/ready-dryer'),
        electrificationItem('cooking', 'cooking', 'L-4', 'attest/ready-cooking'),
        electrificationItem('other', 'other-burners', 'L-5', 'attest/ready-other'),
      ],
    },
  ],
});
