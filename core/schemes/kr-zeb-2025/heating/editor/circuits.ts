// The fields of chapters C.2 and C.4.

import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field, readField } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { zone } from '../../common/zones.ts';
import { hasTallTable, TALLEST_ORDINARY_ROOM_M } from '../method/emission.ts';
import * as input from '../method/input.ts';
import { heats, isOutputTyped, makesHotWater, standsAlone, SYSTEM, typed, zonesServed, type When } from './systems.ts';
import { circuitTexts as texts } from './circuits.texts.ts';

const PLACES = [...input.PLACES, 'typed'] as const;
const count = (when: When) => field.number('count', { min: 0, max: 100_000, integer: true, when });
const ambient = (when: When) => field.number('celsius', { min: -40, max: 50, when });
const waterC = (when: When = () => true) => field.number('celsius', { min: 21, max: 130, when, sourced: true });
const litres = (when: When, min: number) => field.number('L', { min, max: 1e7, when, sourced: true });
const watts = (when: When, min = 0) => field.number('W-electric', { min, max: 1e7, when, sourced: true });

export const hasHeatingCircuit: When = (facts) => heats(facts) && !isOutputTyped(facts);
export const hasHotWaterCircuit: When = (facts) => makesHotWater(facts) && !isOutputTyped(facts);

const emitsBy =
  (...kinds: readonly string[]): When =>
  (facts) =>
    kinds.includes(facts.get(emission.emitter) ?? '');
const hasRoomControl = emitsBy('radiator', ...input.SURFACES);

function hasTallRoom(facts: Facts): boolean {
  const heights = standsAlone(facts)
    ? [facts.get(typed.height)]
    : zonesServed(facts, 'heating').map((one) => readField(one, zone.height));
  return heights.some((heightM = 0) => heightM > TALLEST_ORDINARY_ROOM_M);
}
const isTall =
  (withTable: boolean): When =>
  (facts) => {
    const kind = facts.get(emission.emitter);
    return kind !== undefined && hasTallTable(kind) === withTable && hasTallRoom(facts);
  };

export const emission = defineFields(texts, SYSTEM, {
  emitter: field.choice(input.EMITTERS),
  position: field.choice(input.POSITIONS, { when: emitsBy('radiator') }),
  isEmbedded: field.yesNo({ when: emitsBy(...input.SURFACES) }),
  roomControl: field.choice(input.ROOM_CONTROLS, { when: hasRoomControl }),
  automation: field.choice(input.AUTOMATIONS, { when: hasRoomControl }),
  grade: field.choice(input.GRADES, { when: emitsBy(...input.CONVECTORS, ...input.AIR_UNITS) }),
  airControl: field.choice(input.AIR_CONTROLS, { when: emitsBy(...input.AIR_UNITS) }),
  hasWaterCoil: field.yesNo({ when: emitsBy(...input.AIR_UNITS) }),
  electricControl: field.choice(input.ELECTRIC_CONTROLS, { when: emitsBy(...input.ELECTRIC_HEATERS) }),
  tallControl: field.choice(input.TALL_CONTROLS, { when: isTall(true) }),
  tallRise: field.number('K', { min: 0, max: 20, when: isTall(false) }),
  night: field.choice(input.OPERATIONS),
  nonUseDays: field.choice(input.OPERATIONS),
  ratedOutput: field.number('kW', { min: 0.01, max: 1e6, sourced: true }),
});

export const hasWater: When = (facts) =>
  hasHeatingCircuit(facts) &&
  (emitsBy(...input.WATER_EMITTERS)(facts) ||
    (emitsBy(...input.AIR_UNITS)(facts) && facts.get(emission.hasWaterCoil) === true));

const hasControllers: When = (facts) => (facts.get(auxiliaries.controller) ?? 'none') !== 'none';
const hasFans: When = (facts) => (facts.get(auxiliaries.fan) ?? 'none') !== 'none';
const hasTypedFans: When = (facts) => facts.get(auxiliaries.fan) === 'typed';

