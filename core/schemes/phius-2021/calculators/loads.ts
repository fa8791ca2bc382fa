import type { Param } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import type { Unit } from '../../../base/units.ts';
import { dwelling, dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field, readField, type NumberField } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { REVIEW } from '../../../review/project.ts';
import type { Derived, Worksheet } from '../../../review/scheme.ts';
import { mayBeResidential, size } from '../fields.ts';
import { dwellingSize } from '../lists.ts';
import { housingOf } from '../site-facts.ts';
import { schemeTexts } from '../texts.ts';
import * as method from './loads.method.ts';
import { loadTexts as texts } from './loads.texts.ts';

const share = field.number('percent', { min: 0, max: 100 });
const annualUse = { min: 0, sourced: true };

export const homes = defineFields(texts, REVIEW, {
  units: field.number('count', { integer: true, min: 1 }),
  bedrooms: field.number('count', { integer: true, min: 0 }),
  area: field.number('ft2', { above: 0 }),
  interiorShare: share,
  exteriorShare: share,
  garageShare: share,
});

export const modelled = defineFields(texts, REVIEW, {
  modelPlugLoads: field.number('kWh/yr', annualUse),
  modelInteriorLights: field.number('kWh/yr', annualUse),
  modelExteriorLights: field.number('kWh/yr', annualUse),
});

const SPACE = 'phius-common-space';
const named = defineFields(texts, SPACE, { name: field.text(), kind: field.choice(method.SPACE_KINDS) });
const space = {
  ...named,
  ...defineFields(texts, SPACE, {
    area: field.number('ft2', { above: 0 }),
    days: field.number('count', { min: 0, max: 366, integer: true }),
    sensors: field.yesNo(),
    elevatorUse: field.number('kWh/yr', { ...annualUse, when: (facts) => facts.get(named.kind) === 'elevator' }),
  }),
};
export const commonSpaces = defineList(texts, { kind: SPACE, parent: REVIEW, fields: space, name: space.name });

const largeLoad = defineFields(texts, 'phius-large-load', { kind: field.choice(method.LARGE_LOAD_KINDS) });
export const largeLoads = defineList(texts, { kind: 'phius-large-load', parent: REVIEW, fields: largeLoad });

function sumOverDwellings(facts: Facts, column: NumberField): number | undefined {
  const things = facts.list(dwellings);
  return things.length > 0 ? method.sumOf(things.map((thing) => readField(thing, column))) : undefined;
}

const unitsOf = (facts: Facts) => facts.get(homes.units) ?? (facts.list(dwellings).length || undefined);
const bedroomsOf = (facts: Facts) => facts.get(homes.bedrooms) ?? sumOverDwellings(facts, dwelling.bedrooms);

/** Only in a detached house is the building's iCFA sure to hold no common space. */
function areaOf(facts: Facts): number | undefined {
  const ofHouse = housingOf(facts) === 'detached' ? facts.get(size.icfa) : undefined;
  return facts.get(homes.area) ?? sumOverDwellings(facts, dwellingSize.icfa) ?? ofHouse;
}

function homesOf(facts: Facts): method.Homes | undefined {
  const [units, bedrooms, areaFt2] = [unitsOf(facts), bedroomsOf(facts), areaOf(facts)];
  if (units === undefined || bedrooms === undefined || areaFt2 === undefined) return undefined;
  return { units, bedrooms, areaFt2 };
}

const spaceAt = (facts: Facts): method.CommonSpace => ({
  kind: facts.get(space.kind),
  areaFt2: facts.get(space.area),
  daysPerYear: facts.get(space.days),
  sensors: facts.get(space.sensors),
  elevatorKwh: facts.get(space.elevatorUse),
});

function loadsOf(facts: Facts): method.Loads {
  const shareOf = (percent: NumberField) => {
    const value = facts.get(percent);
    return value === undefined ? undefined : value / 100;
  };
  return {
    homes: homesOf(facts),
    efficientShares: {
      interior: shareOf(homes.interiorShare),
      exterior: shareOf(homes.exteriorShare),
      garage: shareOf(homes.garageShare),
    },
    spaces: facts.list(commonSpaces).map((thing) => spaceAt(facts.at(thing))),
    largeLoads: facts.list(largeLoads).map((thing) => readField(thing, largeLoad.kind)),
  };
}

