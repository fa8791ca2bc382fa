import type { ItemSpec, SectionSpec } from '../../../../../review/checklist.ts';
import { field } from '../../../../../review/fields.ts';
import type { List } from '../../../../../review/lists.ts';
import { BUILDING } from '../../../../../review/project.ts';
import { either, is, mayBe, mayHave, not, someOf } from '../conditions.ts';
import { blanks, namedList } from '../declare.ts';
import { cooling } from '../design/cooling.ts';
import { coolingEquipment, mayCool } from '../design/scope.ts';
import { against, read, type Judge } from '../judges.ts';
import { blank, box, data, from, heading, orNa } from '../lines.ts';
import { hvacTexts as texts } from '../texts.ts';
import { sensorCheck, temperature } from './readings.ts';

const SENSOR_TOLERANCE_F = 3;

export const boilerPlants = namedList('phius-hvac-boilers');
export const coolingTowers = namedList('phius-hvac-tower');
export const chillerPlants = namedList('phius-hvac-chillers');

export const hasPlant = blanks(BUILDING, {
  hasBoilers: field.yesNo(),
  hasTowers: field.yesNo({ when: mayCool }),
  hasChillers: field.yesNo({ when: mayCool }),
});

/** Every row of these sections has an N/A box. */
const rows = (first: string, ...lines: ItemSpec[]) => from(first, ...lines).map(orNa);
const boxes = (...ids: string[]) => ids.map((id) => box(id));

function plantOf(list: List) {
  const { lockedOut } = blanks(list.kind, { lockedOut: field.yesNo() });
  const { lockOutAir } = blanks(list.kind, { lockOutAir: temperature(is(lockedOut, true)) });
  const sensor = sensorCheck(list, SENSOR_TOLERANCE_F);
  return {
    fields: { lockedOut, ...sensor.fields },
    lockOutLine: (id: string) => data(id, [lockedOut], { optionalFields: [lockOutAir] }),
    sensorLine: (id: string) => box(id, sensor.line),
    /** For the tests that a lock-out puts off. */
    seasonal: (lines: ItemSpec[]) => lines.map((line) => ({ ...line, when: not(is(lockedOut, true)) })),
  };
}

function pumpsOf({ kind }: List, prefix: string) {
  const { pumpControl, bypass } = blanks(kind, {
    pumpControl: field.choice(['sensor', 'sensorless']),
    bypass: field.choice(['valve', 'three-way', 'other']),
  });
  const { otherBypass } = blanks(kind, { otherBypass: field.text({ when: is(bypass, 'other') }) });
  return [
    data(`${prefix}PumpControl`, [pumpControl]),
    box(`${prefix}PumpSpeed`),
    box(`${prefix}PumpBypass`, { fields: [bypass, otherBypass] }),
    box(`${prefix}PumpsOff`),
  ];
}

const boilers = plantOf(boilerPlants);
const { boilerSetpoint } = blanks(boilerPlants.kind, {
  boilerSetpoint: field.choice(['fixed', 'seasonal', 'outdoor', 'indoor', 'other']),
});

export const boiler = {
  boilerSetpoint,
  ...boilers.fields,
  ...blanks(boilerPlants.kind, {
    otherSetpoint: field.text({ when: is(boilerSetpoint, 'other') }),
    coldSupply: temperature(),
    coldOutdoor: temperature(),
    mildSupply: temperature(),
    mildOutdoor: temperature(),
    warmShutDown: temperature(),
    boilerTested: field.text(),
    highFire: field.number('percent', { min: 0, max: 100 }),
    lowFire: field.number('percent', { min: 0, max: 100 }),
    designReturn: temperature(),
    measuredReturn: temperature(),
  }),
};

const judgeReturn: Judge = (trace) => {
  trace.note('own-reading', texts.say('says.condensing'));
  return against(boiler.measuredReturn, '<=', read(boiler.designReturn))(trace);
};

