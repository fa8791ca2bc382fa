import type { Facts } from '../../review/facts.ts';
import { defineFields, field } from '../../review/fields.ts';
import { BUILDING } from '../../review/project.ts';
import type { Topic } from '../../review/topic.ts';
import type { Trace } from '../../review/trace.ts';
import { mayBePrescriptive, mayBeResidential, scope } from './fields.ts';
import { CLIMATE_ZONES, zoneNumber } from './method/climate-zones.ts';
import { siteFactTexts as texts } from './site-facts.texts.ts';

// Facts that several topics ask for.

export const HOUSINGS = ['detached', 'duplex', 'townhome', 'apartments', 'dormitory'] as const;
export type Housing = (typeof HOUSINGS)[number];

export const kindOfBuilding = defineFields(texts, BUILDING, {
  housing: field.choice(HOUSINGS, { when: mayBeResidential }),
  retrofit: field.yesNo(),
  parkingSpaces: field.number('count', { integer: true, min: 0, when: mayBeResidential }),
});

/** Earlier projects say only whether the house is detached. */
export function housingOf(facts: Facts): Housing | undefined {
  return facts.get(kindOfBuilding.housing) ?? (facts.get(scope.detached) ? 'detached' : undefined);
}

export function needHousing(trace: Trace): Housing | undefined {
  return trace.optional(kindOfBuilding.housing) ?? housingOf(trace.facts) ?? trace.need(kindOfBuilding.housing);
}

/** A condition that holds for residential buildings of these kinds, and while the kind is not known. */
export function mayBeHousing(...kinds: Housing[]): (facts: Facts) => boolean {
  return (facts) => {
    const housing = housingOf(facts);
    return mayBeResidential(facts) && (housing === undefined || kinds.includes(housing));
  };
}

const mayShareSystems = mayBeHousing('duplex', 'townhome', 'apartments', 'dormitory');

export const systems = defineFields(texts, BUILDING, {
  ductedConditioning: field.yesNo(),
  mechanicalCooling: field.yesNo(),
  centralExhaust: field.yesNo({ when: mayBeHousing('townhome', 'apartments', 'dormitory') }),
  centralHotWater: field.yesNo({ when: mayShareSystems }),
  photovoltaics: field.yesNo(),
});

const outdoors = { min: -90, max: 130, sourced: true };

export const climate = defineFields(texts, BUILDING, {
  climateZone: field.choice(CLIMATE_ZONES),
  radonZone: field.choice(['1', '2', '3']),
  designTemperature99: field.number('fahrenheit', outdoors),
  designTemperature996: field.number('fahrenheit', outdoors),
  coldestMonthMean: field.number('fahrenheit', { ...outdoors, when: mayBePrescriptive }),
  warmestMonthMean: field.number('fahrenheit', outdoors),
  heatingDegreeDays: field.number('°F·d', { min: 0, sourced: true }),
});

/** A condition that holds in this range of zones, and while the zone is not known. */
export function mayBeInZones(first: number, last: number): (facts: Facts) => boolean {
  return (facts) => {
    const zone = facts.get(climate.climateZone);
    return zone === undefined || (zoneNumber(zone) >= first && zoneNumber(zone) <= last);
  };
}

export const siteFactsTopic: Topic = {
  texts: [texts],
  forms: [
    { id: 'phius-building', title: texts.say('form.building'), fields: Object.values(kindOfBuilding) },
    { id: 'phius-systems', title: texts.say('form.systems'), fields: Object.values(systems) },
    { id: 'phius-climate', title: texts.say('form.climate'), fields: Object.values(climate) },
  ],
};
