import { defineChecklist } from '../../../../review/checklist.ts';
import { mayBurnFuel } from '../../conditions.ts';
import { SCHEME_ID } from '../../edition.ts';
import { mayBeResidential } from '../../fields.ts';
import { electrificationItem } from '../appendices/electrification.ts';
import { mayBeDucted, mayBeWarmHumid, mayElectrify } from '../conditions.ts';
import { heatingExtractTexts } from './heating.texts.ts';

const mayNotApply = true;

export const heatingExtract = defineChecklist(heatingExtractTexts, SCHEME_ID, {
  id: 'heating',
  stage: 'final',
  sections: [
    {
      id: 'equipment',
      items: [
        electrificationItem('space', 'heat-pump-place', '1.7'),
        electrificationItem('space', 'heating-drain', '1.7A'),
        electrificationItem('space', 'heating-circuit', '1.7B'),
      ],
    },
    {
      id: 'ducts',
      when: mayBeDucted,
      items: [
        {
          id: 'return-filter',
          number: '2.4',
          storedAs: 'attest/return-filter',
          mayNotApply,
          ruleIds: ['return-air-filter'],
        },
        { id: 'humidity', number: '2.6', storedAs: 'attest/humidity', when: mayBeWarmHumid, mayNotApply },
        {
          id: 'bedroom-pressure',
          number: '2.7',
          when: mayBeResidential,
          mayNotApply,
          ruleIds: ['bedroom-pressure-conditioning'],
        },
        { id: 'ducts-inside', number: '2.8', storedAs: 'attest/ducts-inside', mayNotApply, ruleIds: ['ducts-inside'] },
      ],
    },
    {
      id: 'combustion',
      when: mayBurnFuel,
      items: [
        { id: 'direct-vent', number: '4.1', mayNotApply, ruleIds: ['combustion'] },
        { id: 'no-natural-draught', number: '4.2' },
        { id: 'firebox-air', number: '4.3', mayNotApply },
        { id: 'no-unvented', number: '4.4' },
      ],
    },
    {
      id: 'hot-water',
      items: [
        {
          id: 'recirculation',
          number: '6.4',
          storedAs: 'attest/recirculation',
          when: mayBeResidential,
          ruleIds: ['hot-water-recirculation'],
        },
        { id: 'temperature-rise', number: '6.5', when: mayBeResidential, ruleIds: ['hot-water-delivery'] },
        { id: 'small-heater', number: '6.8', kind: 'heading', when: mayElectrify('water') },
        electrificationItem('water', 'water-circuit', '6.8A'),
        electrificationItem('water', 'water-drain', '6.8B'),
        electrificationItem('water', 'water-space', '6.8C'),
        electrificationItem('water', 'water-air', '6.8D'),
      ],
    },
  ],
});
