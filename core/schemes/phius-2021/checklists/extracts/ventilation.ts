import { defineChecklist } from '../../../../review/checklist.ts';
import { SCHEME_ID } from '../../edition.ts';
import { mayBeResidential } from '../../fields.ts';
import { mayBeHouses } from '../conditions.ts';
import { ventilationExtractTexts } from './ventilation.texts.ts';

const mayNotApply = true;

export const ventilationExtract = defineChecklist(ventilationExtractTexts, SCHEME_ID, {
  id: 'ventilation',
  stage: 'final',
  sections: [
    {
      id: 'supply',
      items: [
        { id: 'intake', number: '1.3a', storedAs: 'attest/intake', ruleIds: ['intake-to-contaminants'] },
        { id: 'outlet', number: '1.3b', ruleIds: ['intake-to-outlet'] },
        { id: 'outdoor-air', number: '1.4–1.5', storedAs: 'attest/outdoor-air' },
        { id: 'filter', number: '1.6', storedAs: 'attest/filter', ruleIds: ['outdoor-air-filter'] },
        { id: 'filter-access', number: '1.7' },
        { id: 'duct-retarder', number: '1.8', storedAs: 'attest/duct-retarder', mayNotApply },
        { id: 'bedroom-supply', number: '1.10', storedAs: 'attest/bedroom-supply', when: mayBeResidential },
      ],
    },
    {
      id: 'exhaust',
      items: [
        { id: 'bathroom', number: '1.11', storedAs: 'attest/local-exhaust', ruleIds: ['measured-exhaust'] },
        { id: 'kitchen', number: '1.13', mayNotApply, ruleIds: ['measured-exhaust'] },
        { id: 'kitchen-hood', number: '1.13a', when: mayBeHouses, mayNotApply, advice: true },
        {
          id: 'kitchen-grille',
          number: '1.14',
          storedAs: 'attest/kitchen-grille',
          mayNotApply,
          ruleIds: ['kitchen-grille'],
        },
      ],
    },
    {
      id: 'balance',
      items: [
        {
          id: 'flow-balance',
          number: '2.9',
          storedAs: 'attest/balance',
          ruleIds: ['ventilation-balance', 'model-leak'],
        },
        { id: 'net-pressure', number: '2.10', mayNotApply, ruleIds: ['ventilation-balance'] },
      ],
    },
  ],
});
