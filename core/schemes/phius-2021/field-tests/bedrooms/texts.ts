import { defineTexts } from '../../../../base/messages.ts';

export const bedroomTexts = defineTexts('phius-bedrooms', {
  section: 'Ventilation',
  'sheet.bedroom-pressures': 'Bedroom pressures',
  'sheet.bedroom-pressures.help': 'Each bedroom against the main body of its dwelling, with all bedroom doors shut.',
  'list.phius-bedroom': 'Bedrooms',
  'list.phius-bedroom.one': 'Bedroom',
  'list.phius-bedroom.add': 'Add bedroom',
  'phius-bedroom.dwelling': 'Dwelling',
  'phius-bedroom.name': 'Bedroom',
  'phius-bedroom.onVentilation': 'On ventilation',
  'phius-bedroom.onConditioning': 'On heating or cooling',
  'phius-bedroom.onConditioning.help':
    'With all air handlers at full speed. Not asked of a dwelling that has no ducts under Duct leakage.',
  'phius-bedroom.designSupply': 'Design supply',
  'phius-bedroom.designSupply.help': 'Of heated or cooled air. ENERGY STAR’s limit applies from 150 cfm.',
  propose: 'Add the missing bedrooms',
  test: 'Bedroom pressures',

  'rule.bedroom-pressure-ventilation': 'Bedroom pressure on ventilation',
  'rule.bedroom-pressure-conditioning': 'Bedroom pressure on ducted heating or cooling',
  'rule.energy-star-bedroom-pressure': 'ENERGY STAR bedroom pressure',
  tooFew: 'A pressure for every bedroom of {names}',
  notDucted: 'There is no ducted heating or cooling.',
  smallSupply: 'Its design supply is below {least}.',
  rounded: 'Rounded to a whole number',
});
