import type { Facts } from '../../../review/facts.ts';
import { defineFields, field, readField } from '../../../review/fields.ts';
import { defineList, type List } from '../../../review/lists.ts';
import { BUILDING, type Thing } from '../../../review/project.ts';
import { monthField, namingMonths } from '../common/month-rows.ts';
import { ZONE, zones } from '../common/zones.ts';
import { coolingFieldTexts as texts } from './fields.texts.ts';
import * as options from './input.ts';

export type When = (facts: Facts) => boolean;

const SYSTEM = 'kr-cooling-system';
const CIRCUITS = ['rooms', 'coils'] as const;
const KINDS = ['room-unit', 'air-cooled', 'water-cooled', 'gas-engine', 'absorption', 'district'] as const;

const is =
  (...kinds: (typeof KINDS)[number][]): When =>
  (facts) =>
    kinds.some((kind) => kind === facts.get(system.kind));

export const isTyped: When = (facts) => facts.get(system.isTyped) === true;
export const hasTower = is('water-cooled', 'absorption');
export const mayBeDirect = is('air-cooled', 'gas-engine');
export const hasWater: When = (facts) =>
  mayBeDirect(facts) ? facts.get(plant.isDirect) !== true : !is('room-unit')(facts);
export const hasCoils: When = (facts) =>
  isTyped(facts)
    ? facts.get(typed.circuit) === 'coils'
    : zonesOf(facts).some((zone) => readField(zone, served.cooledBy) === 'coils');
export const hasStore: When = (facts) => hasWater(facts) && (facts.get(losses.store) ?? 'none') !== 'none';
const lacksPower =
  (kind: (typeof KINDS)[number]): When =>
  (facts) =>
    is(kind)(facts) && facts.get(plant.power) === undefined;
const byCapacity: When = (facts) => lacksPower('air-cooled')(facts) && facts.get(plant.eerTable) === 'capacity';
const isElectric = is('room-unit', 'air-cooled', 'water-cooled');
const holdsInlet: When = (facts) => is('water-cooled')(facts) && facts.get(tower.towerControl) !== 'none';

export const system = defineFields(texts, SYSTEM, {
  name: field.text(),
  kind: field.choice(KINDS),
  capacity: field.number('kW-rated', { ...options.KW, sourced: true }),
  isTyped: field.yesNo(),
});

export const plant = defineFields(texts, SYSTEM, {
  power: field.number('kW-rated', { ...options.KW, sourced: true, when: isElectric }),
  roomUnit: field.choice(options.ROOM_UNITS, { when: lacksPower('room-unit') }),
  eerTable: field.choice(options.EER_TABLES, { when: lacksPower('air-cooled') }),
  units: field.number('count', { min: 1, max: 1000, integer: true, when: byCapacity }),
  roomControl: field.choice(options.ROOM_CONTROLS, { when: is('room-unit') }),
  compressor: field.choice(options.COMPRESSORS, { when: is('air-cooled', 'water-cooled') }),
  location: field.choice(options.LOCATIONS, { when: is('room-unit', 'air-cooled') }),
  staging: field.choice(options.STAGINGS, { when: isElectric }),
  heatRatio: field.number('none', { ...options.RATIO, sourced: true, when: is('absorption') }),
  drivenBy: field.choice(options.DRIVING_HEAT, { when: is('absorption') }),
  efficiency: field.number('percent', { min: 10, max: 100, sourced: true, when: is('district') }),
  isDirect: field.yesNo({ when: mayBeDirect }),
  chilledWater: field.number('celsius', { ...options.CHILLED_C, when: hasWater }),
  hasFreeCooling: field.yesNo(),
  controls: field.number('W-electric', { min: 0, max: 1e6 }),
});

export const tower = defineFields(texts, SYSTEM, {
  tower: field.choice(options.TOWERS),
  towerFan: field.choice(options.TOWER_FANS),
  towerControl: field.choice(options.TOWER_CONTROLS),
  towerCapacity: field.number('kW-rated', options.KW),
  towerPower: field.number('kW-rated', options.KW),
  towerOutlet: field.number('celsius', { ...options.TOWER_C, when: is('water-cooled') }),
  lowestInlet: field.number('celsius', { ...options.TOWER_C, when: holdsInlet }),
});

export const losses = defineFields(texts, SYSTEM, {
  roomWater: field.number('celsius', { ...options.CHILLED_C, when: hasWater }),
  store: field.choice(['none', ...options.STORE_MEDIA], { when: hasWater }),
  storeDuty: field.choice(options.STORE_DUTIES, { when: hasStore }),
  humidity: field.choice(options.HUMIDITY_CONTROLS, { when: hasCoils }),
  hasPipesOutside: field.yesNo({ when: hasCoils }),
  outsideDucts: field.number('m2', { min: 0, max: 1e6, when: hasCoils }),
  airEmission: field.number('none', { min: 0.1, max: 1, when: hasCoils }),
});

export const typed = defineFields(texts, SYSTEM, {
  circuit: field.choice(CIRCUITS),
  hoursPerDay: field.number('hours', { above: 0, max: 24 }),
  indoor: field.number('celsius', { min: 10, max: 35 }),
});

export const systems = defineList(texts, { kind: SYSTEM, parent: BUILDING, fields: system, name: system.name });

export const month = defineFields(namingMonths(texts, 'kr-cooling-month'), 'kr-cooling-month', {
  month: monthField(),
  need: field.number('kWh-heat', { min: 0, max: 1e9 }),
});
export const months = defineList(texts, { kind: 'kr-cooling-month', parent: SYSTEM, fields: month });

export const pump = defineFields(texts, 'kr-cooling-pump', {
  pumpCircuit: field.choice(options.PUMP_CIRCUITS),
  pumpPower: field.number('W-electric', { min: 0, max: 1e7 }),
  pumpControl: field.choice(options.PUMP_CONTROLS),
  isBalanced: field.yesNo(),
  pipeLength: field.number('m', { min: 1, max: 1e5 }),
});
export const pumps = defineList(texts, { kind: 'kr-cooling-pump', parent: SYSTEM, fields: pump });

export const served = defineFields(texts, ZONE, {
  system: field.reference((): List => systems),
  cooledBy: field.choice(CIRCUITS),
});

/** The zones of the system on show. */
export function zonesOf(facts: Facts): Thing[] {
  const id = facts.holder(SYSTEM)?.id;
  return id === undefined ? [] : facts.list(zones).filter((zone) => readField(zone, served.system) === id);
}
