import { defineTexts } from '../../../../base/messages.ts';
import { MULTIFAMILY_EDITION, under } from './wording.ts';

export const raterTexts = defineTexts('phius-rater', {
  form: 'ENERGY STAR checklists',
  ...under('building', {
    commonSpaces: [
      'Common spaces',
      'Corridors, stairs, lobbies, laundries, offices and other rooms that serve the residents but are part of no dwelling.',
    ],
  }),

  'alternatives.none': 'One of the options has to be met, but each is marked as not applicable.',

  section: 'ENERGY STAR',
  'citation.design': `${MULTIFAMILY_EDITION}, National Rater Design Review Checklist`,
  'citation.field': `${MULTIFAMILY_EDITION}, National Rater Field Checklist, {clause}`,
  'clause.spaces': 'items 7.3 and 8.3',
  'clause.dwellings': 'footnote 1',
  'clause.builder': 'footnote 3',
  'rule.route': 'The ENERGY STAR path and HVAC track are chosen',
  'rule.route.chosen': 'They decide which items of the checklists apply.',
  'rule.plans': 'Unit plans are listed for the design review',
  'rule.dwellings': 'Dwellings are listed for the field checklist',
  'rule.spaces': 'Common spaces are listed for the field checklist',
  'rule.spaces.none': 'The building has no common spaces.',
  'rule.spaces.denied': 'Room flows: a room lies in no dwelling, but the building is said to have no common spaces',
  'rule.spaces.reading':
    'The checklist leaves out commercial spaces, but Phius holds them to it. They are checked as common spaces.',
  'rule.listed': '{count, plural, one {# is} other {# are}} listed.',
  'rule.sample': 'Enough dwellings are measured for the field checklist',
  'rule.sample.reading':
    'The sampling plan of the site tests is applied to these measurements too. Only their number is checked, not their order or what follows a failure.',
  'rule.builder': 'The builder verifies at most eight items of the field checklist',
  'rule.builder.items': 'Verified by the builder',
  'rule.builder.reading': 'Each line with a box counts as one item, however many dwellings it is answered for.',
});
