import { defineTexts } from '../../../../base/messages.ts';
import { readySpaceWording } from '../appendices/charging.texts.ts';
import { electrificationWording } from '../appendices/electrification.texts.ts';
import { EXTRACT_HELP } from './help.ts';

const CAPPED = 'Both of its ends are capped and labelled.';

export const electricalExtractTexts = defineTexts('phius-extract-electrical', {
  electrical: 'Workbook extract: lights, appliances, PV, EV',
  'electrical.citation': 'Phius 2021 Guidebook v3.1, 3.5.4',
  'electrical.help': EXTRACT_HELP,

  'electrical.section.appliances': 'Lights and appliances',
  'electrical.lighting': 'At least 80 % of the light fittings, or of the lamps, are ENERGY STAR',
  'electrical.appliances': 'Every refrigerator, dishwasher and washing machine is ENERGY STAR',
  'electrical.appliances.help':
    'Kinds that ENERGY STAR does not rate, such as washer-dryers, are exempt. The guidebook gives this line no number of its own.',
  ...electrificationWording('electrical', 'dryer', 'cooking', 'other'),

  'electrical.section.solar': 'Readiness for photovoltaics',
  'electrical.pv-ready': 'The building is shown to meet Zero Energy Ready Home’s PV-ready checklist, or to be excused',
  'electrical.pv-ready.help':
    'Heavy shade or too little roof excuses it; weak sunshine does not. The guidebook leaves out lines 4.3A and 4.4B.',
  'electrical.roof-area': 'Enough of the roof faces within 45° of true south',
  'electrical.roof-area.help':
    '110 ft² for an iCFA up to 2,000 ft², 220 up to 4,000, 330 up to 6,000, and 440 above. Less is no fault: once it is entered for rule PV1, this line and those under 4.4 fall away.',
  'electrical.unless-waived': 'Unless shade or too little roof waives them',
  'electrical.roof-loads': 'The roof’s greatest dead and live loads are on record, as the code demands',
  'electrical.roof-loads.help': 'A reserve of 6 lb/ft² of dead load for the array is advised.',
  'electrical.array-conduit': 'A 1 in metal conduit runs from the array’s place to the inverter’s',
  'electrical.array-conduit.help': CAPPED,
  'electrical.panel-conduit': 'A 1 in metal conduit runs from the inverter’s place to the service panel',
  'electrical.panel-conduit.help': CAPPED,
  'electrical.inverter-board': 'There is a labelled 4 × 4 ft plywood board, or blocking, for the inverter and its gear',
  'electrical.breaker': 'The service panel has a two-pole 70 A breaker for the array, and a label that says so',

  'electrical.section.vehicles': 'Electric vehicles',
  'electrical.ready-spaces': 'Each dwelling with a garage or a parking space has one EV-Ready space',
  'electrical.ready-spaces.help':
    'That is for houses, duplexes and townhomes. Other multifamily buildings need the numbers in the table of clause 3.5.6, which rule EV1 applies.',
  ...readySpaceWording('electrical'),
});
