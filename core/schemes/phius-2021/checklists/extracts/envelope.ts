import { defineChecklist } from '../../../../review/checklist.ts';
import { SCHEME_ID } from '../../edition.ts';
import { edgeInsulation } from '../../readiness/fields.ts';
import { mayBeInZones } from '../../site-facts.ts';
import { envelopeExtractTexts } from './envelope.texts.ts';

const mayNotApply = true;

export const envelopeExtract = defineChecklist(envelopeExtractTexts, SCHEME_ID, {
  id: 'envelope',
  stage: 'construction',
  sections: [
    {
      id: 'all',
      items: [
        { id: 'air-barrier', number: '3.1a', storedAs: 'attest/air-barrier' },
        { id: 'air-sealing', number: '3.1b', storedAs: 'attest/air-sealing' },
        { id: 'insulation-grade', number: '3.2', storedAs: 'attest/insulation-grade' },
        { id: 'window-rating', number: '3.3', storedAs: 'attest/window-rating' },
        {
          id: 'attic-edge',
          number: '3.4',
          storedAs: 'attest/attic-edge',
          when: (facts) => facts.shows(edgeInsulation.atticEdgeR),
          mayNotApply,
          ruleIds: ['attic-edge'],
        },
        {
          id: 'slab-edge',
          number: '3.5',
          storedAs: 'attest/slab-edge',
          when: (facts) => mayBeInZones(4, 8)(facts) && facts.shows(edgeInsulation.slabR),
          mayNotApply,
          ruleIds: ['slab-edge'],
        },
        { id: 'wall-bridging', number: '3.6', storedAs: 'attest/wall-bridging' },
        { id: 'other-bridging', number: '3.7', storedAs: 'attest/other-bridging' },
      ],
    },
  ],
});
