import { defineTexts } from '../../../base/messages.ts';

export const typeTexts = defineTexts('phius-type', {
  type: 'Type of project',
  'type.single': 'Single-family residential.',
  'type.multi': 'Multifamily residential.',
  'type.non-residential': 'Non-residential.',
  'type.mixed-use': 'Mixed use.',
  'type.notDetached': 'A detached house is one dwelling, but {count, number} are listed. They are multifamily housing.',
  'type.notDuplex': 'A duplex has two dwellings, but {count, number} are listed.',
  'type.shortStay': 'A dormitory with stays of less than 30 days is non-residential.',
  'type.longStay': 'A dormitory with stays of more than 30 days is residential.',
  'type.thirtyDays':
    'The guidebook provides for stays of less and of more than 30 days, but not of exactly 30. Ask Phius whether the chosen use holds.',

  eligibility: 'Eligibility for the prescriptive path',
  'eligibility.met': 'A detached house, duplex or townhome, with no indoor pool or jetted tub.',
  'eligibility.building': 'The prescriptive path is open only to detached houses, duplexes and townhomes.',
  'eligibility.pool': 'The prescriptive path allows no indoor pool or jetted tub.',

  retrofit: 'Retrofit',
  'retrofit.same': 'It is judged as a new building is, with no allowance.',
  'retrofit.allowed': 'It is judged as a new building is, but for the allowance that Phius has approved.',
  'retrofit.atRisk': 'An allowance is given only for a detail that is at low risk from moisture.',
  'retrofit.perArea': 'Retrofit allowance ÷ iCFA',
  'retrofit.perPerson': 'Retrofit allowance ÷ occupants',
  'retrofit.sheet': 'Retrofit allowance',
  'retrofit.sheet.help':
    'Enter totals, which are added to the limits. For a slab, each is what the model gains from the prescriptive insulation under it. Leave empty what has no allowance.',
  'retrofit.form': 'What Phius has approved',

  seasonal: 'Seasonal use',
  'seasonal.short': 'A building that is used for less than half of the year cannot be certified.',
  'seasonal.ruling':
    'Phius certifies a seasonal building only where that use is likely to last, as at the end of a seasonal road. Record its ruling.',
});
