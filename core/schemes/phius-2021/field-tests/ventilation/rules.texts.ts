import { defineTexts } from '../../../../base/messages.ts';

export const ventilationRuleTexts = defineTexts('phius-ventilation-rules', {
  section: 'Ventilation',
  'test.design': 'Design flows of rooms',
  'test.flows': 'Room flows',
  noKitchen: 'A kitchen exhaust for {names}',
  noBathroom: 'A bathroom exhaust for {names}',
  noBedroom: 'A supply to every bedroom of {names}',
  noCommon: 'The rooms of the common or non-residential spaces',
  noVentilator: 'A ventilator for {names}',
  partRemoved: '{name}, whose part was removed',
  typeRemoved: '{name}, whose type was removed',

  'rule.ventilation-rate': 'Design ventilation rate',
  'rule.dwelling-ventilation-rate': 'Design ventilation rate of each dwelling',
  forPeople: 'At {each} a person',
  forExhaust: 'Sum of the exhaust minima',
  roomsTotal: 'Design flow of the dwellings’ rooms',
  otherParts: 'Left out, as serving non-residential parts',
  belowAdvised: 'Phius advises {each} a person, which is {advised}.',
  shortAlone: '{value} against {limit}. The guidebook states the rate for the building, not for each dwelling.',
  'reading.occupants':
    'Occupants are counted as for source energy, bedrooms plus one, although 3.5.2.1 speaks of one for each bedroom.',
  'reading.larger': 'The larger of supply and exhaust is taken as the flow.',
  'reading.unlisted':
    'A dwelling outside the sample takes the greatest exhaust minima of those with as many bedrooms, or else of one kitchen and one bathroom.',

  'rule.design-exhaust': 'Kitchen and bathroom exhaust as designed',
  'rule.measured-exhaust': 'Kitchen and bathroom exhaust as measured',
  'rule.energy-star-kitchen': 'ENERGY STAR kitchen exhaust',
  byOtherRow: 'Another exhaust of this room meets it.',
  kitchenAlternative:
    'ENERGY STAR accepts a continuous {least} in place of five air changes in a Phius-certified building.',

  'rule.ventilation-balance': 'Balance of supply and exhaust',
  imbalance: 'Imbalance',
  byPressure:
    'Only the pressure route is met. Other passages of the guidebook ask for a balance within 10 % in any case.',
  'reading.balance': 'Either route will do, as 3.5.2.1 says, and exactly 10 % passes. Each ventilator is judged alone.',
  noFlow: 'It moves no air.',

  'rule.ventilator-flows': 'Total supply and exhaust against design',
  'rule.room-flows': 'Room flows against design',
  'rule.energy-star-dwelling-flows': 'ENERGY STAR ventilation of dwellings',
  'rule.energy-star-common-flows': 'ENERGY STAR ventilation of common spaces',
  'reading.continuous':
    'The band of 100 to 110 % is applied to continuous flows. Hoods and fans only meet their minima.',
  onDemand: 'It runs on demand.',
  ashraeRate: 'Rate of ASHRAE 62.2-2010',
  commonRates: 'Items 7.3 and 8.3 of the rater field checklist hold these rooms against the rates of ASHRAE 62.1.',

  'rule.intake-to-contaminants': 'Distance from intake to contaminants',
  'rule.intake-to-outlet': 'Distance from intake to exhaust outlet',
  'rule.outdoor-air-filter': 'Outdoor-air filter',
  'rule.return-air-filter': 'Return-air filter',
  'rule.kitchen-grille': 'Distance from kitchen grille to cooktop',
  nearOutlet: 'An intake is less than the advised {advised} from its outlet.',
  notDucted: 'There is no ducted heating or cooling.',
  noKitchenGrille: 'No kitchen is exhausted continuously.',

  'rule.frost-protection': 'Frost protection of ventilators',
  hasPreHeater: 'It has a pre-heater or a ground loop.',
  warmEnough: 'The site falls to {value}, and it works down to {limit}.',
  needsPreHeater: 'It needs a pre-heater: the site falls to {value}, and it works down to {limit}.',
  requiredFlow: 'Required flow',
  'reading.effectiveness': 'The effectiveness is taken as 1 for a cycle of up to 3 hours.',
  'reading.requiredFlow': 'Where no required flow is entered, the design flow is taken.',

  'rule.fan-power': 'Measured fan power',
  'rule.ventilation-capacity': 'Ventilation capacity',
  'rule.commissioning-record': 'Record of the ventilation commissioning',
  capacity: 'Boost flow of all ventilators',
  recorded: 'All that the report has to state is entered.',

  'rule.model-airflow': 'The model carries the measured airflow',
  'rule.model-fan-power': 'The model carries the measured fan power',
  'rule.model-leak': 'The model carries the imbalance as a leak',
  'rule.prescriptive-measured-fan-power': 'Fan power as built',
  tradedFanPower: 'Fan power in the trade-off, weighted by flow',
  fanPowerTooHigh: 'The ventilators draw {value}, more than the {limit} that the design was accepted with.',
  'reading.asBuilt':
    'The guidebook does not say whether its limit is for the rated or the measured power, so a higher measurement needs a decision.',
  measuredAirflow: 'Measured airflow',
  measuredPower: 'Measured power',
  measuredFanPower: 'Measured fan power',
  measuredLeak: 'Measured imbalance above 10 %',
  balanced: 'No ventilator is more than 10 % out of balance.',
  roundsTo: 'The model’s {value} is the measured {limit}, rounded.',
  modelTooLow: 'The model has {value}, less than the measured {limit}. Have it updated, or accept the difference.',
  'reading.model':
    'The guidebook gives no tolerance. We accept the measured figure, rounded as typed, or a higher one, which costs the model more energy.',
  'reading.scaled':
    'Ventilators outside the sample are scaled from the measured ones of other dwellings, by design flow.',

  'rule.balancer-recheck': 'Re-measurement after a third-party balancer',
  noBalancer: 'The rater or verifier measured the flows.',
  recheckSize: 'Dwellings to re-measure',
  recheckFailed: 'Dwellings that failed at first',
  rechecked: 'Dwellings re-measured',
  recheckMore: '{count, plural, one {# more dwelling} other {# more dwellings}} to re-measure',
  recheckRooms: 'A re-measurement of every room of {names}',
  recheckUnknown: '{name}, which is no continuous flow under Room flows',
  'reading.recheck':
    'The 10 % is rounded up and never exceeds the number of dwellings. A dwelling fails if a room is outside 100 to 110 % of design.',
});
