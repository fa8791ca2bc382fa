import { under } from '../wording.ts';
import { SUBSTITUTES } from './heating.texts.ts';

const COMMON_FLOWS =
  'Measure as ANSI/RESNET/ICC 380 describes; a certified balancing contractor may do so while the rater watches. Enter the flows under Site tests, “Room flows”, and choose this space for its rooms under “Rooms by space”.';
const BOUNDARY = 'A space that leaks more to outdoors than to conditioned space lies outside the pressure boundary.';
const DIRECT = 'A direct-vent appliance draws all its combustion air from outdoors and sends all its flue gas there.';

export const VENTILATION_TEXTS = {
  ...under('rater-field', {
    'section.ventilators': [
      '7. Ventilation',
      'A ventilation system is powered, and gives a known or measured flow. It includes its ducts, inlets, dampers, filters and controls.',
    ],
    '7.1': [
      'The makes and models of ventilation equipment are those of the HVAC design report, or approved by the designer',
      SUBSTITUTES,
    ],
    'section.dwelling-flow': '7. Ventilation: flow in each dwelling',
    '7.2': [
      'The measured flow is within 15 cfm or 15 % of the design (report item 2.7), and no less than ASHRAE 62.2-2010 asks',
      'That is 0.01 cfm per ft² of conditioned floor, plus 7.5 cfm for each bedroom and 7.5 more. Where a local code forbids more than that, it may be up to 15 cfm less. The rater measures to ANSI/RESNET/ICC 380.',
    ],
    'section.space-flow': '7. Ventilation: flow in each common space',
    '7.3': [
      'The measured outdoor air is within 15 cfm or 15 % of the design (2.9), and no less than ASHRAE 62.1-2010 asks (2.8)',
      `${COMMON_FLOWS} Where supply air is mixed with return air, measure the share of outdoor air: only that counts. For a space that has no outdoor air of its own, enter 0 for both rates.`,
    ],
    'section.override': '7. Ventilation: override',
    '7.4': [
      'The ventilation has an override control, with a label unless its purpose is obvious',
      'A plain wall switch needs a label; a switch on the ventilator does not. In a townhome the control is also easy to reach.',
    ],
    'section.dwelling-fans': '7. Ventilation: inlets and fans in each dwelling',
    '7.5': [
      'An outdoor air inlet on the ducted return of the dwelling’s HVAC system meets the next two items',
      'Whether it is for ventilation, make-up or combustion air. If there is none, mark this line as not applicable.',
    ],
    '7.5.1': [
      'A motorised damper closes the inlet by itself while ventilation is off or overridden',
      'That includes an inlet that feeds an exhaust fan. Except in townhomes, continuous exhaust ventilation may have a manual damper instead, if it is easy to reach, labelled as the override, and not used for balancing.',
    ],
    '7.5.2': [
      'At the HVAC fan’s highest speed, the flow is at most 15 cfm or 15 % above the design',
      'Use the highest speed at which the inlet is open, and measure to ANSI/RESNET/ICC 380. A constant-airflow damper rated within this limit needs no measurement, nor does a motorised one that opens only with the kitchen exhaust.',
    ],
    '7.6': [
      'A ventilation fan inside the dwelling is rated at no more than 3 sones if intermittent, or 2 if continuous',
      'Rated at the design flow or more. Exempt are air handler fans, intermittent fans of 400 cfm or more, and fans outside living rooms, bedrooms, kitchens, bathrooms, toilets and halls with at least 4 ft of duct to the grille.',
    ],
    '7.7': [
      'If the ventilation controller runs the HVAC fan, it does so intermittently, and either the motor is an ECM or ICM or hours of heating and cooling count towards the run time',
      'A thermostat’s fan-on setting runs the fan all the time, so it will not do.',
    ],
    '7.8': [
      'Bathroom and in-line fans in the dwelling that are part of its ventilation are ENERGY STAR certified',
      'Bathroom fans rated at 500 cfm or more are exempt.',
    ],
    'section.inlets': '7. Ventilation: central fans and air inlets',
    '7.9':
      'Central exhaust fans that ventilate dwellings are direct-drive ECMs with speed control up to 1 hp, and have NEMA Premium motors above that',
    '7.10': [
      'Ventilation air inlets meet the next three items',
      'If there are none, or they can be seen only from the roof, mark this line as not applicable. EPA recommends placing them where the owner can clean their screens.',
    ],
    '7.10.1': 'Inlets draw straight from outdoors, not from an attic, crawl space, garage or other dwelling',
    '7.10.2': [
      'Inlets are at least 2 ft above the ground or roof deck, 3 ft from dryer exhausts and outlets through the roof, and 10 ft from other sources of pollution',
      'Measure the 10 ft as a stretched string would run. Stacks, vents, exhausts and vehicles are sources. A balanced system’s own outlet may be closer if its maker’s instructions allow; keep a copy.',
    ],
    '7.10.3': 'Inlets have a screen against rodents and insects, with a mesh of at most 0.5 in',

    'section.dwelling-exhaust': [
      '8. Local exhaust: each dwelling',
      'Every kitchen and bathroom exhausts straight to outdoors, at a flow that the rater measures. Occupants can run an intermittent fan whenever they need it.',
    ],
    '8.1': [
      'The kitchen exhausts 5 air changes an hour continuously, or 100 cfm intermittently',
      'A Phius- or PHI-certified dwelling may exhaust 25 cfm continuously instead, as may one whose ventilation and kitchen exhaust are a balanced system, in a building tested at 1.0 ACH50 or 0.05 cfm50/ft² or less. Continuous exhaust is never below 25 cfm. An intermittent fan that is not part of a range hood also gives 5 air changes. The volume is the smallest rectangle round the cabinets, pantry, island, cooker and fan, times the mean height. Ducts sized by ASHRAE 62.2-2010 table 5.3, for the fan’s rating at 0.25 in w.c., are an alternative; with no rating, use smooth duct of at least 6 in. EPA recommends at most 1 sone if continuous and 3 if intermittent.',
    ],
    '8.2': [
      'Each bathroom exhausts 20 cfm continuously at no more than 2 sones, or 50 cfm intermittently',
      'A bathroom is any room with a bath, shower, spa or the like. The sound rating is for this flow or more. For an intermittent fan, EPA recommends at most 3 sones.',
    ],
    'section.space-exhaust': '8. Local exhaust: each common space',
    '8.3': [
      'The measured exhaust is no less than ASHRAE 62.1 asks (report section 2c)',
      `${COMMON_FLOWS} Continuous and on-demand flows are not added: the larger total counts.`,
    ],
    'section.garage-exhaust': '8. Local exhaust: shared garages',
    '8.4': 'A shared garage’s exhaust system has controls that sense both CO and NO₂',

    'section.filters': '9. Filters: each dwelling',
    '9.1': [
      'Each ducted system of the dwelling has a filter of MERV 6 or better, where the occupant or owner can readily change it',
      'Ducted means more than 10 ft of supply duct, with heating or cooling other than evaporative. Mini-splits, HRVs and ERVs are exempt. A filter in an attic needs a stair, ladder or door and a fixed walkway; or it lies within arm’s reach from a ladder, at a hatch no higher than 12 ft.',
    ],
    '9.1.1': [
      'The filter’s access panel has a gasket, and closes tightly on the filter’s edge so that no air slips past',
      'Another seal will do if it is as good, and the box may be made on site. A filter in the return grille is exempt.',
    ],
    '9.1.2': 'All return air, and all outdoor air that a fan brings in, is filtered before it is heated or cooled',

    'section.combustion': '10. Combustion appliances',
    '10.1': [
      'Furnaces, boilers and water heaters inside the pressure boundary are direct-vent, or have a fan-driven flue',
      `With a fan-driven flue they get the combustion air that the maker and the code ask for, through inlets that close mechanically when they are off. Natural draught is allowed only outside the boundary, behind insulated and sealed assemblies. ${BOUNDARY} ${DIRECT}`,
    ],
    '10.2': ['Fireplaces inside the pressure boundary are direct-vent', `${DIRECT} ${BOUNDARY}`],
    '10.3': [
      'Nothing inside the pressure boundary burns fuel without a flue, except cookers and ovens with exhaust that meets item 8.1',
      BOUNDARY,
    ],
  }),
  ...under('review', {
    ventilatorModels: 'They match',
    'ventilatorModels.report': 'The HVAC design report',
    'ventilatorModels.approval': 'The designer’s written approval',
    inletPlaces: 'Where they are',
    inletHeight: 'Height of the lowest inlet',
  }),
  ...under('dwelling', {
    returnInlet: 'Its flow is',
    'returnInlet.measured': 'Measured',
    'returnInlet.regulated': 'Held by a constant-airflow damper',
    'returnInlet.kitchen-only': 'Only for the kitchen exhaust',
    inletDesignFlow: 'Design flow',
    inletFlow: 'Measured flow, or the damper’s rating',
  }),
  ...under('phius-epa-space', {
    outdoorShare: 'Outdoor air, if mixed',
    byExhaust: 'Ventilated by exhaust alone',
    requiredExhaust: 'ASHRAE 62.1 exhaust rate',
  }),
  'space.loose': 'Rooms by space: no common space is chosen for {names}',
  'space.unmeasured': 'Room flows: no kind or no measured flow for {names}',
  'space.noRooms': 'It has no room with such a flow. See Site tests, Rooms by space.',
  'space.designDiffers': 'Its rooms are designed for {rooms} under Room flows, but the design report gives {report}.',
  'inlet.untested': 'An inlet that opens only with the kitchen exhaust needs no test.',
};
