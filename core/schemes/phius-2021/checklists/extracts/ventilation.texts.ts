import { defineTexts } from '../../../../base/messages.ts';
import { EXTRACT_HELP } from './help.ts';

export const ventilationExtractTexts = defineTexts('phius-extract-ventilation', {
  ventilation: 'Workbook extract: ventilation',
  'ventilation.citation': 'Phius 2021 Guidebook v3.1, 3.5.2.3',
  'ventilation.help': EXTRACT_HELP,

  'ventilation.section.supply': 'Outdoor air',
  'ventilation.intake': 'Every air intake is at least 10 ft from known sources of contamination',
  'ventilation.intake.help': 'Measured as with a stretched string.',
  'ventilation.outlet': 'Every air intake is at least 5 ft from the exhaust outlet',
  'ventilation.outlet.help': '10 ft is advised.',
  'ventilation.outdoor-air': 'Ventilation air comes straight from outdoors',
  'ventilation.outdoor-air.help':
    'Not from other dwellings, common spaces, garages, crawl spaces or attics. The guidebook prints this line under both numbers.',
  'ventilation.filter': 'Outdoor air passes a filter of MERV 8 or better before it is distributed',
  'ventilation.filter.help': 'At completion the filter is changed, and the building is aired before anyone moves in.',
  'ventilation.filter-access': 'That filter is where an occupant or the caretaker can service it',
  'ventilation.duct-retarder': 'Air-permeable insulation on the ducts to outside has a sealed class I retarder over it',
  'ventilation.duct-retarder.help': 'Glass-fibre duct wrap is one such insulation.',
  'ventilation.bedroom-supply': 'Every bedroom has its own supply of outdoor air',
  'ventilation.bedroom-supply.help':
    'If it comes through heating or cooling ducts, their fan runs all the time by default.',

  'ventilation.section.exhaust': 'Exhaust',
  'ventilation.bathroom': 'Each bathroom’s measured exhaust is at least 20 cfm all the time, or 50 cfm on demand',
  'ventilation.kitchen':
    'Each kitchen’s measured exhaust is at least 25 cfm all the time, 100 cfm from a hood, or 5 air changes an hour',
  'ventilation.kitchen.help': 'The air changes are of the kitchen’s own volume. Not applicable only without a kitchen.',
  'ventilation.kitchen-hood': 'The kitchen has an exhaust on demand that leads straight outside',
  'ventilation.kitchen-hood.help':
    'The guidebook announces this as a future update, after Indoor airPLUS version 2, for houses, duplexes and townhomes with permits from 1 January 2022. We read it as advice until Phius adopts it.',
  'ventilation.kitchen-grille': 'A kitchen grille on the heat recovery system is at least 6 ft from the cooktop',
  'ventilation.kitchen-grille.help':
    'It has a MERV 3 or washable mesh filter for grease, and the cooktop has a recirculating hood.',

  'ventilation.section.balance': 'Balance',
  'ventilation.section.balance.help': 'Clause 3.5.2.1 accepts either of the two, though the extract lists both.',
  'ventilation.flow-balance': 'The supply and exhaust totals differ by at most 10 %, or else item 2.10 is met',
  'ventilation.flow-balance.help': 'The 10 % is of the larger flow.',
  'ventilation.net-pressure': 'The net pressure across the envelope is within ±5 Pa',
  'ventilation.net-pressure.help':
    'Read it off the airtightness test’s curve at the difference in flow. Not applicable if the flows are within 10 %.',
});
