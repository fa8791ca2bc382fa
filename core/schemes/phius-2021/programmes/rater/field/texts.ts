import { defineTexts } from '../../../../../base/messages.ts';
import { MULTIFAMILY_EDITION, SCOPE, under } from '../wording.ts';
import { ENCLOSURE_TEXTS } from './enclosure.texts.ts';
import { HEATING_TEXTS } from './heating.texts.ts';
import { SERVICE_TEXTS } from './services.texts.ts';
import { VENTILATION_TEXTS } from './ventilation.texts.ts';

const STILL_ANSWERS = 'If a quality review finds these items unmet, the rater still has to see them put right.';

export const fieldChecklistTexts = defineTexts<string>('phius-rater-field', {
  'rater-field': 'Rater field checklist',
  ...under('rater-field', {
    citation: `${MULTIFAMILY_EDITION}, National Rater Field Checklist`,
    help: `${SCOPE} Not applicable means that the building has no such part, or that the item conflicts with a local requirement.`,
    'column.rater': 'Rater',
    'column.builder': 'Builder',
    'column.professional': 'Licensed professional',
    'section.sign-off': 'Sign-off',
    permit: 'The building permit',
    'pre-drywall-sign-off': 'The rater who inspected before the drywall went up',
    'final-sign-off': 'The rater who made the final inspection',
    'builder-sign-off': [
      'The builder or developer who verified items',
      `The rater may leave up to eight items of sections 1 to 4 to them. ${STILL_ANSWERS}`,
    ],
    'professional-sign-off': [
      'The licensed professional who verified items',
      `A registered architect or professional engineer with a current licence may verify the items of sections 5, 11 and 12 that have that column. ${STILL_ANSWERS}`,
    ],
  }),
  ...under('review', {
    permitDate: 'Date of permit',
    preDrywallRater: 'Rater',
    preDrywallCompany: 'Company',
    preDrywallDate: 'Last inspected on',
    finalRater: 'Rater',
    finalCompany: 'Company',
    finalDate: 'Last inspected on',
    builderName: 'Employee',
    builderCompany: 'Builder or developer',
    builderDate: 'Last inspected on',
    professionalName: 'Name',
    professionalDate: 'Last inspected on',
  }),
  ...under('dwelling', {
    bySample: [
      'Covered by the sample',
      'Yes if the sampling plan spares this dwelling the measurements of items 4.10.1, 5b.2 and 7.5.2.',
    ],
  }),
  bySample: 'The sample covers this dwelling.',
  ...ENCLOSURE_TEXTS,
  ...HEATING_TEXTS,
  ...VENTILATION_TEXTS,
  ...SERVICE_TEXTS,
});
