import { defineTexts } from '../../../base/messages.ts';

export const fieldTestTexts = defineTexts('phius-tests', {
  'group.ventilation': 'Ventilation',
  'group.conditioning': 'Ducts and hot water',
  'group.sampling': 'Sampling',
  raterChecklist: 'ENERGY STAR Multifamily New Construction (Rev. 02), National Rater Field Checklist, {clauses}',
  untested: '{test}: nothing yet for {names}',
  unsampled: '{test}: {count, plural, one {# more dwelling} other {# more dwellings}} for the sample, such as {names}',
  strays: '{list}: {count, plural, one {# row names} other {# rows name}} a dwelling that was removed',
  repeated: '{list}: a name of its own for {names}, entered twice',
  concerned: 'Dwellings',
  begun: 'Dwellings with entries',
  sampleSize: 'Dwellings that the sampling plan asks for',
  'reading.sampling':
    'The order of testing is not recorded. We ask for the plan’s qualifying set, the rate of the rest, and for each failed dwelling another one and the plan’s run of passes.',
});
