import { defineChecklist } from '../../../review/checklist.ts';
import { SCHEME_ID } from '../edition.ts';
import { mayBeResidential } from '../fields.ts';
import { mayBeDucted } from './conditions.ts';
import { finalTexts as texts } from './final.texts.ts';

const mayNotApply = true;

export const finalTests = defineChecklist(texts, SCHEME_ID, {
  id: 'tests',
  stage: 'final',
  sections: [
    {
      id: 'building',
      items: [
        { id: 'airtightness', number: 'E-4.2.2.1', ruleIds: ['airtightness', 'enclosure-airtightness'] },
        {
          id: 'ducts',
          number: 'E-4.2.2.2',
          when: mayBeDucted,
          mayNotApply,
          ruleIds: ['duct-tests', 'energy-star-duct-leakage'],
        },
        {
          id: 'ventilation',
          number: 'E-4.2.2.3',
          ruleIds: ['room-flows', 'ventilator-flows', 'ventilation-balance', 'ventilation-capacity', 'fan-power'],
        },
        { id: 'air-flows', number: 'E-4.2.2.4', when: mayBeDucted, mayNotApply },
        // A building of studios has no bedroom door to shut.
        {
          id: 'bedrooms',
          number: 'E-4.2.2.5',
          when: mayBeResidential,
          mayNotApply,
          ruleIds: ['bedroom-pressure-ventilation', 'bedroom-pressure-conditioning'],
        },
        { id: 'hot-water', number: 'E-4.2.2.6', when: mayBeResidential, ruleIds: ['hot-water-delivery'] },
      ],
    },
  ],
});
