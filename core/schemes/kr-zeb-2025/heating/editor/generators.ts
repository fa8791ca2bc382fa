// The fields of chapters D.1 and D.3.

import { defineFields, field } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { BUILDING } from '../../../../review/project.ts';
import { monthField, namingMonths } from '../../common/month-rows.ts';
import * as input from '../method/generators.ts';
import { drawsOnAir } from '../method/heat-pump-curve.ts';
import { isDirect } from '../method/heat-pump-tables.ts';
import { needsWeather } from '../method/heat-pump.ts';
import { generatorTexts as texts } from './generators.texts.ts';
import { monthColumns } from './months.ts';
import { heats, isOutputTyped, makesHotWater, SYSTEM, system, type When } from './systems.ts';

const is =
  (...kinds: string[]): When =>
  (facts) =>
    kinds.includes(facts.get(system.generator) ?? '');
export const isBoiler = is('boiler', 'electric', 'district-heat');
export const isHeatPump = is('heat-pump', 'gas-heat-pump');

const kilowatts = (when: When) => field.number('kW', { min: 0.01, max: 1e6, when, sourced: true });
const efficiency = (when: When) => field.number('percent', { min: 10, max: 111, when, sourced: true });
const cop = (when: When) => field.number('none', { min: 0.5, max: 15, when, sourced: true });
const dailyHours = (when: When) => field.number('hours', { min: 0, max: 24, when });
const celsius = (min: number, max: number, when: When) => field.number('celsius', { min, max, when });

export const boiler = defineFields(texts, SYSTEM, {
  efficiency: efficiency(isBoiler),
  calorificBasis: field.choice(input.CALORIFIC_BASES, { when: is('boiler') }),
  boilerType: field.choice(input.BOILER_TYPES, { when: is('boiler') }),
  boilerOutput: field.number('kW', { min: 1, max: 1e6, when: is('boiler'), sourced: true }),
});

const hasSolar: When = (facts) => (facts.get(solar.solar) ?? 'none') !== 'none';
export const hasTypedYield: When = (facts) => makesHotWater(facts) && facts.get(solar.solar) === 'typed';
export const hasCollectorFormula: When = (facts) => makesHotWater(facts) && facts.get(solar.solar) === 'formula';
const hasOwnCollector: When = (facts) => hasCollectorFormula(facts) && facts.get(solar.collector) === 'typed';

export const solar = defineFields(texts, SYSTEM, {
  solar: field.choice(['none', 'typed', 'formula']),
  collectorArea: field.number('m2', { above: 0, max: 1e6, when: hasSolar, sourced: true }),
  solarPump: field.number('kWh/yr', { min: 0, max: 1e7, when: hasSolar }),
  isOnSite: field.yesNo({ when: hasSolar }),
  facing: field.choice(input.FACINGS, { when: hasCollectorFormula }),
  collector: field.choice([...input.COLLECTORS, 'typed'], { when: hasCollectorFormula }),
  conversion: field.number('none', { min: 0, max: 1, when: hasOwnCollector }),
  incidence: field.number('none', { min: 0, max: 1.5, when: hasOwnCollector }),
  linearLoss: field.number('W/m2K', { min: 0, max: 30, when: hasOwnCollector }),
  quadraticLoss: field.number('none', { min: 0, max: 1, when: hasOwnCollector }),
});

export const solarMonth = defineFields(namingMonths(texts, 'kr-heat-yield'), 'kr-heat-yield', {
  month: monthField(),
  yield: field.number('kWh-solar/m2', { min: 0, max: 300 }),
});
export const solarMonths = defineList(texts, { kind: 'kr-heat-yield', parent: SYSTEM, fields: solarMonth });

const sunHour = defineFields(texts, 'kr-heat-sun', { hour: field.number('count', { min: 4, max: 21, integer: true }) });
export const sunColumns = monthColumns('kr-heat-sun', 'W/m2', 1400);
export const sunHours = {
  list: defineList(texts, { kind: 'kr-heat-sun', parent: SYSTEM, fields: sunHour }),
  key: sunHour.hour,
  numbers: input.SUN_HOURS,
};

const machineIs =
  (test: (machine: input.Machine) => boolean): When =>
  (facts) => {
    const machine = facts.get(heatPump.machine);
    return machine !== undefined && test(machine);
  };
