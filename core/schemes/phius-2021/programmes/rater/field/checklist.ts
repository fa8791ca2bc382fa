import { defineChecklist, type Checklist } from '../../../../../review/checklist.ts';
import type { Facts } from '../../../../../review/facts.ts';
import { defineFields, field } from '../../../../../review/fields.ts';
import { REVIEW } from '../../../../../review/project.ts';
import { SCHEME_ID } from '../../../edition.ts';
import { mayFollowMultifamily, programmeTexts } from '../../programme.ts';
import { RATER_ONLY, verifiedBy } from '../columns.ts';
import { blanks, unnumbered } from '../lines.ts';
import { DUCT_SECTIONS } from './ducts.ts';
import { FIELD_CHECKLIST_ID } from './dwellings.ts';
import { ENCLOSURE_SECTIONS } from './enclosure.ts';
import { HEATING_SECTIONS } from './heating.ts';
import { SERVICE_SECTIONS } from './services.ts';
import { fieldChecklistTexts as texts } from './texts.ts';
import { VENTILATION_SECTIONS } from './ventilation.ts';

export const signers = defineFields(texts, REVIEW, {
  permitDate: field.date(),
  preDrywallRater: field.text(),
  preDrywallCompany: field.text(),
  preDrywallDate: field.date(),
  finalRater: field.text(),
  finalCompany: field.text(),
  finalDate: field.date(),
  builderName: field.text(),
  builderCompany: field.text(),
  builderDate: field.date(),
  professionalName: field.text(),
  professionalDate: field.date(),
});

export const hasVerified = (column: 'builder' | 'professional') => (facts: Facts) =>
  verifiedBy(column, fieldChecklist, facts).length > 0;

const SIGN_OFFS = [
  blanks('permit', [signers.permitDate]),
  blanks('pre-drywall-sign-off', [signers.preDrywallRater, signers.preDrywallCompany, signers.preDrywallDate]),
  blanks('final-sign-off', [signers.finalRater, signers.finalCompany, signers.finalDate]),
  blanks('builder-sign-off', [signers.builderName, signers.builderCompany, signers.builderDate], {
    when: hasVerified('builder'),
  }),
  blanks('professional-sign-off', [signers.professionalName, signers.professionalDate], {
    when: hasVerified('professional'),
  }),
];

export const fieldChecklist: Checklist = defineChecklist(texts, SCHEME_ID, {
  id: FIELD_CHECKLIST_ID,
  stage: 'construction',
  family: programmeTexts.say('energyStar'),
  when: mayFollowMultifamily,
  ...RATER_ONLY,
  sections: [
    ...ENCLOSURE_SECTIONS,
    ...HEATING_SECTIONS,
    ...DUCT_SECTIONS,
    ...VENTILATION_SECTIONS,
    ...SERVICE_SECTIONS,
    { id: 'sign-off', items: SIGN_OFFS.map(unnumbered) },
  ],
});
