const LABELLED = 'It is unobstructed, isolated, and labelled at both ends for its future use.';

export const SYSTEM_TEXTS = {
  'attest.section.ventilation': 'Ventilation',
  'attest.design-flow': 'A whole-building mechanical system is designed for at least the minimum flow',
  'attest.design-flow.help':
    'In a residential building, the greater of 15 cfm a person (18 is advised) and the sum of the kitchen and bathroom minima. The guidebook counts one person a bedroom here; we use the design occupancy, bedrooms + 1.',
  'attest.balance': 'Measured supply and exhaust differ by at most 10 %, or the net pressure is within ±5 Pa',
  'attest.balance.help':
    'The 10 % is of the larger flow. Above it, the model has to carry the difference as a steady leak. Other passages of the guidebook ask for the 10 % in any case, so note it if only the pressure passes. A ventilator that shares ducts with heating or cooling should keep its balance at every speed of the air handler. Make-up air openings of a supply-only or exhaust-only system have to be on the drawings.',
  'attest.defrost': 'The ventilator has a pre-heater if the site is colder than it can take',
  'attest.defrost.help':
    'Compare the maker’s minimum with the site’s ASHRAE 99.6 % design temperature. Recirculation defrost will do if the unit’s boost keeps the average fresh air flow up.',
  'attest.intake': 'Air intakes are at least 10 ft from contamination and 5 ft from the exhaust outlet',
  'attest.intake.help': 'Measured as with a stretched string. 10 ft from the outlet is advised.',
  'attest.outdoor-air': 'Ventilation air comes straight from outdoors',
  'attest.outdoor-air.help': 'Not from other dwellings, common spaces, garages, crawl spaces or attics.',
  'attest.filter': 'Outdoor air passes a filter of MERV 8 or better that is easy to service',
  'attest.filter.help': 'It was changed at completion, and the building was aired before anyone moved in.',
  'attest.duct-retarder': 'Air-permeable insulation on the ducts to outside has a sealed class I retarder',
  'attest.bedroom-supply': 'Every bedroom has its own supply of outdoor air',
  'attest.bedroom-supply.help': 'If it comes through heating or cooling ducts, their fan runs all the time by default.',
  'attest.local-exhaust': 'Bathroom and kitchen exhaust reach their minimum flows',
  'attest.local-exhaust.help':
    'A bathroom needs 20 cfm all the time or 50 on demand; a kitchen 25 all the time, 100 on demand, or 5 air changes an hour.',
  'attest.kitchen-grille': 'A kitchen grille on the heat recovery system is at least 6 ft from the cooktop',
  'attest.kitchen-grille.help': 'It has a MERV 3 or washable grease filter, and the cooktop a recirculating hood.',
  'attest.common-exhaust': 'No exhaust system draws a common space below −5 Pa',
  'attest.common-exhaust.help': 'Shown by a pressure test of each zone. Beyond that it needs dampered make-up air.',

  'attest.section.heating': 'Heating, cooling and hot water',
  'attest.return-filter': 'Ducted systems: all return air passes a filter of MERV 8 or better that is easy to service',
  'attest.humidity': 'Warm-humid climate: the equipment keeps indoor humidity below 60 %',
  'attest.humidity.help':
    'Not required in zones 3B, 3C and 4 to 8, nor in the parts of 3A and 2B north of the 2009 IECC’s warm-humid line.',
  'attest.ducts-inside': 'Ducts and air handlers lie wholly inside the thermal envelope',
  'attest.duct-leakage': 'Heating and cooling ducts meet ENERGY STAR’s leakage limit',
  'attest.duct-leakage.help':
    'The guidebook sets no limit itself. ENERGY STAR multifamily allows each system n cfm at 25 Pa per 100 ft² served, and never less than 10 × n cfm. With no, one or two, or more ducted returns, n is 3, 4 or 6 at rough-in, or 6, 8 or 12 at completion. A townhouse’s leakage to outside has n = 4. With no ducted return, the air handler’s closet stays within 5 Pa, plus 1 Pa per half ton above one ton. For a detached house or a common space, use that programme’s own limit.',
  'attest.central-exhaust':
    'Central exhaust for four or more dwellings leaks at most 25 % at rough-in or 30 % at completion',
  'attest.central-exhaust.help':
    'Of the fan’s flow, or if less of 133 % (rough-in) or 143 % (completion) of the summed design flows. Test at least half the duct length. A test at 50 Pa scales the allowance by (50 ÷ design pressure) to the power 0.65. This is ENERGY STAR’s limit.',
  'attest.hydronic': 'Hydronic heating and cooling is installed to code, and balanced',
  'attest.recirculation': 'Up to five storeys, hot water recirculates only on demand, if at all',
  'attest.recirculation.help':
    'The pump answers both demand (a learning control counts) and the loop’s temperature. Continuous or timed recirculation is tolerated only in multifamily buildings of six storeys or more. The guidebook’s passages differ on this; we follow its appendix N-11.',

  'attest.section.electrical': 'Lighting, appliances, solar and vehicles',
  'attest.lighting': 'At least 80 % of the light fittings, or of the lamps, are ENERGY STAR',
  'attest.appliances': 'Every refrigerator, dishwasher and washing machine is ENERGY STAR',
  'attest.appliances.help': 'Kinds that ENERGY STAR does not rate, such as washer-dryers, are exempt.',
  'attest.pv-ready': 'The building has solar panels, is ready for them, or is excused',
  'attest.pv-ready.help':
    'Ready means: the roof’s load ratings on record; 1 in metal conduit from array to inverter and from inverter to panel; a 4 × 4 ft mounting board; a 70 A double-pole breaker; all labelled. Heavy shade excuses it, as does too little roof within 45° of true south: under 110 ft² for an iCFA up to 2,000 ft², 220 up to 4,000, 330 up to 6,000, and 440 above. Weak sunshine does not.',
  'attest.ev': 'Parking has enough spaces that are ready for, or capable of, vehicle charging',
  'attest.ev.help':
    'Houses, duplexes and townhouses: one ready space a dwelling, of 9.6 kVA. From three dwellings: one ready if there is one space, otherwise two; and 3 capable for 11 to 15 spaces, 4 for 16 to 20, 5 for 21 to 25, and 20 % rounded up from 26. The guidebook skips 20 spaces. Ready is a labelled 40 A, 208/240 V circuit ending within 3 ft; capable is a labelled 1 in conduit for one, with room in the panel. A campus may pool its parking. Not applicable without parking.',

  'attest.section.electrification': 'Electrification readiness',
  'attest.ready-water': 'Combustion water heater up to 300 kBtu/h: a heat pump can take its place',
  'attest.ready-water.help': `A 240 V, 30 A circuit ends within 3 ft. ${LABELLED} A gravity drain lies within 3 ft, at most 2 in above the heater’s base. The space is at least 3 × 3 × 7 ft, and has 700 ft³ or else a 16 × 24 in grille and an 8 in duct up to 10 ft long.`,
  'attest.ready-heating': 'Combustion space heating: there is a place outside for a heat pump',
  'attest.ready-heating.help':
    'With drainage and a labelled circuit sized for it, both within 3 ft. A circuit for cooling equipment will do instead.',
  'attest.ready-dryer': 'Combustion dryer: a 240 V, 30 A circuit ends within 6 ft',
  'attest.ready-dryer.help': LABELLED,
  'attest.ready-cooking': 'Combustion cooking: a 240 V, 40 A circuit ends within 6 ft',
  'attest.ready-cooking.help': LABELLED,
  'attest.ready-other': 'Any other combustion equipment: a circuit for its electric equal ends within 6 ft',
  'attest.ready-other.help': 'This includes water heaters above 300 kBtu/h.',
  'attest.ready-all': 'Every combustion appliance in the building is covered by a verified item above',
};
