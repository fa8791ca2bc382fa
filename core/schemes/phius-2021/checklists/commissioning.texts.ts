import { defineTexts } from '../../../base/messages.ts';

export const commissioningTexts = defineTexts('phius-commissioning-lists', {
  'ventilation-report': 'Ventilation commissioning report',
  'ventilation-report.citation': 'Phius 2021 Guidebook v3.1, 4.4.4',
  'ventilation-report.help': 'What the Rater’s or Verifier’s report has to hold, whether Plumbline printed it or not.',
  'ventilation-report.project': 'It describes the project, and says where it is',
  'ventilation-report.inspector': 'It gives the name and address of the Rater or Verifier',
  'ventilation-report.time': 'It gives the date and time of the commissioning',
  'ventilation-report.unit': 'It gives each ventilation unit’s maker and model number',
  'ventilation-report.flows': 'It gives the flow at every supply and exhaust diffuser, as adjusted',
  'ventilation-report.balance': 'It compares total supply with total exhaust',
  'ventilation-report.balance.help':
    'Measured between the unit and outdoors, or indoors before the first branch. This clause asks for less than 10 % between them; rule V3 follows 3.5.2.1.',
  'ventilation-report.power': 'It gives each unit’s power at its normal speed',

  commissioning: 'Non-residential commissioning',
  'commissioning.citation': 'Phius 2021 Guidebook v3.1, 3.6.2',
  'commissioning.help':
    'An outline, which also covers whatever is not residential in a mixed-use building. The detail is in the Phius non-residential workbook, which Plumbline does not have.',
  'commissioning.section.scope': 'Scope',
  'commissioning.manual': 'A systems manual for the building’s operators',
  'commissioning.infiltration': 'The building has been tested for airtightness',
  'commissioning.ventilation': 'The ventilation is balanced, and its power measured',
  'commissioning.ducts': 'Ducted heating and cooling is balanced',
  'commissioning.envelope': 'The envelope, air barrier, remedies for thermal bridges and shading are built as drawn',
  'commissioning.systems': 'Lighting, plant and process loads agree with the drawings and the energy model',
  'commissioning.photos': 'Photos, taken as ENERGY STAR’s guidance for multifamily buildings asks',
  'commissioning.section.provider': 'Provider',
  'commissioning.credentials': 'The provider has commissioned two projects, or holds CPMP, BCxP or ACG certification',
  'commissioning.procedure': 'Commissioning is complete, by ASHRAE 202-2013 or NEBB’s standard for whole new buildings',
  'commissioning.procedure.help': 'It is meant to take in all of LEED’s basic commissioning.',
});
