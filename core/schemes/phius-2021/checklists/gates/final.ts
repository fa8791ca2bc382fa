import { sampling } from '../../../../review/dwelling-tests/fields.ts';
import { defineChecklist } from '../../../../review/checklist.ts';
import { mayBuyOffSite } from '../../conditions.ts';
import { SCHEME_ID } from '../../edition.ts';
import { mayBeModelled, mayBeNonResidential, mayBeResidential } from '../../fields.ts';
import { mayFollowMultifamily } from '../../programmes/programme.ts';
import { allOf, mayBeInUsa, mayFollowSingleFamily, mayNeedHersFiles } from '../conditions.ts';
import { finalGateTexts as texts } from './final.texts.ts';
import { papers } from './papers.ts';

const mayNotApply = true;

export const finalDocuments = defineChecklist(texts, SCHEME_ID, {
  id: 'documents',
  stage: 'final',
  sections: [
    {
      id: 'reports',
      items: papers([
        { id: 'test-files', number: '1' },
        { id: 'balancing', number: '2' },
        { id: 'hers', number: '3', when: mayNeedHersFiles, mayNotApply },
      ]),
    },
    {
      id: 'photos',
      items: papers([
        { id: 'photo-foundation', number: '4a' },
        { id: 'photo-air-sealing', number: '4b' },
        { id: 'photo-assemblies', number: '4c' },
        { id: 'photo-bridges', number: '4d' },
        { id: 'photo-site', number: '4e' },
        { id: 'photo-infrared', number: '4f' },
        { id: 'photo-appliances', number: '4g' },
        { id: 'photo-hvac', number: '4h' },
        { id: 'photo-other-plant', number: '4i', mayNotApply },
        { id: 'photo-facades', number: '4.4.6a' },
        { id: 'photo-windows', number: '4.4.6b' },
      ]),
    },
    {
      id: 'submission',
      items: papers([
        { id: 'emissions', number: '5' },
        {
          id: 'design-letter',
          number: '4.0.5',
          ruleIds: ['design-certification'],
          storedAs: 'attest/design-certified',
        },
        { id: 'model', number: '4.0.6', storedAs: 'attest/as-built', when: mayBeModelled },
        { id: 'drawings', number: '4.4.1', mayNotApply },
        { id: 'data-sheets', number: '4.4.2' },
        { id: 'commissioning', number: '4.4.4' },
        { id: 'declaration', number: '4.4.5' },
        { id: 'off-site-contract', number: 'A-3', when: mayBuyOffSite },
        { id: 'sampling', number: 'G-2.1', when: (facts) => facts.shows(sampling.samplingApproval) },
      ]),
    },
    {
      id: 'programmes',
      items: papers([
        { id: 'single-family-workbook', number: '3.6.1a', when: mayFollowSingleFamily },
        { id: 'multifamily-workbook', number: '3.6.1b', when: allOf(mayBeResidential, mayFollowMultifamily) },
        { id: 'non-residential-workbook', number: '3.6.2', when: mayBeNonResidential },
        { id: 'single-family-checklists', number: '3.6.1c', when: mayFollowSingleFamily },
        { id: 'zerh', number: '3.6.1d' },
        { id: 'workbook', number: '4.4.8', document: false },
        {
          id: 'labels',
          number: '3.6.1e',
          ruleIds: ['corequisite-labels'],
          when: allOf(mayBeResidential, mayBeInUsa),
          mayNotApply,
        },
        { id: 'watersense', number: 'G-2.8', when: mayBeResidential, mayNotApply, advice: true },
      ]),
    },
  ],
});
