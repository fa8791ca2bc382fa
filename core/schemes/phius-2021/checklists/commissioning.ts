import { defineChecklist } from '../../../review/checklist.ts';
import { SCHEME_ID } from '../edition.ts';
import { mayBeNonResidential } from '../fields.ts';
import { commissioningTexts as texts } from './commissioning.texts.ts';
import { mayBeDucted } from './conditions.ts';

export const ventilationReport = defineChecklist(texts, SCHEME_ID, {
  id: 'ventilation-report',
  stage: 'final',
  sections: [
    {
      id: 'all',
      items: [
        { id: 'project' },
        { id: 'inspector' },
        { id: 'time' },
        { id: 'unit' },
        { id: 'flows', ruleIds: ['room-flows'] },
        { id: 'balance', ruleIds: ['ventilation-balance'] },
        { id: 'power', ruleIds: ['fan-power'] },
      ],
    },
  ],
});

export const nonResidentialCommissioning = defineChecklist(texts, SCHEME_ID, {
  id: 'commissioning',
  stage: 'final',
  when: mayBeNonResidential,
  sections: [
    {
      id: 'scope',
      items: [
        { id: 'manual', document: true },
        { id: 'infiltration', ruleIds: ['airtightness', 'enclosure-airtightness'] },
        { id: 'ventilation', ruleIds: ['ventilation-balance', 'fan-power'] },
        { id: 'ducts', when: mayBeDucted },
        { id: 'envelope' },
        { id: 'systems' },
        { id: 'photos', document: true },
      ],
    },
    {
      id: 'provider',
      items: [
        { id: 'credentials', storedAs: 'attest/commissioner' },
        { id: 'procedure', storedAs: 'attest/commissioning' },
      ],
    },
  ],
});
