import { meets } from '../../../../base/quantity.ts';
import { dwellings } from '../../../../review/building.ts';
import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field } from '../../../../review/fields.ts';
import { defineList } from '../../../../review/lists.ts';
import { BUILDING, REVIEW, type Thing } from '../../../../review/project.ts';
import { mayBeMultifamily } from '../../conditions.ts';
import { hasOneModel, hasParts, mayBeResidential } from '../../fields.ts';
import { commonSpaces } from '../../programmes/lists.ts';
import { mayFollowMultifamily } from '../../programmes/programme.ts';
import { parts, residentialParts } from '../../scopes/part-fields.ts';
import { systems } from '../../site-facts.ts';
import { dwellingColumn, homeOfRow } from '../by-dwelling.ts';
import { ventilationFieldTexts as texts } from './fields.texts.ts';
import { isUnbalanced, LIMITS, ROOM_KINDS, traitsOf } from './method.ts';

type When = (facts: Facts) => boolean;

export const mayHaveEnergyStarDwellings: When = (facts) => mayBeResidential(facts) && mayFollowMultifamily(facts);

const flow = field.number('cfm', { min: 0 });
const merv = { integer: true, min: 0, max: 20 };
const recirculates: When = (facts) => facts.get(ventilatorType.frost) === 'recirculation';
const hasLongCycle: When = (facts) =>
  recirculates(facts) && meets(facts.get(ventilatorType.cycle) ?? 0, '>', LIMITS.longCycleHours);
const mayLackPreHeater: When = (facts) => facts.get(ventilatorType.frost) !== 'pre-heater';

export const ventilatorType = defineFields(texts, 'phius-ventilator-type', {
  name: field.text(),
  filter: field.number('count', merv),
  toContaminant: field.number('ft', { min: 0 }),
  toOutlet: field.number('ft', { min: 0 }),
  boostFlow: field.number('cfm', { above: 0 }),
  frost: field.choice(['pre-heater', 'recirculation', 'none']),
  leastTemperature: field.number('fahrenheit', { min: -90, max: 130, when: mayLackPreHeater }),
  requiredFlow: field.number('cfm', { above: 0, when: recirculates }),
  onTime: field.number('percent', { above: 0, max: 100, when: recirculates }),
  cycle: field.number('hours', { above: 0, when: recirculates }),
  effectiveness: field.number('none', { above: 0, max: 1, sourced: true, when: hasLongCycle }),
});

export const ventilatorTypes = defineList(texts, {
  kind: 'phius-ventilator-type',
  parent: BUILDING,
  fields: ventilatorType,
  name: ventilatorType.name,
});

const mayBeShared: When = (facts) => mayBeMultifamily(facts) && facts.get(ventilator.dwelling) === undefined;
const isOutOfBalance: When = (facts) => {
  const [supply, exhaust] = [facts.get(ventilator.supply), facts.get(ventilator.exhaust)];
  return supply !== undefined && exhaust !== undefined && isUnbalanced(supply, exhaust);
};

/** A ventilator of dwellings need not name the only residential part. */
export function impliedPart(facts: Facts): Thing | undefined {
  const [only, another] = residentialParts(facts);
  const servesHomes = homeOfRow(facts, ventilators) !== undefined || facts.get(ventilator.serves) === 'dwellings';
  return servesHomes && !another ? only : undefined;
}

const mustNamePart: When = (facts) => hasParts(facts) && !impliedPart(facts);

export const ventilator = defineFields(texts, 'phius-ventilator', {
  dwelling: dwellingColumn,
  name: field.text(),
  serves: field.choice(['dwellings', 'common'], { when: mayBeShared }),
  part: field.reference(() => parts, { when: mustNamePart }),
  type: field.reference(() => ventilatorTypes),
  designSupply: flow,
  designExhaust: flow,
  supply: flow,
  exhaust: flow,
  power: field.number('W-electric', { above: 0 }),
  netPressure: field.number('Pa', { min: -500, max: 500, when: isOutOfBalance }),
});

export const ventilators = defineList(texts, {
  kind: 'phius-ventilator',
  parent: BUILDING,
  fields: ventilator,
  name: ventilator.name,
});

const mayBeKitchen: When = (facts) => traitsOf(facts.get(room.kind) ?? 'kitchen').serves === 'kitchen';
export const hasCommonSpaces: When = (facts) => mayFollowMultifamily(facts) && facts.list(commonSpaces).length > 0;
const isInCommonSpace: When = (facts) => hasCommonSpaces(facts) && !homeOfRow(facts, rooms);

export const room = defineFields(texts, 'phius-room', {
  dwelling: dwellingColumn,
  name: field.text(),
  kind: field.choice(ROOM_KINDS),
  design: field.number('cfm', { above: 0 }),
  measured: flow,
  volume: field.number('ft3', { above: 0, when: (facts) => mayBeResidential(facts) && mayBeKitchen(facts) }),
  space: field.reference(() => commonSpaces, { when: isInCommonSpace }),
});

export const rooms = defineList(texts, { kind: 'phius-room', parent: BUILDING, fields: room, name: room.name });

export const layout = defineFields(texts, BUILDING, {
  toCooktop: field.number('ft', { min: 0, when: mayBeResidential }),
  returnFilter: field.number('count', { ...merv, when: (facts) => facts.get(systems.ductedConditioning) !== false }),
});

export const energyStarRate = {
  ...defineFields(texts, dwellings.kind, {
    floorArea: field.number('ft2', { above: 0, when: mayHaveEnergyStarDwellings }),
  }),
  ...defineFields(texts, BUILDING, { codeCapsRate: field.yesNo({ when: mayHaveEnergyStarDwellings }) }),
};

export const commissioning = defineFields(texts, BUILDING, {
  description: field.text({ multiline: true }),
  verifierAddress: field.text({ multiline: true }),
  date: field.date(),
  time: field.text(),
  instruments: field.text(),
  measuredAt: field.choice(['outside', 'inside']),
});

export const balancing = defineFields(texts, BUILDING, {
  measuredBy: field.choice(['verifier', 'balancer']),
  balancer: field.text({ when: (facts): boolean => facts.get(balancing.measuredBy) === 'balancer' }),
});

export const recheck = defineFields(texts, 'phius-recheck', {
  dwelling: dwellingColumn,
  name: field.text(),
  measured: flow,
  corrected: flow,
});

export const rechecks = defineList(texts, {
  kind: 'phius-recheck',
  parent: BUILDING,
  fields: recheck,
  name: recheck.name,
});

const modelled = { min: 0, sourced: true, when: hasOneModel };

export const asBuilt = defineFields(texts, REVIEW, {
  modelAirflow: field.number('cfm', modelled),
  modelFanPower: field.number('W/cfm', modelled),
  modelLeak: field.number('cfm', modelled),
});

export const asBuiltPart = defineFields(texts, parts.kind, {
  modelAirflow: flow,
  modelFanPower: field.number('W/cfm', { min: 0 }),
  modelLeak: flow,
});
