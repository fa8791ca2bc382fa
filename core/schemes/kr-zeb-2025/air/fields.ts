import type { Facts } from '../../../review/facts.ts';
import { defineFields, field, readField, type Field } from '../../../review/fields.ts';
import { defineList, within, type List } from '../../../review/lists.ts';
import { BUILDING, type Thing } from '../../../review/project.ts';
import { monthField, namingMonths } from '../common/month-rows.ts';
import { ZONE, zones } from '../common/zones.ts';
import type { When } from '../cooling/fields.ts';
import type { Side } from './fans.ts';
import { airFieldTexts as texts } from './fields.texts.ts';
import * as options from './input.ts';
import { airTexts } from './texts.ts';

const HANDLER = 'kr-air-handler';

const positive = (max: number) => ({ min: 0.001, max });
const percent = (when: When) => field.number('percent', { min: 0, max: 100, when });
const isSet = (choice: string | undefined) => choice !== undefined && choice !== 'none';

export const isTyped: When = (facts) => facts.get(handler.isTyped) === true;
export const cools: When = (facts) => (facts.get(handler.volume) ?? 'outdoor-air') !== 'outdoor-air';
export const hasFrostHeater: When = (facts) => isSet(facts.get(preheating.frostHeater));
export const hasEarthTube: When = (facts) => facts.get(preheating.hasEarthTube) === true;
export const dries: When = (facts) => facts.get(flows.dehumidifies) === true;
export const isTypedVariable: When = (facts) => isTyped(facts) && facts.get(handler.volume) === 'variable';
const usesCoil: When = (facts) => cools(facts) && facts.get(flows.cooledAir) === undefined;
const hasDucts: When = (facts) => isSet(facts.get(ducts.place));
const humidifies: When = (facts) => isSet(facts.get(humidifier.humidifier));
const sprays: When = (facts) => facts.get(humidifier.humidifier) === 'water';

export const handler = defineFields(texts, HANDLER, {
  name: field.text(),
  volume: field.choice(options.VOLUMES),
  isTyped: field.yesNo(),
});

export const flows = defineFields(texts, HANDLER, {
  ductTightness: field.choice(options.DUCT_TIGHTNESS),
  unitTightness: field.choice(options.UNIT_TIGHTNESS),
  cooledAir: field.number('celsius', { min: 0, max: 30, when: cools }),
  coilFlow: field.number('m3/h', { ...options.FLOW_M3H, when: usesCoil }),
  coilInlet: field.number('celsius', { ...options.AIR_C, when: usesCoil }),
  coilInletHumidity: percent(usesCoil),
  coilOutlet: field.number('celsius', { ...options.AIR_C, when: usesCoil }),
  coilOutletHumidity: percent(usesCoil),
  coilOutput: field.number('kW-rated', { ...positive(1e6), when: usesCoil }),
  reheatTo: field.number('celsius', { min: 0, max: 60 }),
  dehumidifies: field.yesNo(),
});

export const ducts = defineFields(texts, HANDLER, {
  place: field.choice(['none', ...options.PLACES]),
  inward: field.number('W/K', { min: 0, max: 1e6, when: hasDucts }),
  outward: field.number('W/K', { min: 0, max: 1e6, when: hasDucts }),
  fx: field.number('none', { min: 0, max: 1, when: hasDucts }),
});

export const preheating = defineFields(texts, HANDLER, {
  hasEarthTube: field.yesNo(),
  tubeU: field.number('W/m2K', { ...positive(1000), when: hasEarthTube }),
  tubeArea: field.number('m2', { ...positive(1e6), when: hasEarthTube }),
  tubeDepth: field.number('m', { ...positive(100), when: hasEarthTube }),
  soil: field.choice(options.SOILS, { when: hasEarthTube }),
  frostHeater: field.choice(['none', ...options.FROST_HEATERS]),
  frostControl: field.choice(options.FROST_CONTROLS, { when: hasFrostHeater }),
  frostPower: field.number('kW-rated', { ...positive(1e6), when: hasFrostHeater }),
});

export const control = defineFields(texts, HANDLER, {
  flowControl: field.choice(options.FLOW_CONTROLS),
  fanControl: field.choice(options.FAN_CONTROLS),
});