export const auxiliaries = defineFields(texts, SYSTEM, {
  controller: field.choice(['none', ...input.CONTROLLERS]),
  controllerCount: count(hasControllers),
  fan: field.choice(['none', ...input.FANS, 'typed']),
  fanCount: count(hasFans),
  fanPower: watts(hasTypedFans),
  emitterPumps: watts(hasWater),
});

const hasBuffer: When = (facts) => (facts.get(water.buffer) ?? 'none') !== 'none';
const hasTypedBuffer: When = (facts) => facts.get(water.buffer) === 'typed';
const hasTypedBufferPlace: When = (facts) => hasBuffer(facts) && facts.get(water.bufferPlace) === 'typed';

export const water = defineFields(texts, SYSTEM, {
  flow: waterC(),
  return: waterC(),
  exponent: field.number('none', { min: 1, max: 2, sourced: true }),
  isIndividual: field.yesNo(),
  balancing: field.choice(input.BALANCINGS),
  emitterCount: count(() => true),
  hasOuterPipes: field.yesNo(),
  buffer: field.choice(['none', 'typed', ...input.BUFFER_SIZINGS]),
  bufferVolume: litres(hasTypedBuffer, 1),
  bufferPlace: field.choice(PLACES, { when: hasBuffer }),
  bufferAmbient: ambient(hasTypedBufferPlace),
  hasBufferPump: field.yesNo({ when: hasBuffer }),
});

export const circulates: When = (facts) => hasHotWaterCircuit(facts) && facts.get(hotWater.piping) === 'circulation';
const hasTypedHours: When = (facts) => circulates(facts) && facts.get(hotWater.hoursBasis) === 'typed';
const hasTank: When = (facts) => (facts.get(hotWater.tank) ?? 'none') !== 'none';
const hasSolarTank: When = (facts) => facts.get(hotWater.tank) === 'solar';
const hasTypedTankPlace: When = (facts) => hasTank(facts) && facts.get(hotWater.tankPlace) === 'typed';

export const hotWater = defineFields(texts, SYSTEM, {
  tap: field.choice(input.TAPS),
  piping: field.choice(['none', 'single', 'circulation']),
  loopWater: waterC(circulates),
  hoursBasis: field.choice(['typed', 'housing'], { when: circulates }),
  loopHours: field.number('hours', { min: 0, max: 24, when: hasTypedHours }),
  tank: field.choice(['none', 'ordinary', 'solar']),
  tankVolume: litres(hasTank, 1),
  solarVolume: litres(hasSolarTank, 1),
  tankWater: waterC(hasTank),
  tankPlace: field.choice(PLACES, { when: hasTank }),
  tankAmbient: ambient(hasTypedTankPlace),
});

const PIPE = 'kr-heat-pipe';
export const pipe = defineFields(texts, PIPE, {
  circuit: field.choice(['heating', 'branch', 'circulation']),
  length: field.number('m', { above: 0, max: 1e6 }),
  place: field.choice(PLACES),
  ambient: field.number('celsius', { min: -40, max: 50 }),
  u: field.number('W/mK', { min: 0.01, max: 100 }),
  diameter: field.number('mm', { min: 1, max: 2000 }),
  insulation: field.number('mm', { min: 0, max: 1000 }),
  conductivity: field.number('W/mK', { min: 0.001, max: 500 }),
  hasFoil: field.yesNo(),
});
export const pipes = defineList(texts, { kind: PIPE, parent: SYSTEM, fields: pipe });

const hasPump: When = (facts) => (facts.get(heatingPump.pumpControl) ?? 'none') !== 'none';

export const heatingPump = defineFields(texts, SYSTEM, {
  pumpControl: field.choice(['none', ...input.PUMP_CONTROLS]),
  management: field.choice(input.PUMP_MANAGEMENTS, { when: hasPump }),
  pumpHydraulic: watts(hasPump, 0.001),
  pumpElectric: watts(hasPump, 0.001),
  circuitFactor: field.number('none', { min: 0.1, max: 10, when: hasPump }),
  efficiencyIndex: field.number('none', { min: 0.05, max: 2, when: hasPump, sourced: true }),
});

export const loopPump = defineFields(texts, SYSTEM, {
  loopHydraulic: watts(() => true, 0.001),
  loopElectric: watts(() => true, 0.001),
  isLoopControlled: field.yesNo(),
});
