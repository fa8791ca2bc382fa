import { defineTexts } from '../../../base/messages.ts';

const SAMPLED = 'If an approved sampling plan covers this dwelling, verify it and note the sample.';

export const finalTexts = defineTexts('phius-final', {
  tests: 'Final tests',
  'tests.citation': 'Phius 2021 Guidebook v3.1, E-4.2.2, 3.5.2.3 and G-2.3',
  'tests.section.building': 'Whole building',
  'tests.airtightness': 'A Phius Rater or Verifier ran the multipoint airtightness test in both directions',
  'tests.airtightness.help':
    'To ANSI/RESNET/ICC 380, or the method of the Air Barrier Association of America. Its readings are judged by rule A1.',
  'tests.ducts': 'Heating and cooling ducts are leak-tested to ANSI/RESNET/ICC 380',
  'tests.ducts.help': 'Required for a dwelling’s system that has more than 10 ft of duct in all.',
  'tests.ventilation': 'Ventilation flows and fan power are measured, and the flows meet the design',
  'tests.ventilation.help':
    'In normal operation, total supply and total exhaust are each at least the design flow and in balance (see V3–4 under “Requirements to attest”), and each room gets 100 to 110 % of its design flow. Record the watts in that mode, and the total flows at top speed.',
  'tests.air-flows': 'Ducted heating and cooling flows are measured, room by room and in total',
  'tests.bedrooms': 'Bedroom pressures are measured with the doors shut and the systems running',
  'tests.hot-water': 'Hot water rises by 10 °F before 0.6 gal has run',
  'tests.hot-water.help':
    'At the fixture with the most water in its pipe, unused for 2 hours. The limit is 1.4 gal under the alternative option of Zero Energy Ready Home. Test every house, and at least a sample of dwellings in a block. With central recirculation in a block the test is required but has no limit. ENERGY STAR multifamily caps delivery at 125 °F.',

  'tests.section.dwelling': 'Dwelling tests',
  'tests.compartment': 'The dwelling leaks at most 0.30 cfm at 50 Pa per ft² of its own shell',
  'tests.exhaust-flows': 'Bathroom and kitchen exhaust reach their minimum flows',
  'tests.exhaust-flows.help': `A bathroom needs 20 cfm all the time or 50 on demand; a kitchen 25 all the time, 100 on demand, or 5 air changes an hour. ENERGY STAR does not accept the 25 cfm option. ${SAMPLED}`,
  'tests.room-flows': 'Every room’s supply and exhaust is 100 to 110 % of its design flow',
  'tests.room-flows.help': SAMPLED,
  'tests.bedroom-pressures': 'Bedrooms stay within ±1 Pa on ventilation and ±3 Pa on ducted heating or cooling',
  'tests.bedroom-pressures.help': `Against the main space, with all bedroom doors shut. ${SAMPLED}`,

  documents: 'Final documents',
  'documents.citation': 'Phius 2021 Guidebook v3.1, E-4.3 and 4.4.4 to 4.4.8',
  'documents.section.reports': 'Reports',
  'documents.test-files': 'The airtightness test’s software report or data file',
  'documents.balancing': 'Balancing reports for ventilation, heating and cooling, alone or in the workbook',
  'documents.hers': 'The HERS model, or its building summary',
  'documents.hers.help':
    'Not needed in California, in Alaska or outside the USA, nor for multifamily projects on ENERGY STAR’s prescriptive, ASHRAE or Phius path.',
  'documents.emissions': 'The builder’s evidence and statement that products are low-emitting, for Indoor airPLUS',
  'documents.commissioning': 'The ventilation commissioning report',
  'documents.commissioning.help':
    'It gives the project and its location, the inspector’s name and address, date and time, the unit’s make and model, each diffuser’s flow, the balance of supply and exhaust, and the unit’s power at normal speed.',
  'documents.declaration': 'The contractor’s declaration that the building is as documented, listing any changes',
  'documents.workbook': 'The completed Phius quality assurance workbook, with the other programmes’ checklists',
  'documents.workbook.help': 'In the version that was current when the project was registered.',

  'documents.section.photos': 'Labelled photos',
  'documents.photo-foundation': 'Photos of the foundation insulation',
  'documents.photo-air-sealing': 'Photos of air sealing details',
  'documents.photo-assemblies': 'Photos of the insulated assemblies above ground',
  'documents.photo-bridges': 'Photos of known thermal bridges, or of what was done about them',
  'documents.photo-site': 'Photos of the surroundings and of window shading',
  'documents.photo-infrared': 'Thermal images from inside and outside, showing no unexpected bypass',
  'documents.photo-appliances': 'Photos of appliance labels, with model and serial number legible',
  'documents.photo-hvac': 'Photos of all HVAC nameplates, with model and serial number legible',
  'documents.photo-hvac.help': 'Ventilation units, water heaters, air handlers and coils, ductless heads, condensers.',
  'documents.photo-other-plant': 'Photos of other plant, such as central systems and process equipment',
  'documents.photo-facades': 'Photos of every façade',
  'documents.photo-windows': 'Photos of typical window and door installations',
});