const heatsWater = machineIs((machine) => !isDirect(machine));
const ratedBy =
  (...bases: string[]): When =>
  (facts) =>
    bases.includes(facts.get(rating.basis) ?? '');
const hasTypedWater: When = (facts) => isOutputTyped(facts) && heatsWater(facts);
const countsRenewable: When = (facts) => (facts.get(heatPump.renewableShare) ?? 0) > 0;

export const heatPump = defineFields(texts, SYSTEM, {
  machine: field.choice(input.MACHINES),
  renewableShare: field.number('percent', { min: 0, max: 100 }),
  renewableCarrier: field.choice(input.HEAT_CARRIERS, { when: countsRenewable }),
});

export const rating = defineFields(texts, SYSTEM, {
  hasInverter: field.yesNo(),
  basis: field.choice(['two', 'one', 'table']),
  output: kilowatts(ratedBy('two', 'one', 'table')),
  input: kilowatts(ratedBy('two', 'one')),
  coldOutput: kilowatts(ratedBy('two')),
  coldInput: kilowatts(ratedBy('two')),
  ratedSource: celsius(-20, 20, ratedBy('one')),
  ratedSupply: celsius(25, 80, ratedBy('one')),
  age: field.choice(input.AGES, { when: ratedBy('table') }),
  supply: celsius(
    25,
    80,
    (facts): boolean => heatsWater(facts) && (ratedBy('one', 'table')(facts) || isOutputTyped(facts)),
  ),
  returnWater: celsius(21, 80, hasTypedWater),
  highestSupply: celsius(25, 100, heatsWater),
  partLoadFactor: field.number('none', { min: 0.1, max: 2, sourced: true }),
  engineRecovery: field.number('percent', { min: 0, max: 100, when: is('gas-heat-pump') }),
  sourcePump: field.number('W-electric', { min: 0, max: 1e7, when: machineIs((machine) => !drawsOnAir(machine)) }),
});

const backsUp =
  (...modes: readonly string[]): When =>
  (facts) =>
    modes.includes(facts.get(backup.backup) ?? '');

export const backup = defineFields(texts, SYSTEM, {
  backup: field.choice(['none', ...input.BACKUP_MODES]),
  backupCarrier: field.choice(input.HEAT_CARRIERS, { when: backsUp(...input.BACKUP_MODES) }),
  backupEfficiency: efficiency(backsUp(...input.BACKUP_MODES)),
  switchPoint: celsius(-40, 20, backsUp('alternative', 'parallel', 'part-parallel')),
  cutOff: celsius(-40, 20, backsUp('part-parallel')),
});

const combines: When = (facts) => heats(facts) && (facts.get(pumpHotWater.combinedHours) ?? 0) > 0;

export const pumpHotWater = defineFields(texts, SYSTEM, {
  hotWaterCop: cop(() => true),
  hotWaterHours: dailyHours(heats),
  combinedHours: dailyHours(heats),
  combinedOutput: kilowatts(combines),
  combinedCop: cop(combines),
});

export const usesWeather: When = (facts) => {
  const mode = facts.get(backup.backup);
  return (
    isHeatPump(facts) &&
    heats(facts) &&
    machineIs((machine) => needsWeather(machine, mode === 'none' ? undefined : mode))(facts)
  );
};

export const usesBins: When = (facts) => facts.get(weather.hoursGiven) === 'bins';

export const weather = defineFields(texts, BUILDING, {
  hoursGiven: field.choice(['classes', 'bins']),
  heatingLimit: field.number('celsius', { min: 5, max: 15, integer: true, when: usesBins }),
});

const hours = field.number('hours', { min: 0, max: 744 });
const degreeHours = field.number('K·h', { min: 0, max: 50_000 });
export const classMonth = defineFields(namingMonths(texts, 'kr-heat-class'), 'kr-heat-class', {
  month: monthField(),
  coldHours: hours,
  coolHours: hours,
  mildHours: hours,
  coldDegrees: degreeHours,
  coolDegrees: degreeHours,
  mildDegrees: degreeHours,
});
export const classMonths = defineList(texts, { kind: 'kr-heat-class', parent: BUILDING, fields: classMonth });

export const bin = defineFields(texts, 'kr-heat-bin', {
  outdoor: field.number('celsius', { min: -50, max: 50, integer: true }),
});
export const binColumns = monthColumns('kr-heat-bin', 'hours', 744);
export const bins = defineList(texts, { kind: 'kr-heat-bin', parent: BUILDING, fields: bin });
