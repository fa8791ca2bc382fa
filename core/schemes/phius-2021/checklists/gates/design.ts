import { defineChecklist } from '../../../../review/checklist.ts';
import { mayBuyOffSite, mayGenerateOnSite } from '../../conditions.ts';
import { SCHEME_ID } from '../../edition.ts';
import { mayBeModelled, mayBePrescriptive } from '../../fields.ts';
import { allOf } from '../conditions.ts';
import { designGateTexts as texts } from './design.texts.ts';
import { papers } from './papers.ts';

export const documentsToStart = defineChecklist(texts, SCHEME_ID, {
  id: 'start',
  stage: 'registration',
  sections: [
    {
      id: 'registration',
      items: papers([
        { id: 'contract', ruleIds: ['edition'] },
        { id: 'payment', ruleIds: ['registration'] },
      ]),
    },
    {
      id: 'submission',
      items: papers([
        { id: 'model', number: '3', when: mayBeModelled },
        { id: 'prescriptive', number: '3', when: mayBePrescriptive },
        { id: 'drawings', number: '4' },
      ]),
    },
  ],
});

export const designDocuments = defineChecklist(texts, SCHEME_ID, {
  id: 'design',
  stage: 'design',
  sections: [
    {
      id: 'submission',
      items: papers([
        { id: 'model', number: '1', when: mayBeModelled },
        { id: 'prescriptive', number: '1', when: mayBePrescriptive },
        { id: 'drawings', number: '2' },
        { id: 'take-offs', number: '2a', when: mayBePrescriptive },
        { id: 'windows', number: '3a', storedAs: 'drawings/data-sheets' },
        { id: 'ventilation', number: '3b.1' },
        { id: 'heating', number: '3b.2' },
        { id: 'hot-water', number: '3b.3' },
        { id: 'inspector', number: '3.6.0' },
      ]),
    },
    {
      id: 'renewables',
      items: papers([
        { id: 'on-site', number: '6.10.8a', when: allOf(mayBeModelled, mayGenerateOnSite) },
        { id: 'off-site-intent', number: '6.10.8b', when: mayBuyOffSite },
        { id: 'off-site-plan', number: 'A-3', when: mayBuyOffSite },
      ]),
    },
  ],
});
