import { dwellings } from '../../../review/building.ts';
import { defineChecklist } from '../../../review/checklist.ts';
import { mayHaveBedroom, retired } from '../conditions.ts';
import { SCHEME_ID } from '../edition.ts';
import { mayBeResidential } from '../fields.ts';
import { finalTexts as texts } from './final.texts.ts';

export const finalTests = defineChecklist(texts, SCHEME_ID, {
  id: 'tests',
  stage: 'final',
  sections: [
    {
      id: 'building',
      items: [
        { id: 'airtightness', number: 'E-4.2.2.1' },
        { id: 'ducts', number: 'E-4.2.2.2', mayNotApply: true },
        { id: 'ventilation', number: 'E-4.2.2.3' },
        { id: 'air-flows', number: 'E-4.2.2.4', mayNotApply: true },
        // A building of studios has no bedroom door to shut.
        { id: 'bedrooms', number: 'E-4.2.2.5', when: mayBeResidential, mayNotApply: true },
        { id: 'hot-water', number: 'E-4.2.2.6', when: mayBeResidential },
      ],
    },
    {
      id: 'dwelling',
      per: dwellings,
      when: mayBeResidential,
      items: [
        { id: 'compartment', number: 'A3', when: retired },
        { id: 'exhaust-flows', number: 'V2' },
        { id: 'room-flows', number: 'V5' },
        { id: 'bedroom-pressures', number: 'V6', when: mayHaveBedroom },
      ],
    },
  ],
});

export const finalDocuments = defineChecklist(texts, SCHEME_ID, {
  id: 'documents',
  stage: 'final',
  sections: [
    {
      id: 'reports',
      items: [
        { id: 'test-files', number: '1' },
        { id: 'balancing', number: '2' },
        { id: 'hers', number: '3', when: mayBeResidential, mayNotApply: true },
        { id: 'emissions', number: '5' },
        { id: 'commissioning', number: '4.4.4' },
        { id: 'declaration', number: '4.4.5' },
        { id: 'workbook', number: '4.4.8' },
      ],
    },
    {
      id: 'photos',
      items: [
        { id: 'photo-foundation', number: '4a' },
        { id: 'photo-air-sealing', number: '4b' },
        { id: 'photo-assemblies', number: '4c' },
        { id: 'photo-bridges', number: '4d' },
        { id: 'photo-site', number: '4e' },
        { id: 'photo-infrared', number: '4f' },
        { id: 'photo-appliances', number: '4g' },
        { id: 'photo-hvac', number: '4h' },
        { id: 'photo-other-plant', number: '4i', mayNotApply: true },
        { id: 'photo-facades', number: '4.4.6a' },
        { id: 'photo-windows', number: '4.4.6b' },
      ],
    },
  ],
});
