import { defineTexts } from '../../../../base/messages.ts';

const labelled = (words: string) => `Both of its ends are labelled “${words}”.`;
const isolated = (words: string) =>
  `The circuit serves nothing else, is electrically isolated, and can be reached without obstruction. ${labelled(words)}`;

const ITEMS = {
  'water-circuit': 'A 240 V circuit of at least 30 A ends within 3 ft of the combustion water heater',
  'water-circuit.help': isolated('For Future Heat Pump Water Heater'),
  'water-drain': 'A condensate drain lies within 3 ft of the combustion water heater',
  'water-drain.help': 'It is at most 2 in above the heater’s base, and drains without a pump.',
  'water-space': 'The combustion water heater stands in a space of at least 3 × 3 ft, and 7 ft high',
  'water-air': 'That space holds at least 700 ft³, or has the equal in a grille and a duct',
  'water-air.help': 'One 16 × 24 in grille to a heated space, and one 8 in duct of up to 10 ft for the cooled air.',
  'heating-drain': 'The place for a future heat pump drains by itself, or has a condensate drain within 3 ft',
  'heating-circuit': 'A circuit of its own ends within 3 ft of the place for a future heat pump',
  'heating-circuit.help': `It follows IRC E3702.11, for a heat pump sized by R403.7, and is unobstructed. ${labelled('For Future Heat Pump Space Heater')}`,
  dryer: 'Combustion dryer: a 240 V circuit of at least 30 A ends within 6 ft',
  'dryer.help': isolated('For Future Electric Clothes Drying'),
  cooking: 'Combustion range, cooktop or oven: a 240 V, 40 A circuit ends within 6 ft',
  'cooking.help': isolated('For Future Electric Range'),
  'other-burners': 'Any other combustion equipment: a circuit for its electric equal ends within 6 ft',
  'other-burners.help': 'This includes water heaters above 300 kBtu/h.',
};

export const COOLING_CIRCUIT_EXCEPTION = 'Not needed where cooling equipment already has a circuit to IRC E3702.11.';

/** The workbook repeats the appendix line for line, so both take their wording from here. */
export function electrificationWording(checklistId: string, ...groups: string[]): Record<string, string> {
  const wanted = Object.entries(ITEMS).filter(([key]) => groups.some((group) => key.startsWith(group)));
  return Object.fromEntries(wanted.map(([key, text]) => [`${checklistId}.${key}`, text]));
}

export const electrificationTexts = defineTexts('phius-appendix-l', {
  electrification: 'Electrification readiness',
  'electrification.citation': 'Phius 2021 Guidebook v3.1, appendix L',
  'electrification.help':
    'For every combustion appliance, those that serve several dwellings included. Only the lines for the kinds that are listed show.',
  'electrification.section.water': 'Combustion water heating up to 300 kBtu/h',
  'electrification.section.heating': 'Combustion space heating',
  'electrification.section.heating.help': `A place outside is set aside for a heat pump. ${COOLING_CIRCUIT_EXCEPTION}`,
  'electrification.section.other': 'Other combustion',
  ...electrificationWording('electrification', 'water', 'heating', 'dryer', 'cooking', 'other'),
});