/** Both fans are asked the same, under names of their own. */
function fanFields(side: Side) {
  const goesBy =
    (...bases: string[]): When =>
    (facts) =>
      bases.includes(facts.get(fans[side].basis) ?? '');
  const lacksEfficiency: When = (facts) => {
    if (goesBy('power')(facts) && facts.get(fans[side].pressure) !== undefined) return false;
    const isPreheated = side === 'supply' && (hasEarthTube(facts) || hasFrostHeater(facts));
    return isPreheated ? goesBy('power', 'pressure', 'class')(facts) : goesBy('pressure')(facts);
  };
  const goesByMotor: When = (facts) => lacksEfficiency(facts) && facts.get(fans[side].efficiency) === undefined;
  const extra = field.yesNo({ when: goesBy('class') });
  const shared = defineFields(texts, HANDLER, {
    basis: field.choice(['power', 'pressure', 'class', 'none']),
    power: field.number('W-electric', { ...positive(1e7), when: goesBy('power'), sourced: true }),
    flow: field.number('m3/h', { ...options.FLOW_M3H, when: goesBy('power') }),
    pressure: field.number('Pa', { ...positive(1e4), when: goesBy('power', 'pressure') }),
    sfpClass: field.choice(options.SFP_CLASSES, { when: goesBy('class') }),
    secondFilter: extra,
    hepaFilter: extra,
    gasFilter: extra,
    highRecovery: extra,
    efficiency: field.number('percent', { min: 1, max: 100, when: lacksEfficiency }),
    motor: field.choice(options.MOTORS, { when: goesByMotor }),
  });
  const own = Object.entries<Field>(shared).map(([name, one]) => [
    name,
    { ...one, key: `${one.key}-${side}`, label: within(airTexts.say(side), one.label) },
  ]);
  return Object.fromEntries(own) as typeof shared;
}

export const fans = { supply: fanFields('supply'), extract: fanFields('extract') };

export const humidifier = defineFields(texts, HANDLER, {
  humidifier: field.choice(['none', 'steam', 'water']),
  supplyHumidity: field.number('g/kg', { min: 0, max: 30, when: humidifies }),
  enthalpyEfficiency: percent(humidifies),
  steamCarrier: field.choice(options.STEAM_CARRIERS, { when: (facts): boolean => humidifies(facts) && !sprays(facts) }),
  pumpPower: field.number('W-electric', { min: 0, max: 1e6, when: sprays }),
  pumpControl: field.choice(options.HUMIDIFIER_CONTROLS, { when: sprays }),
  waterFlow: field.number('kg/h', { ...positive(1e6), when: sprays }),
});

export const typed = defineFields(texts, HANDLER, {
  outdoorFlow: field.number('m3/h', { min: 0, max: 1e7 }),
  extractFlow: field.number('m3/h', { min: 0, max: 1e7 }),
  hoursPerDay: field.number('hours', { above: 0, max: 24 }),
  recoveryHeating: percent(isTyped),
  recoveryCooling: percent(isTyped),
  peak: field.number('W', { min: 0, max: 1e9, when: (facts): boolean => facts.get(handler.volume) === 'constant' }),
  room: field.number('celsius', { min: 10, max: 40, when: cools }),
});

export const handlers = defineList(texts, { kind: HANDLER, parent: BUILDING, fields: handler, name: handler.name });

export const month = defineFields(namingMonths(texts, 'kr-air-month'), 'kr-air-month', {
  month: monthField(),
  days: field.number('days', { min: 0, max: 31, when: isTyped }),
  coolingNeed: field.number('kWh-heat', { min: 0, max: 1e9, when: isTypedVariable }),
  frostHours: field.number('hours', { min: 0, max: 744, when: hasFrostHeater }),
  frostDegreeHours: field.number('K·h', { min: 0, max: 50_000, when: hasFrostHeater }),
  dehumidification: field.number('kWh-heat', { min: 0, max: 1e9, when: dries }),
});
export const months = defineList(texts, { kind: 'kr-air-month', parent: HANDLER, fields: month });

export const served = defineFields(texts, ZONE, { handler: field.reference((): List => handlers) });

/** The zones of the handler on show. */
export function zonesOf(facts: Facts): Thing[] {
  const id = facts.holder(HANDLER)?.id;
  return id === undefined ? [] : facts.list(zones).filter((zone) => readField(zone, served.handler) === id);
}