function figure(key: Parameters<typeof texts.say>[0], unit: Unit, find: (facts: Facts) => number | undefined): Derived {
  return {
    label: texts.say(key),
    unit,
    value(facts) {
      const value = find(facts);
      return value === undefined ? undefined : quantity(value, unit);
    },
  };
}

function largeLoadAt(facts: Facts) {
  const [kind, dwellingsIn] = [facts.get(largeLoad.kind), homesOf(facts)];
  return kind && dwellingsIn && method.largeLoadUse(dwellingsIn, kind);
}

/** Models hold whole kilowatt-hours. */
function besideModel(totalKwh: number, modelKwh: number | undefined): Param {
  const total = quantity(totalKwh, 'kWh/yr');
  if (modelKwh === undefined) return total;
  const gap = Math.round(modelKwh - totalKwh);
  if (gap === 0) return texts.say('against.same', { total });
  const difference = quantity(Math.abs(gap), 'kWh/yr');
  return texts.say(gap < 0 ? 'against.below' : 'against.above', { total, difference });
}

function total(name: 'plugLoadsKwh' | 'interiorLightsKwh' | 'exteriorLightsKwh', inModel: NumberField): Derived {
  return {
    label: texts.say(name),
    value(facts) {
      const kwh = method.totalLoads(loadsOf(facts))[name];
      return kwh === undefined ? undefined : besideModel(kwh, facts.get(inModel));
    },
  };
}

const OF_DWELLINGS = ['plugLoadsKwh', 'interiorLightsKwh', 'exteriorLightsKwh', 'garageLightsKwh'] as const;

export const loadsWorksheet: Worksheet = {
  id: 'phius-loads',
  screen: 'calculations',
  group: schemeTexts.say('group.calculators'),
  title: texts.say('title'),
  help: texts.say('help'),
  when: mayBeResidential,
  parts: [
    {
      id: 'phius-dwelling-loads',
      title: texts.say('homes'),
      help: texts.say('homes.help'),
      fields: Object.values(homes),
      derived: [
        figure('used.units', 'count', unitsOf),
        figure('used.bedrooms', 'count', bedroomsOf),
        figure('used.area', 'ft2', areaOf),
        ...OF_DWELLINGS.map((name) => figure(name, 'kWh/yr', (facts) => method.dwellingLoads(loadsOf(facts))[name])),
      ],
    },
    {
      list: commonSpaces,
      fields: Object.values(space),
      carried: [space.days, space.sensors],
      derived: [
        figure('lights', 'kWh/yr', (facts) => method.spaceLightsKwh(spaceAt(facts))),
        figure('plugLoadsKwh', 'kWh/yr', (facts) => method.spacePlugLoadsKwh(spaceAt(facts))),
      ],
    },
    {
      list: largeLoads,
      fields: [largeLoad.kind],
      derived: [
        figure('electricity', 'kWh/yr', (facts) => largeLoadAt(facts)?.kwh),
        figure('gas', 'therm/yr', (facts) => largeLoadAt(facts)?.therms),
      ],
    },
    {
      id: 'phius-total-loads',
      title: texts.say('totals'),
      help: texts.say('totals.help'),
      fields: Object.values(modelled),
      derived: [
        total('plugLoadsKwh', modelled.modelPlugLoads),
        total('interiorLightsKwh', modelled.modelInteriorLights),
        total('exteriorLightsKwh', modelled.modelExteriorLights),
        figure('parkingLightsKwh', 'kWh/yr', (facts) => method.totalLoads(loadsOf(facts)).parkingLightsKwh),
        figure('gas', 'therm/yr', (facts) => method.totalLoads(loadsOf(facts)).gasTherms),
      ],
    },
  ],
  ruleIds: [],
};
