import { defineTexts } from '../../../../base/messages.ts';
import { COOLING_CIRCUIT_EXCEPTION, electrificationWording } from '../appendices/electrification.texts.ts';
import { EXTRACT_HELP } from './help.ts';

export const heatingExtractTexts = defineTexts('phius-extract-heating', {
  heating: 'Workbook extract: heating, cooling, hot water',
  'heating.citation': 'Phius 2021 Guidebook v3.1, 3.5.3',
  'heating.help': EXTRACT_HELP,
  ...electrificationWording('heating', 'heating', 'water'),

  'heating.section.equipment': 'Equipment',
  'heating.heat-pump-place': 'Combustion space heating: a place outside is set aside for a heat pump',
  'heating.heat-pump-place.help': COOLING_CIRCUIT_EXCEPTION,

  'heating.section.ducts': 'Ducted heating and cooling',
  'heating.return-filter': 'All return air passes a filter of MERV 8 or better that is easy to service',
  'heating.humidity': 'Warm-humid climate: the equipment, or an added dehumidifier, keeps humidity below 60 %',
  'heating.humidity.help':
    'Not required in zones 3B, 3C and 4 to 8, nor in the parts of 3A and 2B north of the 2009 IECC’s warm-humid line.',
  'heating.bedroom-pressure': 'Bedrooms measure within 3 Pa of the main space',
  'heating.bedroom-pressure.help':
    'With every bedroom door shut, the air handlers at full speed and the ventilation at its design speed.',
  'heating.ducts-inside': 'Ducts and air handlers lie wholly inside the thermal envelope',

  'heating.section.combustion': 'Combustion safety',
  'heating.direct-vent': 'Combustion heaters and water heaters inside the air barrier are sealed and direct-vent',
  'heating.no-natural-draught': 'There is no natural-draught fireplace',
  'heating.firebox-air': 'Each fireplace and wood stove draws its combustion air through an inlet to the firebox',
  'heating.no-unvented': 'There is no unvented fireplace',

  'heating.section.hot-water': 'Hot water',
  'heating.recirculation': 'Hot water does not recirculate all the time, by the clock or by temperature alone',
  'heating.recirculation.help':
    'A pump has to answer both demand (a learning control counts) and the loop’s temperature. Appendix N-11 excepts multifamily buildings of six storeys or more: verify the item for those.',
  'heating.temperature-rise': 'The hot water temperature-rise test was run',
  'heating.temperature-rise.help': 'As clause E-4.2.2.6 describes it.',
  'heating.small-heater': 'Combustion water heater up to 300 kBtu/h',
});
