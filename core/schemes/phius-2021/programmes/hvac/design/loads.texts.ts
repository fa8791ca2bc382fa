import { choiceTexts, listTexts } from '../wording.ts';

export const LOAD_TEXTS = {
  ...listTexts(
    'loads',
    'Load calculations',
    'Load calculation',
    'Add load calculation',
    'One for each level and orientation in which a unit plan is built.',
  ),
  ...listTexts('shared', 'Shared systems', 'Shared system', 'Add shared system'),

  'section.loadMethod': 'Dwelling loads',
  ...choiceTexts('loadMethod', 'Method of calculating the loads', {
    'manual-j': 'ACCA Manual J, 8th edition, unabridged',
    ashrae: 'ASHRAE Fundamentals 2013 or 2017, chapter 17',
    authority: 'Another, which the authority mandates',
  }),
  'loadMethod.help': 'Townhouses are calculated room by room.',
  ...choiceTexts('loadBasis', 'What the loads represent', {
    unit: 'Each dwelling as it will be built',
    group: 'Groups of dwellings',
    'worst-case': 'The worst case, for all dwellings',
  }),
  'loadBasis.help':
    'The worst case is the top-floor dwelling with the most floor and window area. It may stand for all if its total heat gain is under 18 kBtu/h and every dwelling’s cooling is under 20 kBtu/h (single-speed) or 25 kBtu/h (two-speed or variable).',
  groupCount: 'Groups',
  groupedUnits: 'Dwellings that they represent',
  indoorTemperatures: 'The loads assume 70 °F indoors for heating and 75 °F for cooling.',
  outdoorTemperatures: 'Outdoor design temperatures used in the loads',
  'outdoorTemperatures.help':
    'They must lie within the limits that EPA publishes for the county, unless EPA has granted an exception. A report made for another county serves if this county’s limits are no tighter.',
  designCounty: 'County and state',
  outdoorCooling: 'Cooling season',
  outdoorHeating: 'Heating season',

  'section.loadCases': 'Loads of each unit plan',
  'section.loadCases.help':
    'Occupants, floor area and ventilation are compared with lines 2.4, 2.5 and 2.7 of the plan.',
  unitLocation: 'The unit plan, and where the dwelling lies',
  plan: 'Unit plan',
  ...choiceTexts('unitLevel', 'Level', { top: 'Top', middle: 'Middle', bottom: 'Bottom' }),
  ...choiceTexts('unitPosition', 'Position', { corner: 'Corner', interior: 'Interior' }),
  loadOccupants: 'Occupants used in the loads',
  'loadOccupants.help':
    'Within 2 of the bedrooms plus one. A den or study counts as a bedroom if it has 70 ft², a closet and an egress window.',
  occupantGains: 'Gains from all occupants',
  'occupantGains.help': 'At most 645 Btu/h for each.',
  loadArea: 'Conditioned floor area used in the loads',
  'loadArea.help': 'From 100 ft² less to 300 ft² more than the dwelling’s, measured by ANSI/RESNET/ICC 301.',
  windowArea: 'Window area used in the loads',
  'windowArea.help':
    'From 15 ft² less to 60 ft² more than the dwelling’s rough openings; above 500 ft² of windows, from 3 % less to 12 % more. The rater’s design review checks this.',
  windowShgc: 'Predominant SHGC used in the loads',
  'windowShgc.help':
    'That of the largest share of the window area, within 0.1 of the dwelling’s. The rater’s design review checks this.',
  infiltration: 'Infiltration used in the loads',
  'infiltration.help':
    'The “Tight” values of Manual J, table 5A or 5B, in both seasons, or at most 0.24 air changes an hour.',
  ...choiceTexts('infiltrationBasis', 'Basis', { tight: '“Tight” in Manual J', rate: 'An air change rate' }),
  infiltrationStated: 'Value, with its unit',
  infiltrationRate: 'Air changes',
  loadVentilation: 'Mechanical ventilation used in the loads',
  'loadVentilation.help': 'The same as the plan’s design ventilation airflow.',
  internalGains: 'Gains from appliances, equipment and lighting',
  'internalGains.help': 'At most 3,600 Btu/h.',
  ...choiceTexts('orientation', 'Direction that the front door faces', {
    n: 'North',
    ne: 'North-east',
    e: 'East',
    se: 'South-east',
    s: 'South',
    sw: 'South-west',
    w: 'West',
    nw: 'North-west',
  }),
  sensibleGain: 'Sensible heat gain',
  latentGain: 'Latent heat gain',
  totalGain: 'Total heat gain',
  heatLoss: 'Total heat loss',

  'section.spaceLoads': 'Loads of each common space',
  spaceLoads: 'Loads at design conditions',
  'spaceLoads.help': 'Not applicable to a space that is neither heated nor cooled.',
  'section.sharedLoads': 'Loads on shared systems',
  sharedLoads: 'The building’s loads on this system at design conditions',
};