const boilerSection: SectionSpec = {
  id: 'boilers',
  per: boilerPlants,
  when: mayHave(hasPlant.hasBoilers, boilerPlants),
  items: [
    ...from('7.1', heading('boilerInstallation')),
    ...rows(
      '7.1.1',
      ...boxes('boilerLeaks', 'reliefValves', 'flues', 'boilerParts', 'boilerSensors'),
      blank(boilerSetpoint, { fields: [boilerSetpoint, boiler.otherSetpoint] }),
      data('resetSchedule', [boiler.coldSupply, boiler.coldOutdoor, boiler.mildSupply, boiler.mildOutdoor], {
        when: mayBe(boilerSetpoint, 'outdoor', 'other'),
      }),
      blank(boiler.warmShutDown),
    ),
    ...from('7.2', boilers.lockOutLine('boilerTests')),
    ...boilers.seasonal(
      rows(
        '7.2.1',
        data('combustion', [boiler.boilerTested, boiler.highFire, boiler.lowFire]),
        ...boxes('airDampers', 'circulators', 'boilerCall', 'boilerSequence', 'modulation', 'boilerCycling'),
        box('condensing', { fields: [boiler.designReturn, boiler.measuredReturn], judge: judgeReturn }),
        boilers.sensorLine('boilerSensor'),
        box('boilerFlow'),
      ),
    ),
    ...from('7.3', heading('heatingPumps')),
    ...rows('7.3.1', ...pumpsOf(boilerPlants, 'heating')),
  ],
};

const isDesigned = (type: 'tower' | 'chiller') => someOf(coolingEquipment, is(cooling.coolingType, type));

const towers = plantOf(coolingTowers);
export const tower = {
  ...towers.fields,
  ...blanks(coolingTowers.kind, { towerSetpoint: field.choice(['fixed', 'outdoor', 'seasonal']) }),
};

const towerSection: SectionSpec = {
  id: 'towers',
  per: coolingTowers,
  when: either(mayHave(hasPlant.hasTowers, coolingTowers), isDesigned('tower')),
  items: [
    ...from('8.1', heading('towerInstallation')),
    ...rows('8.1.1', ...boxes('towerLeaks', 'towerParts'), blank(tower.towerSetpoint), box('towerSensors')),
    ...from('8.2', towers.lockOutLine('towerTests')),
    ...towers.seasonal([
      ...rows('8.2.1', ...boxes('towerCycling', 'towerInterlock', 'basinHeater'), towers.sensorLine('towerSensor')),
      ...from('8.3', heading('towerPumps')),
      ...rows('8.3.1', box('towerPumpCall')),
    ]),
  ],
};

const chillers = plantOf(chillerPlants);
const { chillerBalance } = blanks(chillerPlants.kind, {
  chillerBalance: field.choice(['valves', 'reverse-return', 'pumps', 'other']),
});
export const chiller = {
  chillerBalance,
  ...chillers.fields,
  ...blanks(chillerPlants.kind, { otherBalance: field.text({ when: is(chillerBalance, 'other') }) }),
};

const chillerSection: SectionSpec = {
  id: 'chillers',
  per: chillerPlants,
  when: either(mayHave(hasPlant.hasChillers, chillerPlants), isDesigned('chiller')),
  items: [
    ...from('9.1', heading('chillerInstallation')),
    ...rows(
      '9.1.1',
      box('chillerLeaks'),
      blank(chillerBalance, { fields: [chillerBalance, chiller.otherBalance] }),
      ...boxes('chillerParts', 'chillerSensors'),
    ),
    ...from('9.2', chillers.lockOutLine('chillerTests')),
    ...chillers.seasonal(
      rows(
        '9.2.1',
        ...boxes('chillerCall', 'chillerSequence', 'chillerCycling'),
        chillers.sensorLine('chillerSensor'),
        box('chillerFlow'),
      ),
    ),
    ...from('9.3', heading('chilledPumps')),
    ...rows('9.3.1', ...pumpsOf(chillerPlants, 'chilled')),
  ],
};

export const PLANT_SECTIONS = [boilerSection, towerSection, chillerSection];
