import { defineTexts } from '../../../base/messages.ts';

export const finalTexts = defineTexts('phius-final', {
  tests: 'Final tests',
  'tests.citation': 'Phius 2021 Guidebook v3.1, E-4.2.2',
  'tests.help': 'These items vouch for how each test was run. Rules judge the readings.',
  'tests.airtightness': 'A Phius Rater or Verifier ran the multipoint airtightness test in both directions',
  'tests.airtightness.help':
    'To ANSI/RESNET/ICC 380, or the method of the Air Barrier Association of America. The result is of standard accuracy or within 10 %, and the correlation coefficient at least 0.95. A multifamily building tested with one fan needs automated test software.',
  'tests.ducts': 'Heating and cooling ducts are leak-tested to ANSI/RESNET/ICC 380',
  'tests.ducts.help':
    'Required for a dwelling’s system that has more than 10 ft of duct in all, and best done before it is covered. RESNET’s standards also ask for the leakage to outside. ENERGY STAR multifamily may want other ducts tested too.',
  'tests.ventilation': 'Ventilation is measured room by room, in total at normal and top speed, and for its power',
  'tests.ventilation.help':
    'Use a flow hood or meter that suits the flow; other methods need Phius’s approval beforehand. A certified balancer’s report may stand in, with some flows measured again. Totals may be taken outside if that is safe, the ducts are tight and the wind is slight. Power in normal running comes from a clamp meter that allows for power factor, a plug-in meter or the maker’s fan curve, or from a balancer, contractor or electrician.',
  'tests.air-flows': 'Ducted heating and cooling flows are measured, room by room and in total',
  'tests.air-flows.help': 'By the same methods as the ventilation.',
  'tests.bedrooms': 'Bedroom pressures are measured with the doors shut and the systems running',
  'tests.bedrooms.help': 'Against the main space: within ±1 Pa on ventilation, and ±3 Pa on ducted heating or cooling.',
  'tests.hot-water': 'Hot water delivery is tested at the fixture with the most water in its pipe',
  'tests.hot-water.help':
    'Unused for 2 hours, it warms by 10 °F before 0.6 gal has run. Zero Energy Ready Home’s alternative option allows 1.4 gal, given proof that the heater and fixtures meet its criteria. Test every house, and at least a sample of dwellings in a block. With central recirculation in a block the test is required but has no limit.',
});
