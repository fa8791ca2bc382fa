import { defineChecklist } from '../../../review/checklist.ts';
import { claimsProcessAllowance, mayBeMultifamily, mayGenerateOnSite } from '../conditions.ts';
import { SCHEME_ID } from '../edition.ts';
import { mayBeModelled, mayBeResidential } from '../fields.ts';
import { allOf, mayParkResidents } from './conditions.ts';
import { furtherTexts as texts } from './further.texts.ts';

// Binding requirements that no rule computes and none of the guidebook's lists holds.

const mayNotApply = true;
const mayCreditOnSite = allOf(mayBeModelled, mayGenerateOnSite);

export const furtherDesignRequirements = defineChecklist(texts, SCHEME_ID, {
  id: 'basis',
  stage: 'design',
  sections: [
    {
      id: 'project',
      items: [
        {
          id: 'occupancy',
          number: '6.3.1.1',
          storedAs: 'attest/occupancy',
          when: mayBeResidential,
          ruleIds: ['occupants'],
        },
        { id: 'climate', number: '6.1.2', storedAs: 'attest/climate', when: mayBeModelled },
        {
          id: 'process-allowance',
          number: '1.5.4',
          storedAs: 'attest/process-allowance',
          when: claimsProcessAllowance,
        },
        {
          id: 'shared-renewables',
          number: 'A-5',
          storedAs: 'attest/shared-renewables',
          when: mayCreditOnSite,
          mayNotApply,
        },
      ],
    },
    {
      id: 'building',
      items: [
        { id: 'make-up-air', number: '3.5.2.1b', mayNotApply },
        { id: 'charging', number: 'K-2', when: mayParkResidents },
      ],
    },
  ],
});

export const furtherSiteRequirements = defineChecklist(texts, SCHEME_ID, {
  id: 'attest',
  stage: 'final',
  sections: [
    {
      id: 'project',
      items: [
        { id: 'briefing', number: 'E-3.2' },
        { id: 'taping', number: 'F-2', ruleIds: ['untaped-leakage', 'enclosure-untaped-leakage'] },
        { id: 'shared-ducts', number: '3.5.2.1', mayNotApply },
        { id: 'on-site', number: 'A-1', when: mayCreditOnSite },
      ],
    },
    {
      id: 'multifamily',
      when: mayBeMultifamily,
      items: [
        { id: 'common-ducts', number: 'G-2.4a', mayNotApply },
        { id: 'common-duct-test', number: 'G-2.4b', mayNotApply },
        { id: 'common-balancing', number: 'G-2.5a', mayNotApply },
        { id: 'common-exhaust', number: 'G-2.5b', mayNotApply },
        { id: 'hydronic', number: 'G-2.6', mayNotApply },
      ],
    },
  ],
});
