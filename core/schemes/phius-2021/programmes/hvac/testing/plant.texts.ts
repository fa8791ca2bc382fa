import { choiceTexts, listTexts } from '../wording.ts';

const LOCK_OUT =
  'A lock-out for temperature or safety puts off these tests. The builder then has to acknowledge that in writing.';
const CYCLING = 'stay on, and stay off, for at least 5 minutes at a time, or as long as the manufacturer recommends.';
const PARTS =
  'The piping has every part that the designer specified, such as check valves, expansion tank, air eliminator, and gauges for pressure and temperature.';
const SEQUENCE = 'that are meant to run together were seen to switch on and off in the engineer’s sequence.';
const FLOW =
  'minimum flow and rate of change of flow stay within the manufacturer’s limits through the whole sequence.';
const FLOW_HELP =
  'Verified if it never trips on low water or high temperature during the sequence. Flow need not be measured.';
const SPEED = 'Any variable frequency drive speeds the pump up and slows it down as the system changes.';
const BYPASS = 'Any variable-speed pumping never runs against a closed system, at real or simulated low flow.';

export const PLANT_TEXTS = {
  lockedOut: 'Locked out',
  lockOutAir: 'Outdoor temperature',
  ...choiceTexts('pumpControl', 'Pump control', { sensor: 'Drive with a pressure sensor', sensorless: 'Sensorless' }),
  ...choiceTexts('bypass', 'Bypass', {
    valve: 'Minimum-flow bypass valve',
    'three-way': 'Three-way valves on some terminal units',
    other: 'Other',
  }),
  otherBypass: 'The other bypass',

  ...listTexts('boilers', 'Boiler plants', 'Boiler plant', 'Add boiler plant', 'Boilers on one header make one plant.'),
  hasBoilers: 'Commercial-grade boilers heat several dwellings',
  'hasBoilers.help': 'A boiler that only makes hot water for the taps does not count.',
  'section.boilers': 'Boilers',
  boilerInstallation: 'Installation',
  boilerLeaks: 'The pipes have been pressure tested, and no accessible pipe, fitting or accessory leaks.',
  reliefValves: 'Relief valves and their discharge pipes neither weep nor leak.',
  flues: 'The air intake and the flue show no blockage, leak or deterioration.',
  boilerParts: PARTS,
  boilerSensors: 'The supply or header sensor, and any outdoor sensor, are where the designer specified.',
  ...choiceTexts('boilerSetpoint', 'Type of supply or header setpoint', {
    fixed: 'Fixed',
    seasonal: 'Seasonal',
    outdoor: 'Reset by outdoor temperature',
    indoor: 'Reset by indoor temperature',
    other: 'Other',
  }),
  otherSetpoint: 'The other type',
  resetSchedule: 'The two ends of the outdoor reset schedule',
  coldSupply: 'Supply in cold weather',
  coldOutdoor: 'At outdoor temperature',
  mildSupply: 'Supply in mild weather',
  mildOutdoor: 'At outdoor temperature',
  warmShutDown: 'Temperature of the warm-weather shut-down',
  'warmShutDown.help': 'Not applicable if the boilers and pumps also make hot water.',
  boilerTests: 'Operation of the boilers',
  'boilerTests.help': LOCK_OUT,
  combustion: 'Measured combustion efficiency of one of the boilers',
  boilerTested: 'Which boiler',
  highFire: 'At high fire',
  lowFire: 'At low fire',
  airDampers: 'Unless the boilers are direct-vented, the combustion air dampers open and close with them.',
  circulators: 'Where each boiler has its own circulator, that runs only while the boiler fires.',
  'circulators.help': 'It may run briefly before and after, as the manufacturer recommends.',
  boilerCall: 'A call for heat enables the boilers in their designed sequence.',
  boilerSequence: `Boilers ${SEQUENCE}`,
  modulation: 'Cycled on and off once, the boilers modulate or step down to their lowest firing rate before they stop.',
  boilerCycling: `The boilers ${CYCLING}`,
  condensing: 'The return water of a condensing boiler is cool enough for it to condense.',
  designReturn: 'Design or manufacturer’s temperature',
  measuredReturn: 'Measured temperature',
  'says.condensing': 'The design temperature is taken as an upper limit.',
  boilerSensor: 'The supply or header sensor reads within 3 °F of the measured temperature.',
  boilerFlow: `The boiler’s ${FLOW}`,
  'boilerFlow.help': FLOW_HELP,
  heatingPumps: 'Operation of the heating pumps',
  heatingPumpControl: 'How any variable-speed pumps that feed the terminal units are controlled',
  heatingPumpSpeed: SPEED,
  heatingPumpBypass: BYPASS,
  heatingPumpsOff: 'The pumps are off when it is warmer outdoors than the warm-weather shut-down.',
  'heatingPumpsOff.help': 'Not applicable if they also serve hot water.',

  ...listTexts('tower', 'Cooling towers', 'Cooling tower', 'Add cooling tower'),
  hasTowers: 'Cooling towers serve dwellings or common spaces',
  'section.towers': 'Cooling towers',
  towerInstallation: 'Installation',
  towerLeaks: 'Neither the tower’s pipes nor any of its parts leak.',
  towerParts:
    'Temperature gauges, check valves, the tower’s bypass valve and other pipework parts are as the designer specified.',
  ...choiceTexts('towerSetpoint', 'Type of setpoint for the condenser water supply', {
    fixed: 'Fixed',
    outdoor: 'Reset by outdoor temperature',
    seasonal: 'Seasonal, or by free cooling',
  }),
  towerSensors:
    'Every control sensor, such as for condenser water temperature or outdoor humidity, is where the designer specified.',
  towerTests: 'Operation of the tower’s fans',
  'towerTests.help': LOCK_OUT,
  towerCycling: `The fans ${CYCLING}`,
  towerInterlock: 'The fans run only while their pumps do.',
  basinHeater: 'Any basin heater is disabled while the basin’s water is above the setpoint.',
  towerSensor: 'The condenser water supply sensor reads within 3 °F of the measured temperature.',
  towerPumps: 'Operation of the tower’s pumps',
  towerPumpCall: 'Cycled on and off once, the pumps run only when the controls call for them.',
  'towerPumpCall.help': 'Not applicable if they are set to run all year.',

  ...listTexts(
    'chillers',
    'Chiller plants',
    'Chiller plant',
    'Add chiller plant',
    'Chillers on one loop make one plant.',
  ),
  hasChillers: 'Chillers serve dwellings or common spaces',
  'section.chillers': 'Chillers',
  chillerInstallation: 'Installation',
  chillerLeaks: 'Neither the chiller’s pipes nor any of its parts leak.',
  ...choiceTexts('chillerBalance', 'How the flow is balanced between several chillers', {
    valves: 'Balancing valves',
    'reverse-return': 'Reverse-return pipework',
    pumps: 'A pump for each chiller',
    other: 'Other',
  }),
  otherBalance: 'The other means',
  chillerParts: PARTS,
  chillerSensors: 'The chilled water supply sensor, and any outdoor sensor, are where the designer specified.',
  chillerTests: 'Operation of the chillers',
  'chillerTests.help': LOCK_OUT,
  chillerCall: 'On a call for cooling the chillers run and hold the chilled water setpoint.',
  chillerSequence: `Chillers ${SEQUENCE}`,
  chillerCycling: `The chillers ${CYCLING}`,
  chillerSensor: 'The chilled water supply sensor reads within 3 °F of the measured temperature.',
  chillerFlow: `The chiller’s ${FLOW}`,
  'chillerFlow.help': FLOW_HELP,
  chilledPumps: 'Operation of the chilled water pumps',
  chilledPumpControl: 'How any variable-speed pumps that feed the terminal units are controlled',
  chilledPumpSpeed: SPEED,
  chilledPumpBypass: BYPASS,
  chilledPumpsOff: 'The pumps are off when no cooling is needed.',
  'chilledPumpsOff.help': 'Not applicable if chilled water is needed all year.',
};
