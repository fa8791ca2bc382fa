// The systems, the zones that they serve, and the loads that are typed in place of zones.

import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field, readField } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { BUILDING, type Thing } from '../../../../review/project.ts';
import { monthField, namingMonths } from '../../common/month-rows.ts';
import { ZONE, zones } from '../../common/zones.ts';
import { services } from '../../need/fields.ts';
import type { HeatUse } from '../method/shared.ts';
import { heatTexts as texts } from './texts.ts';

export const SYSTEM = 'kr-heat-system';
export type When = (facts: Facts) => boolean;

export const system = defineFields(texts, SYSTEM, {
  name: field.text(),
  generator: field.choice(['boiler', 'electric', 'district-heat', 'heat-pump', 'gas-heat-pump']),
});
export const heatSystems = defineList(texts, { kind: SYSTEM, parent: BUILDING, fields: system, name: system.name });

const HAS = { heating: services.isHeated, 'hot-water': services.hasHotWater };

export const zoneSystems = defineFields(texts, ZONE, {
  heatingSystem: field.reference(() => heatSystems, { when: (facts) => facts.get(HAS.heating) !== false }),
  hotWaterSystem: field.reference(() => heatSystems, { when: (facts) => facts.get(HAS['hot-water']) !== false }),
});
export const LINKS = {
  heating: { has: HAS.heating, reference: zoneSystems.heatingSystem },
  'hot-water': { has: HAS['hot-water'], reference: zoneSystems.hotWaterSystem },
};

/** Every field of every system asks, so the zones are sorted out once. */
const bySystem = new WeakMap<readonly Thing[], Record<HeatUse, Map<string | undefined, Thing[]>>>();

export function zonesServed(facts: Facts, use: HeatUse): Thing[] {
  const [id, all] = [facts.holder(SYSTEM)?.id, facts.list(zones)];
  const sort = ({ has, reference }: (typeof LINKS)[HeatUse]) =>
    Map.groupBy(all, (one) => (readField(one, has) === false ? undefined : readField(one, reference)));
  const known = bySystem.get(all) ?? { heating: sort(LINKS.heating), 'hot-water': sort(LINKS['hot-water']) };
  bySystem.set(all, known);
  return (id === undefined ? undefined : known[use].get(id)) ?? [];
}

export const standsAlone: When = (facts) =>
  zonesServed(facts, 'heating').length === 0 && zonesServed(facts, 'hot-water').length === 0;

export function serves(facts: Facts, use: HeatUse): boolean {
  if (!standsAlone(facts)) return zonesServed(facts, use).length > 0;
  return [use, 'both'].includes(facts.get(typed.uses) ?? '');
}
export const heats: When = (facts) => serves(facts, 'heating');
export const makesHotWater: When = (facts) => serves(facts, 'hot-water');

/** Its output is typed, so that it has no losses to work out. */
export const isOutputTyped: When = (facts) => standsAlone(facts) && facts.get(typed.stage) === 'output';
const isNeedTyped: When = (facts) => standsAlone(facts) && facts.get(typed.stage) === 'need';
const heatsTypedNeed: When = (facts) => isNeedTyped(facts) && heats(facts);

export const typed = defineFields(texts, SYSTEM, {
  uses: field.choice(['heating', 'hot-water', 'both']),
  stage: field.choice(['need', 'output']),
  area: field.number('m2', { above: 0, max: 1_000_000, when: isNeedTyped }),
  height: field.number('m', { above: 0, max: 100, when: heatsTypedNeed }),
  room: field.number('celsius', { min: 5, max: 30, when: heatsTypedNeed }),
  dailyHours: field.number('hours', { above: 0, max: 24, when: heatsTypedNeed }),
  peak: field.number('kW', { min: 0.01, max: 1e6, when: heatsTypedNeed }),
});

export const typedMonth = defineFields(namingMonths(texts, 'kr-heat-month'), 'kr-heat-month', {
  month: monthField(),
  heating: field.number('kWh-heat', { min: 0, max: 1e9, when: heats }),
  hours: field.number('hours', { min: 0, max: 744, when: heats }),
  hotWater: field.number('kWh-heat', { min: 0, max: 1e9, when: makesHotWater }),
  useDays: field.number('days', { min: 0, max: 31 }),
});
export const typedMonths = defineList(texts, { kind: 'kr-heat-month', parent: SYSTEM, fields: typedMonth });
