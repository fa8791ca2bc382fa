import { defineTexts } from '../../../../base/messages.ts';

const CORRECTED =
  'Dwellings that failed at first and have been corrected since. Each widens the sample. Enter 0 for none.';

export const samplingTexts = defineTexts('phius-sampling', {
  section: 'Sampling',
  'sheet.sampling': 'Sampling and coverage',
  'sheet.sampling.help': 'Which dwellings have been tested, and which are still wanted.',
  'form.sampling-plan': 'Sampling plan',
  'form.sampling-plan.help': 'The same plan as for the airtightness of single dwellings.',
  'form.sampling-failures': 'Failures since corrected',
  'building.coversSiteTests': 'The plan also covers these site tests',
  'building.coversSiteTests.help': 'Room flows, bedroom pressures, duct leakage and hot water.',
  'building.rate': 'Approved rate',
  'building.rate.help': 'The share of dwellings tested after the qualifying set. One in seven is 14.3 %.',
  'building.correctedFlows': 'Room flows',
  'building.correctedFlows.help': CORRECTED,
  'building.correctedPressures': 'Bedroom pressures',
  'building.correctedPressures.help': CORRECTED,
  'building.correctedDucts': 'Duct leakage',
  'building.correctedDucts.help': CORRECTED,
  'building.correctedHotWater': 'Hot water',
  'building.correctedHotWater.help': CORRECTED,
  'grid.coverage': 'Coverage',
  'status.entered': 'Entered',
  'status.failed': 'Failed',
  'status.wanted': 'To test',
  'status.spared': 'Not in sample',

  'rule.site-test-sampling': 'Sampling of the site tests',
  none: 'No plan covers the site tests, so every dwelling is tested.',
  noneByGarage: 'Which dwellings are next to a garage',
  leastRate: 'Least rate under RESNET chapter 6',
  secondHand: 'The qualifying set and the least rate are those of RESNET chapter 6, which the guidebook only names.',
  tally: '{entered, number} of {total, number} entered, {size, number} still wanted',
});
