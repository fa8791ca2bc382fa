import type { Facts } from '../../../../review/facts.ts';
import { defineFields, field } from '../../../../review/fields.ts';
import { REVIEW } from '../../../../review/project.ts';
import { mayBeRenovation, mayBeSeal, onRoutes } from '../../conditions.ts';
import { site } from '../../fields.ts';
import { namedList } from '../declare.ts';
import { isKept, stateColumn } from '../state.ts';
import { BOILER_KINDS, LIMITS, MEDIA } from './limits.ts';
import { plantTexts as texts } from './texts.ts';

export const mayBeNewOrSeal = onRoutes('N', 'R');

const name = field.text();
const power = field.number('kW-rated', { above: 0, max: 100_000 });
// Condensing boilers exceed 100 % of the lower heating value.
const efficiency = { above: 0, max: 120 };
const ratio = { above: 0, max: 20 };

const isElectricOnly = (facts: Facts): boolean => mayBeNewOrSeal(facts) && facts.get(plant.electricOnly) === true;
const replacesGenerator = (facts: Facts): boolean => mayBeRenovation(facts) && facts.get(plant.newGenerator) === true;
const isLargePlant = (facts: Facts): boolean =>
  replacesGenerator(facts) && (facts.get(plant.firingPower) ?? 0) > LIMITS.softening.aboveKw;

export const plant = defineFields(texts, REVIEW, {
  central: field.yesNo(),
  singleFlat: field.yesNo({ when: (facts): boolean => mayBeSeal(facts) && facts.get(plant.central) !== false }),
  newGenerator: field.yesNo({ when: mayBeRenovation }),
  firingPower: field.number('kW-rated', { min: 0, max: 100_000, when: replacesGenerator }),
  hardness: field.number('fH', { min: 0, max: 200, when: isLargePlant }),
  softened: field.yesNo({ when: isLargePlant }),
  electricOnly: field.yesNo({ when: mayBeNewOrSeal }),
  electricPower: field.number('W-electric/m2', { above: 0, sourced: true, when: isElectricOnly }),
  loadController: field.yesNo({ when: isElectricOnly }),
  hasHeatPumps: field.yesNo(),
  hasBoilers: field.yesNo(),
  hasBiomass: field.yesNo(),
  fuelStore: field.number('m3', { min: 0, when: (facts): boolean => facts.get(plant.hasBiomass) !== false }),
  hasTanks: field.yesNo(),
  hasPumps: field.yesNo(),
});

function isColdFigureDue(facts: Facts): boolean {
  const media = facts.get(heatPump.media) ?? 'air-water';
  if (mayBeSeal(facts) && media.startsWith('air')) return true;
  return media === 'air-water' && (facts.get(site.zone) ?? 'F') === 'F';
}

const runsHot = (facts: Facts): boolean =>
  facts.get(heatPump.hotWater) === true ||
  (heatsWater(facts) && (facts.get(heatPump.flow) ?? 0) >= LIMITS.highFlowCelsius);
const heatsWater = (facts: Facts): boolean => facts.get(heatPump.media)?.endsWith('water') ?? true;

export const heatPump = defineFields(texts, 'klimahaus-heat-pump', {
  name,
  drive: field.choice(['electric', 'absorption', 'engine']),
  media: field.choice(MEDIA),
  flow: field.number('celsius', { min: 15, max: 100, when: heatsWater }),
  hotWater: field.yesNo(),
  evidence: field.choice(['database', 'report', 'maker']),
  cop: field.number('none', {
    ...ratio,
    when: (facts): boolean => mayBeSeal(facts) || facts.get(heatPump.evidence) === 'maker',
  }),
  usedCop: field.number('none', { ...ratio, when: (facts): boolean => facts.get(heatPump.evidence) === 'maker' }),
  coldCop: field.number('none', { ...ratio, when: isColdFigureDue }),
  hotCop: field.number('none', { ...ratio, when: runsHot }),
  engineFactor: field.number('none', { ...ratio, when: (facts): boolean => facts.get(heatPump.drive) === 'engine' }),
  power: { ...power, when: (facts: Facts): boolean => (facts.get(heatPump.media) ?? 'air-water') === 'air-water' },
  cools: field.yesNo(),
  eer: field.number('none', { ...ratio, when: (facts): boolean => facts.get(heatPump.cools) !== false }),
});

const isKeptBoiler = (facts: Facts): boolean => facts.get(boiler.state) === 'kept';
const isNewBoiler = (facts: Facts): boolean =>
  facts.get(boiler.state) === 'new' && facts.get(boiler.kind) !== 'air-heater';

export const boiler = defineFields(texts, 'klimahaus-boiler', {
  name,
  state: stateColumn,
  kind: field.choice(BOILER_KINDS),
  power,
  installed: field.date({ when: isKeptBoiler }),
  measured: field.number('percent', { ...efficiency, when: isKeptBoiler }),
  fullLoad: field.number('percent', { ...efficiency, when: isNewBoiler }),
  partLoad: field.number('percent', { ...efficiency, when: isNewBoiler }),
  flow: field.number('celsius', { min: 15, max: 120, when: isNewBoiler }),
  return: field.number('celsius', { min: 10, max: 120, when: isNewBoiler }),
});

export const burner = defineFields(texts, 'klimahaus-biomass', {
  name,
  kind: field.choice(['automatic', 'manual', 'stove']),
  power,
  efficiency: field.number('percent', efficiency),
  class5: field.yesNo({ when: (facts): boolean => facts.get(burner.kind) !== 'stove' }),
  buffer: field.number('L', { min: 0, when: (facts): boolean => facts.get(burner.kind) === 'automatic' }),
});

export const tank = defineFields(texts, 'klimahaus-tank', {
  name,
  state: stateColumn,
  kind: field.choice(['tank', 'solar', 'electric', 'heat-pump']),
  place: field.choice(['heated', 'unheated', 'outdoors']),
  cop: field.number('none', { ...ratio, when: (facts): boolean => facts.get(tank.kind) === 'heat-pump' }),
  thickness: field.number('mm', { min: 0, max: 1000 }),
  conductivity: field.number('W/mK', { above: 0, max: 1 }),
  obstacle: field.text({ when: (facts): boolean => isKept(facts, tank.state) }),
});

const isRated = (facts: Facts): boolean => facts.get(pump.duty) !== 'solar';

export const pump = defineFields(texts, 'klimahaus-pump', {
  name,
  state: stateColumn,
  duty: field.choice(['riser', 'circuit', 'solar']),
  index: field.number('none', { above: 0, max: 3, when: isRated }),
  labelA: field.yesNo({ when: (facts): boolean => mayBeRenovation(facts) && isRated(facts) }),
  obstacle: field.text({ when: (facts): boolean => isKept(facts, pump.state) }),
});

export const heatPumps = namedList(texts, heatPump);
export const boilers = namedList(texts, boiler);
export const burners = namedList(texts, burner);
export const tanks = namedList(texts, tank);
export const pumps = namedList(texts, pump);
