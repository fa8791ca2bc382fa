import { defineChecklist } from '../../../../review/checklist.ts';
import { mayBuyOffSite, mayBuyRecs } from '../../conditions.ts';
import { SCHEME_ID } from '../../edition.ts';
import { offSiteTexts } from './off-site.texts.ts';

export const offSiteRenewables = defineChecklist(offSiteTexts, SCHEME_ID, {
  id: 'off-site',
  stage: 'final',
  when: mayBuyOffSite,
  sections: [
    {
      id: 'contract',
      items: [
        { id: 'submitted', number: '1' },
        { id: 'term', number: '2', storedAs: 'attest/off-site-contract', ruleIds: ['off-site-terms'] },
        { id: 'recs', number: '3', ruleIds: ['off-site-terms'] },
        { id: 'source', number: '4', storedAs: 'attest/off-site-source' },
        { id: 'delivery', number: '5' },
        { id: 'records', number: '6' },
        { id: 'buildings', number: '7', mayNotApply: true },
      ],
    },
    {
      id: 'plan',
      items: [
        { id: 'tracking', number: 'A-4' },
        { id: 'allocation', number: 'A-5', mayNotApply: true },
      ],
    },
    { id: 'products', when: mayBuyRecs, items: [{ id: 'green-e', number: 'A-1', storedAs: 'attest/green-e' }] },
  ],
});
