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
        { id: 'intake', number: '1.3a', storedAs: 'attest/intake', ruleCodes: ['V7'] },
        { id: 'outlet', number: '1.3b', ruleCodes: ['V7'] },
        { id: 'outdoor-air', number: '1.4–1.5', storedAs: 'attest/outdoor-air' },
        { id: 'filter', number: '1.6', storedAs: 'attest/filter', ruleCodes: ['V7'] },
        { id: 'filter-access', number: '1.7' },
        { id: 'duct-retarder', number: '1.8', storedAs: 'attest/duct-retarder', mayNotApply },
        { id: 'bedroom-supply', number: '1.10', storedAs: 'attest/bedroom-supply', when: mayBeResidential },
      ],
    },
    {
      id: 'exhaust',
      items: [
        { id: 'bathroom', number: '1.11', storedAs: 'attest/local-exhaust', ruleCodes: ['V2'] },
        { id: 'kitchen', number: '1.13', mayNotApply, ruleCodes: ['V2'] },
        { id: 'kitchen-hood', number: '1.13a', when: mayBeHouses, mayNotApply, advice: true },
        { id: 'kitchen-grille', number: '1.14', storedAs: 'attest/kitchen-grille', mayNotApply, ruleCodes: ['V7'] },
      ],
    },
    {
      id: 'balance',
      items: [
        { id: 'flow-balance', number: '2.9', storedAs: 'attest/balance', ruleCodes: ['V3', 'V4'] },
        { id: 'net-pressure', number: '2.10', mayNotApply, ruleCodes: ['V3'] },
      ],
    },
  ],
});
