import { assemblies } from '../../review/assemblies/fields.ts';
import type { Facts } from '../../review/facts.ts';
import { defineFields, field } from '../../review/fields.ts';
import { defineList } from '../../review/lists.ts';
import { REVIEW } from '../../review/project.ts';
import { feedOn } from '../../review/window-feeds/fields.ts';
import { COMPONENT_KINDS, familyOf, STAGES, STANDARDS, WINDOW_KINDS, ZONES, type Family } from './edition.ts';
import { schemeTexts as texts } from './texts.ts';

type When = (facts: Facts) => boolean;

export function familyIn(facts: Facts): Family | undefined {
  const standard = facts.get(setup.standard);
  return standard && familyOf(standard);
}

export const isEnerphit: When = (facts) => familyIn(facts) === 'enerphit';
export const isByComponents: When = (facts) => isEnerphit(facts) && facts.get(setup.method) === 'component';
export const mayBeByDemand: When = (facts) => !isByComponents(facts);
const isByDemand: When = (facts) => isEnerphit(facts) && mayBeByDemand(facts);
const mayBeNew: When = (facts) => !isEnerphit(facts);
export const mayBeCooled: When = (facts) => facts.get(phpp.activeCooling) !== false;
export const mayBeUncooled: When = (facts) => facts.get(phpp.activeCooling) !== true;
const isCooled: When = (facts) => facts.get(phpp.activeCooling) === true;
const hasCoolingLimit: When = (facts) =>
  isCooled(facts) && (mayBeByDemand(facts) || facts.get(phpp.hasCoolingLimit) !== false);
export const mayBeAssembly: When = (facts) => !WINDOW_KINDS.some((kind) => kind === facts.get(component.kind));

export const setup = defineFields(texts, REVIEW, {
  stage: field.choice(STAGES),
  standard: field.choice(STANDARDS),
  method: field.choice(['demand', 'component'], { when: isEnerphit }),
  zone: field.choice(ZONES, { when: isEnerphit }),
});

const energy = (when?: When) => field.number('kWh/m2/yr', { min: 0, max: 10000, sourced: true, when });
const load = (when?: When) => field.number('W/m2', { min: 0, max: 10000, sourced: true, when });
const share = (when?: When) => field.number('percent', { min: 0, max: 100, sourced: true, when });

export const phpp = defineFields(texts, REVIEW, {
  phppVersion: field.text(),
  climateData: field.text(),
  floorArea: field.number('m2', { above: 0, sourced: true }),
  modelN50: field.number('1/h', { above: 0, max: 100, sourced: true }),
  heatingDemand: energy(),
  heatingLoad: load(mayBeNew),
  activeCooling: field.yesNo(),
  hasCoolingLimit: field.yesNo({ when: (facts) => isCooled(facts) && isByComponents(facts) }),
  coolingDemand: energy(hasCoolingLimit),
  coolingLimit: energy(hasCoolingLimit),
  overheating: share(mayBeUncooled),
  humidity: share(),
  per: energy(),
  generation: energy(),
  heatRecovery: share(),
});

/** One for each standard, so that a limit typed for one never counts for another. */
export const own = defineFields(texts, REVIEW, {
  perEnerphitClassic: energy(isEnerphit),
  perEnerphitPlus: energy(isEnerphit),
  perEnerphitPremium: energy(isEnerphit),
  ownHeatingPassive: energy(mayBeNew),
  ownHeatingLowEnergy: energy(mayBeNew),
  ownHeatingEnerphit: energy(isByDemand),
  ownHeatingLoad: load(mayBeNew),
  ownPerClassic: energy(mayBeNew),
  ownPerPlus: energy(mayBeNew),
  ownPerPremium: energy(mayBeNew),
  ownPerLowEnergy: energy(mayBeNew),
  ownGenerationPlus: energy(),
  ownGenerationPremium: energy(),
  ownHeatRecovery: share(isByComponents),
});

const COMPONENT = 'phi-component';
const transmittance = field.number('W/m2K', { above: 0, max: 100, sourced: true });

export const component = defineFields(texts, COMPONENT, {
  name: field.text(),
  kind: field.choice(COMPONENT_KINDS),
  assembly: field.reference(() => assemblies, { when: mayBeAssembly }),
  u: transmittance,
  ownLimit: transmittance,
});

export const computedWindow = feedOn(COMPONENT, (facts) => !mayBeAssembly(facts));

export const components = defineList(texts, {
  kind: COMPONENT,
  parent: REVIEW,
  fields: component,
  name: component.name,
});
