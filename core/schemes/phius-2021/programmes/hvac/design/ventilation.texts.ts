import { choiceTexts, listTexts } from '../wording.ts';

const EDITIONS = { 2010: '2010', 2013: '2013', later: 'A later edition' };
const RUN_TIMES = { continuous: 'Continuous', intermittent: 'Intermittent', both: 'Both' };
const FANS = { 'in-unit': 'One dwelling', shared: 'Several dwellings', both: 'Both' };
const OVERRIDE =
  'An override is specified, with a label unless its purpose is plain: a wall switch needs one, a switch on the equipment does not.';
const OVERRIDE_ACCESS =
  'Only in townhouses must the occupant be able to reach the override easily. Elsewhere easy access for staff is recommended.';
const CLEARANCE =
  'Inlets are at least 2 ft above the ground or roof deck, 10 ft (along a stretched string) from stacks, vents, exhausts, vehicles and other sources of contamination that do not leave through the roof, and 3 ft from';
const BATHROOM = 'Bathrooms: at least 20 cfm continuous or 50 cfm intermittent. A continuous fan';
const BATHROOM_HELP =
  'A bathroom is any room with a bath, shower, spa or the like. The sound rating holds at the design airflow or more. At most 3 sones is recommended for an intermittent fan.';

export const VENTILATION_TEXTS = {
  ...listTexts('ventilation', 'Ventilation systems', 'Ventilation system', 'Add ventilation system'),

  'section.airflow': 'Ventilation airflow',
  'section.airflow.help':
    'In warm, humid climates, enough latent capacity to hold indoor humidity at 60 % or less is recommended.',
  dwellingRates: 'The dwellings’ design ventilation rates and run times satisfy section 4 of ASHRAE 62.2.',
  'dwellingRates.help': 'The 2010 edition or a later one, with or without published addenda.',
  ...choiceTexts('edition622', 'Edition of ASHRAE 62.2', EDITIONS),
  commonRates:
    'The common spaces’ design outdoor airflow satisfies section 6 of ASHRAE 62.1, and is no more than 50 % above the rates of its 2013 edition.',
  ...choiceTexts('edition621', 'Edition of ASHRAE 62.1', EDITIONS),
  measuringAccess:
    'The rater has points at which to measure the ventilation airflow and inspect the outdoor air dampers.',
  'measuringAccess.help':
    'For example a plugged hole in a smooth duct, the grille of an exhaust-only system, or a meter built into the ventilator.',

  'section.planAir': 'Ventilation of each unit plan',
  planBedrooms: 'Bedrooms',
  planArea: 'Floor area',
  planRequiredFlow: 'Airflow that ASHRAE 62.2 requires',
  planDesignFlow: 'Design ventilation airflow',
  runsContinuously: 'Runs continuously',
  runTime: 'Run time in each cycle',
  cycleTime: 'Length of a cycle',
  'says.runExceedsCycle': 'The run time is longer than the cycle.',
  'says.averaged': 'An intermittent airflow counts by its average over the cycle.',

  'section.spaceAir': 'Ventilation of each common space',
  spaceRequiredFlow: 'Airflow that ASHRAE 62.1 requires',
  'spaceRequiredFlow.help': 'Not applicable to a space that is listed only for its loads.',
  spaceFlow2013: 'Rate under the 2013 edition',
  spaceDesignFlow: 'Design ventilation airflow',
  'spaceDesignFlow.help': 'From the required rate up to 150 % of the 2013 rate.',

  'section.ventilationSystems': 'Ventilation systems',
  'section.ventilationSystems.help':
    'Each has at least one supply or exhaust fan. Local exhaust fans may be part of it.',
  ...choiceTexts('ventType', 'Type of system', {
    supply: 'Supply',
    exhaust: 'Exhaust',
    balanced: 'Balanced',
    erv: 'ERV',
    hrv: 'HRV',
    other: 'Other',
  }),
  ...choiceTexts('ventPlace', 'Arrangement', {
    'in-unit': 'In the dwelling',
    central: 'Central',
    local: 'Local to a common space',
  }),
  ventMaker: 'Manufacturer',
  ventModel: 'Model number',
  ...choiceTexts('ventSpaceCount', 'Number of spaces served', { single: 'One', multiple: 'Several' }),
  ventServes: 'Spaces served',
  ventControlPlace: 'Where its control is',

  'section.ventilationControls': 'Ventilation controls, sound and efficiency',
  'hvac-common.section.ventilationControls': 'Ventilation controls',
  ventControls: `The controls run the ventilation by themselves, with nothing for occupants to do. ${OVERRIDE}`,
  'hvac-design.ventControls.help': OVERRIDE_ACCESS,
  automaticVentilation: 'The controls run each ventilation system by themselves, with nothing for occupants to do.',
  ventOverride: OVERRIDE,
  'ventOverride.help': OVERRIDE_ACCESS,
  returnInlet:
    'Any outdoor air inlet on the ducted return of a dwelling’s HVAC system has a motorised damper that closes by itself between ventilation cycles and on override.',
  'returnInlet.help':
    'Whatever the inlet is for, make-up and combustion air included. Except in townhouses, a continuous exhaust system may have a manual shut-off damper instead, if it is easy to reach, labelled as the override and not used for balancing. The inlet’s flow may exceed design by 15 cfm or 15 % at the highest fan speed used for ventilation; a constant-airflow damper rated within that needs no measurement. Check the manufacturer’s limits on return air temperature.',
  ventSound:
    'A ventilation fan inside a dwelling is rated at 2 sones or less if continuous, and 3 or less if intermittent.',
  'hvac-dwellings.ventSound':
    'Each ventilation fan is rated at 1 sone or less if continuous, and 3 or less if intermittent.',
  'ventSound.help':
    'Rated at the design airflow or more. Exempt: air handler fans, intermittent fans of 400 cfm or more, and remote fans, which are outside living spaces, bathrooms, toilets and hallways with at least 4 ft of duct to the grille.',
  airHandlerFan:
    'If the ventilation controller runs a dwelling’s HVAC fan, it does so intermittently, and either the fan is ECM or ICM, or the controls count hours of heating and cooling towards the run time.',
  'airHandlerFan.help': 'A thermostat’s “fan on” setting does not qualify, since the fan would never stop.',
  'hvac-dwellings.airHandlerFan':
    'If the ventilation controller runs the HVAC fan, it does so intermittently, and either the design report gives that fan as ECM, or the controls count hours of heating and cooling towards the run time.',
  bathroomFans:
    'Any bathroom or in-line fans in a dwelling that form part of its ventilation are ENERGY STAR certified.',
  'hvac-dwellings.bathroomFans': 'Any bathroom fans that form part of a ventilation system are ENERGY STAR certified.',
  'bathroomFans.help': 'Bathroom fans rated at 500 cfm or more are exempt.',
  centralFans:
    'Any central exhaust fans that ventilate dwellings are direct-drive ECM with variable speed control up to 1 hp, and have NEMA Premium motors above that.',
  'hvac-dwellings.centralFans.help': 'A motor equivalent to NEMA Premium is accepted.',

  'section.inlets': 'Air inlets',
  'section.inlets.help':
    'Not applicable where the design has no inlets. Placing them where their screens are easily cleaned is recommended.',
  inletSource: 'Inlets draw straight from outdoors, never from an attic, crawlspace, garage or neighbouring dwelling.',
  inletClearance: `${CLEARANCE} those that do, and from any dryer’s exhaust.`,
  'hvac-dwellings.inletClearance': `${CLEARANCE} those that do.`,
  inletScreen: 'Inlets have a screen against rodents and insects, with a mesh of 0.5 in or finer.',

  'section.localExhaust': 'Local exhaust in dwellings',
  localExhaust:
    'Every kitchen and bathroom is mechanically exhausted, straight outdoors or into a ventilation riser, at the rates below.',
  'localExhaust.help': 'Occupants must be able to run an intermittent fan whenever they need it.',
  kitchenExhaust:
    'Kitchens: continuous at 5 air changes an hour and at least 25 cfm, or intermittent at 100 cfm and, unless the fan is built into the range or its hood, 5 air changes too.',
  'kitchenExhaust.help':
    'A Phius or PHI certified project may use a continuous 25 cfm alone. So may one with balanced ventilation and kitchen exhaust and verified leakage of at most 1.0 ACH50 or 0.05 cfm50/ft² (under Track A, with dwellings at 0.30 cfm50/ft² or less). The kitchen’s volume is the smallest rectangle around its cabinets, pantries, islands, range and fan, times the mean ceiling height. Recommended: at most 1 sone continuous or 3 intermittent, and ducts sized by table 5.3 of ASHRAE 62.2.',
  bathroomExhaust: `${BATHROOM} in the dwelling is rated at 2 sones or less.`,
  'hvac-dwellings.bathroomExhaust': `${BATHROOM}, wherever it stands, is rated at 1 sone or less.`,
  'bathroomExhaust.help': BATHROOM_HELP,
  ...choiceTexts('kitchenRunTime', 'Kitchen fans run', RUN_TIMES),
  ...choiceTexts('bathroomRunTime', 'Bathroom fans run', RUN_TIMES),
  ...choiceTexts('kitchenFan', 'A kitchen fan serves', FANS),
  ...choiceTexts('bathroomFan', 'A bathroom fan serves', FANS),

  'section.commonExhaust': 'Exhaust from common spaces and garages',
  'section.commonExhaust.help': 'Where there are several rooms of a kind, enter the lowest design rate.',
  commonExhaust: 'Each common space is mechanically exhausted as ASHRAE 62.1-2010 or 2013 requires.',
  janitorRate: 'Exhaust from janitors’ rooms',
  refuseRate: 'Exhaust from refuse and recycling rooms',
  commonKitchen: 'Exhaust from common kitchens',
  'commonKitchen.help':
    'At least 50 cfm continuous or 100 cfm intermittent. A commercial kitchen needs a continuous 0.70 cfm/ft².',
  ...choiceTexts('commonKitchenKind', 'Kind of kitchen exhaust', {
    continuous: 'Continuous',
    intermittent: 'Intermittent',
    commercial: 'Commercial kitchen',
  }),
  commonKitchenFlow: 'Design rate',
  commercialKitchenRate: 'Design rate',
  commonToilet: 'Exhaust from common toilets',
  'commonToilet.help': 'At least 50 cfm for each toilet or urinal. A room for one person may have a continuous 25 cfm.',
  ...choiceTexts('commonToiletKind', 'Kind of toilet room', {
    shared: 'Shared, or intermittent exhaust',
    'single-continuous': 'For one person, continuous exhaust',
  }),
  commonToiletFlow: 'Design rate for each toilet or urinal',
  garageStandbyRate: 'Garage exhaust on standby',
  garageFullRate: 'Garage exhaust at full speed',
  garageSensors: 'The exhaust fans of a shared garage are controlled by CO and NO₂ sensors.',
};
