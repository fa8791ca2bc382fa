import { choiceTexts, listTexts } from '../wording.ts';

const HEAT_PUMPS = {
  ashp: 'Air-source heat pump',
  pthp: 'Packaged terminal heat pump',
  wlhp: 'Water-loop heat pump',
  gshp: 'Ground-source heat pump',
  vrf: 'VRF',
};
const REPEAT = 'List it again for each distinct space that it serves.';
const CONDITION = 'Condition B holds from a sensible heat ratio of 95 % together with a degree-day ratio of 2.0.';
const COOLING_LIMITS =
  'A (C1), for cooling only or a heat pump in Condition A: 90 % of the load up to 130 % single-speed, 140 % two-speed or 160 % variable, with 115, 120 and 130 % recommended. B (C2), for a heat pump in Condition B: 90 % of the load up to the load plus 15 kBtu/h. C (C3): single-speed, at most 20 kBtu/h for a load of at most 15. D (C4): two-speed or variable, at most 25 kBtu/h for a load of at most 18.';
const LOW_LOSS = 'at most 40 kBtu/h for a heat loss of at most 10';
const EXHIBIT = 'the efficiencies of Exhibit X in the rater field checklist';

export const EQUIPMENT_TEXTS = {
  ...listTexts('cooling', 'Cooling equipment', 'Cooling equipment', 'Add cooling equipment', REPEAT),
  ...listTexts('heating', 'Heating equipment', 'Heating equipment', 'Add heating equipment', REPEAT),
  ...listTexts('unit-cooling', 'Air conditioners and heat pumps', 'Air conditioner or heat pump', 'Add system'),
  ...listTexts('furnace', 'Furnaces', 'Furnace', 'Add furnace'),

  'section.selection': 'Equipment selection',
  selection: 'The equipment was selected by ACCA Manual S or, where that does not cover it, by another stated method.',
  'hvac-design.selection.help':
    'By its second edition, on the largest heat gain and the heat loss of section 3. Cooling may go beyond it within line 4.19. Heating may go beyond it where the same equipment makes hot water, or for standby equipment that runs only when the main equipment does not.',
  ...choiceTexts('selectionMethod', 'Method', { 'manual-s': 'ACCA Manual S', other: 'Other' }),
  otherSelection: 'The other method',
  prescriptiveEquipment: `Equipment for dwellings and common spaces reaches ${EXHIBIT}, and no dwelling has electric resistance heating.`,
  'hvac-dwellings.prescriptiveEquipment': `Equipment for dwellings reaches ${EXHIBIT}, has programmable thermostats, and uses no electric resistance heating.`,
  commonEfficiency: `Equipment that serves only common spaces reaches ${EXHIBIT}, and keeps to its restrictions on electric resistance heating.`,

  'section.cooling': 'Cooling equipment',
  ...choiceTexts('coolingType', 'Type of equipment', {
    ac: 'Air conditioner',
    ptac: 'Packaged terminal air conditioner',
    ...HEAT_PUMPS,
    chiller: 'Chiller',
    tower: 'Cooling tower',
  }),
  coolingServes: 'What it cools',
  'coolingServes.help':
    'Choose its entry in section 3 to take the load from there. The sizing limit of 4.19 needs one.',
  'hvac-common.coolingServes.help': 'Choose its entry in section 3 to take the load from there.',
  ...choiceTexts('serves', 'Serves', {
    dwelling: 'One dwelling',
    common: 'Common spaces',
    shared: 'Several dwellings, or the building',
  }),
  servedSpaces: 'Spaces served',
  ducted: 'Has ducts, however short',
  loadCase: 'Load calculation',
  commonSpace: 'Common space',
  sharedSystem: 'Shared system',
  'phius-hvac-cooling.servedLoad': 'Total heat gain of those spaces',
  'phius-hvac-heating.servedLoad': 'Total heat loss of those spaces',
  outdoorMaker: 'Manufacturer of the chiller, condenser or outdoor unit',
  outdoorModel: 'Model number of the chiller, condenser or outdoor unit',
  indoorMaker: 'Manufacturer of the evaporator or indoor unit',
  indoorModel: 'Model number of the evaporator or indoor unit',
  ahriReference: 'AHRI reference number',
  'ahriReference.help':
    'Without one, attach the manufacturer’s rated efficiency for this pairing of indoor and outdoor units, and its confirmation that they are made to work together.',
  coolingEfficiency: 'Listed efficiency',
  ...choiceTexts('fanType', 'Evaporator fan', { psc: 'PSC', ecm: 'ECM or ICM', other: 'Other' }),
  ...choiceTexts('compressor', 'Compressor', { single: 'Single-speed', two: 'Two-speed', variable: 'Variable-speed' }),
  turnDown: 'Turn-down ratio',
  latentCapacity: 'Latent capacity at design conditions',
  'latentCapacity.help':
    'Capacities come from the manufacturer’s expanded performance data, and add up all the systems that cool a dwelling.',
  sensibleCapacity: 'Sensible capacity at design conditions',
  totalCapacity: 'Total capacity at design conditions',
  'totalCapacity.help': 'The sum of latent and sensible capacity, where both are given.',
  coolingPercent: 'Total capacity as a share of the total heat gain',
  coolingSize: 'The cooling capacity is within the chosen sizing limit.',
  'coolingSize.help': COOLING_LIMITS,
  ...choiceTexts('coolingLimit', 'Sizing limit', {
    'condition-a': 'A (C1): general',
    'condition-b': 'B (C2): Condition B',
    'low-single': 'C (C3): low load',
    'low-staged': 'D (C4): low load',
  }),
  sensibleRatio: 'Sensible heat ratio: the plan’s largest sensible gain over its largest total gain',
  degreeDayRatio: 'Ratio of heating to cooling degree days',
  'degreeDayRatio.help': `${CONDITION} Any other climate is Condition A.`,

  'section.unitCooling': 'Air conditioners and heat pumps',
  coolerName: 'The system’s name or ID',
  isHeatPump: 'Is a heat pump',
  zoneGains: 'Largest heat gains of the zone that it serves',
  coolerCapacity: 'Cooling capacity: sensible, latent and their total',
  'coolerCapacity.help': 'From the manufacturer’s expanded performance data.',
  pumpCapacity: 'Heating capacity of the heat pump',
  capacityAt17: 'Heat pump’s output at 17 °F',
  capacityAt47: 'Heat pump’s output at 47 °F',
  coolerPercent: 'Total capacity as a share of the total heat gain, and the limit that applies',
  coolerClimate: 'Sensible heat ratio of the load, and the site’s degree-day ratio',
  'coolerClimate.help': `${CONDITION} Appendix A of ANSI/RESNET/ACCA 310 gives the degree-day ratio.`,

  'section.heating': 'Heating equipment',
  ...choiceTexts('heatingFuel', 'Runs on', { electric: 'Electricity', gas: 'Gas' }),
  ...choiceTexts('electricType', 'Type of electric equipment', {
    ...HEAT_PUMPS,
    boiler: 'Boiler',
    furnace: 'Furnace',
    resistance: 'Electric resistance',
  }),
  ...choiceTexts('gasType', 'Type of gas equipment', {
    'fan-coil': 'Hot-water PTAC or fan coil',
    ptac: 'Gas-fired PTAC',
    boiler: 'Boiler',
    furnace: 'Furnace',
  }),
  heatingServes: 'What it heats',
  'heatingServes.help': 'For a furnace, choose its entry in section 3 to take the load from there.',
  heatingMaker: 'Manufacturer',
  heatingModel: 'Model number',
  heatingEfficiency: 'Listed efficiency',
  heatingCapacity: 'Output capacity',
  ...choiceTexts('venting', 'Venting', {
    natural: 'Natural draught',
    mechanical: 'Mechanical draught',
    direct: 'Direct vent',
  }),
  'venting.help':
    'Direct vent takes all combustion air from outdoors and discharges there; mechanical draught uses a fan. Natural draught is allowed only outside the pressure boundary.',
  outsideBoundary: 'Stands outside the pressure boundary, behind insulated and air-sealed assemblies',
  furnacePercent: 'The furnace’s capacity as a share of the total heat loss',
  furnaceSize: 'The furnace’s capacity is within the chosen sizing limit.',
  'furnaceSize.help': `A: ${LOW_LOSS}. B and C: 100 to 400 % of the loss, with up to 140 % recommended when paired with cooling.`,
  'hvac-dwellings.furnaceSize.help': `H1: 100 to 140 % of the loss. H2: 100 to 400 %, with up to 140 % recommended. H3: ${LOW_LOSS}.`,
  ...choiceTexts('furnaceLimit', 'Sizing limit', {
    'low-load': 'A (H3): low load',
    'heating-only': 'B (H1): heating only',
    'with-cooling': 'C (H2): with cooling',
  }),
  ...choiceTexts('oversizeReason', 'Reason to be larger', {
    standby: 'Standby: never runs with the main equipment',
    'hot-water': 'Also makes the hot water',
  }),
  'section.furnaces': 'Furnaces',
  furnaceName: 'The furnace’s name or ID',

  'says.noSizingLimit': 'None of the cooling equipment falls under a sizing limit.',
  'says.mayBeOversized':
    'Footnote 33 lets such equipment exceed the ranges of Manual S. We take that to lift the upper limit of this line, and to keep the lower.',
  'says.notLowLoad': 'This limit is for loads up to {most}, and the load is {load}.',
  'says.wrongCompressor': 'This limit is for another type of compressor.',
  'says.notConditionB': 'This limit is only for a heat pump in a Condition B climate.',
  'says.notConditionA': 'A heat pump in a Condition B climate takes limit B (C2), or one for low loads.',
  'says.aboveRecommended': 'Allowed, but above the recommended {most}.',
  'says.naturalDraught': 'Natural draught is not allowed inside the pressure boundary.',
};
