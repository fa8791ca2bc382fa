import { meets } from '../../../base/quantity.ts';
import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { BUILDING } from '../../../review/project.ts';
import { appliances } from '../lists.ts';
import { housingOf, kindOfBuilding, systems } from '../site-facts.ts';
import {
  CIRCUITS,
  END_USES,
  EV_TABLE_FROM_UNITS,
  HEATER_SPACE,
  SMALL_WATER_HEATER_KBTU_H,
  type EndUse,
} from './method.ts';
import { readinessTexts as texts } from './texts.ts';

const count = { integer: true, min: 0 };

export const campus = defineFields(texts, BUILDING, { campusSpaces: field.number('count', { ...count, min: 1 }) });

/** Whether each dwelling needs a space, or Table EV decides. */
export function chargingBasisOf(facts: Facts): 'dwellings' | 'table' | undefined {
  const housing = housingOf(facts);
  if (facts.get(campus.campusSpaces) !== undefined || housing === 'dormitory') return 'table';
  if (housing !== 'apartments') return housing && 'dwellings';
  const units = facts.list(dwellings).length;
  if (units === 0) return undefined;
  return units < EV_TABLE_FROM_UNITS ? 'dwellings' : 'table';
}

const mayPark = (facts: Facts) => (facts.get(campus.campusSpaces) ?? facts.get(kindOfBuilding.parkingSpaces)) !== 0;

export const charging = defineFields(texts, BUILDING, {
  evReady: field.number('count', { ...count, when: mayPark }),
  evCapable: field.number('count', {
    ...count,
    when: (facts) => mayPark(facts) && chargingBasisOf(facts) !== 'dwellings',
  }),
  evCircuit: field.number('kVA', { min: 0, when: (facts) => mayPark(facts) && chargingBasisOf(facts) !== 'table' }),
});

export const mayLackPv = (facts: Facts) => facts.get(systems.photovoltaics) !== true;

export const roof = defineFields(texts, BUILDING, {
  southRoof: field.number('ft2', { min: 0, sourced: true, when: mayLackPv }),
  roofShaded: field.yesNo({ when: mayLackPv }),
});

const { endUse } = defineFields(texts, appliances.kind, { endUse: field.choice(END_USES) });

export const duty = {
  endUse,
  ...defineFields(texts, appliances.kind, {
    capacity: field.number('kBtu/h', { above: 0, sourced: true, when: (facts) => facts.get(endUse) === 'water' }),
    coolingCircuit: field.yesNo({ when: (facts) => facts.get(endUse) === 'space' }),
  }),
};

/** The part of appendix L that one appliance falls under, once that is known. */
export function provisionOf(facts: Facts): EndUse | 'cooled' | undefined {
  const use = facts.get(endUse);
  if (use === 'space') {
    const cooled = facts.get(duty.coolingCircuit);
    if (cooled === undefined) return undefined;
    return cooled ? 'cooled' : use;
  }
  if (use !== 'water') return use;
  const capacity = facts.get(duty.capacity);
  if (capacity === undefined) return undefined;
  return meets(capacity, '<=', SMALL_WATER_HEATER_KBTU_H) ? use : 'other';
}

function under(...uses: EndUse[]): (facts: Facts) => boolean {
  return (facts) => uses.some((use) => use === provisionOf(facts));
}

const hasRating = (use: EndUse) => CIRCUITS[use].amps !== undefined;
const isRated = under(...END_USES.filter(hasRating));

export const circuit = defineFields(texts, appliances.kind, {
  volts: field.number('V', { min: 0, when: isRated }),
  amps: field.number('A', { min: 0, when: isRated }),
  sized: field.yesNo({ when: under(...END_USES.filter((use) => !hasRating(use))) }),
  circuitDistance: field.number('ft', { min: 0, when: under(...END_USES) }),
});

export const needsRoom = under('water', 'space');
const isSmallWaterHeater = under('water');

const space = defineFields(texts, appliances.kind, {
  outdoorPlace: field.yesNo({ when: under('space') }),
  drainDistance: field.number('ft', { min: 0, when: needsRoom }),
  spaceSide: field.number('ft', { above: 0, when: isSmallWaterHeater }),
  spaceHeight: field.number('ft', { above: 0, when: isSmallWaterHeater }),
  roomVolume: field.number('ft3', { above: 0, when: isSmallWaterHeater }),
});

export const room = {
  ...space,
  ...defineFields(texts, appliances.kind, {
    grilleAndDuct: field.yesNo({
      when: (facts) =>
        isSmallWaterHeater(facts) && !meets(facts.get(space.roomVolume) ?? 0, '>=', HEATER_SPACE.volumeFt3),
    }),
  }),
};

export const lighting = defineFields(texts, BUILDING, {
  lightingBasis: field.choice(['fixtures', 'lamps']),
  lights: field.number('count', { ...count, min: 1, sourced: true }),
  qualifiedLights: field.number('count', count),
});

export const edges = defineFields(texts, BUILDING, {
  slab: field.choice(['none', 'edge', 'top']),
  ventedAttic: field.yesNo(),
});

const mayHaveSlab = (facts: Facts) => facts.get(edges.slab) !== 'none';
const rValue = { min: 0, sourced: true };

export const edgeInsulation = defineFields(texts, BUILDING, {
  slabR: field.number('h·ft2·F/Btu', { ...rValue, when: mayHaveSlab }),
  slabCovered: field.number('percent', { min: 0, max: 100, when: mayHaveSlab }),
  atticEdgeR: field.number('h·ft2·F/Btu', { ...rValue, when: (facts) => facts.get(edges.ventedAttic) !== false }),
});
