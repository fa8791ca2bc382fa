import { defineFields, field } from '../../review/fields.ts';
import type { Facts } from '../../review/facts.ts';
import { BUILDING, REVIEW } from '../../review/project.ts';
import { building } from '../../review/building.ts';
import { PROGRAMMES, STAGES, USES } from './edition.ts';
import { fieldTexts as texts } from './fields.texts.ts';
import { TALL_STOREYS, TEST_PRESSURES } from './method/airtightness.ts';
import { COUNTRIES } from './method/source-energy.ts';

export const setup = defineFields(texts, REVIEW, {
  stage: field.choice(STAGES),
  tier: field.choice(PROGRAMMES),
  use: field.choice(USES),
});

// A fact that is still missing rules nothing out.
export const mayBeCore = (facts: Facts) => (facts.get(setup.tier) ?? 'core') === 'core';
export const mayBeZero = (facts: Facts) => (facts.get(setup.tier) ?? 'zero') === 'zero';
export const mayBePrescriptive = (facts: Facts) => (facts.get(setup.tier) ?? 'prescriptive') === 'prescriptive';
export const mayBeModelled = (facts: Facts) => facts.get(setup.tier) !== 'prescriptive';
export const mayBeResidential = (facts: Facts) => facts.get(setup.use) !== 'non-residential';
export const mayBeNonResidential = (facts: Facts) => facts.get(setup.use) !== 'residential';

export const isInDesign = (facts: Facts) =>
  ['registration', 'design'].includes(facts.get(setup.stage) ?? 'registration');

const positive = { above: 0, sourced: true };
const zeroOrMore = { min: 0, sourced: true };

export const scope = defineFields(texts, BUILDING, {
  country: field.choice([...COUNTRIES, 'other']),
  // Retired in favour of the kind of housing.
  detached: field.yesNo({ when: () => false }),
  business: field.choice(['office-or-retail', 'other'], {
    when: (facts) => mayBeCore(facts) && mayBeNonResidential(facts),
  }),
});

export const size = defineFields(texts, BUILDING, {
  icfa: field.number('ft2', positive),
  icfaOnBasis: field.yesNo(),
  envelopeArea: field.number('ft2', positive),
  envelopeOnBasis: field.yesNo(),
  envelopeAreaForTargets: field.number('ft2', positive),
  netVolume: field.number('ft3', positive),
});

export const occupancy = defineFields(texts, BUILDING, {
  dormitoryBeds: field.number('count', {
    integer: true,
    min: 1,
    when: mayBeResidential,
  }),
  staffHours: field.number('hours', { min: 0, when: mayBeResidential }),
  peakOccupancy: field.number('count', { integer: true, min: 1, when: mayBeNonResidential }),
});

export const results = defineFields(texts, REVIEW, {
  heatingDemand: field.number('kBtu/yr', zeroOrMore),
  coolingDemand: field.number('kBtu/yr', zeroOrMore),
  heatingLoad: field.number('Btu/h', zeroOrMore),
  coolingLoad: field.number('Btu/h', zeroOrMore),
  modelOccupants: field.number('count', { ...positive, when: mayBeResidential }),
  modelSourceEnergy: field.number('kWh/yr', { sourced: true }),
});

export const siteEnergy = defineFields(texts, REVIEW, {
  electricity: field.number('kWh/yr', zeroOrMore),
  gas: field.number('kBtu/yr', zeroOrMore),
  otherFossil: field.number('kBtu/yr', zeroOrMore),
  biomass: field.number('kBtu/yr', zeroOrMore),
  gridFactor: field.number('none', { ...positive, when: (facts) => facts.get(scope.country) === 'other' }),
});

export const targets = defineFields(texts, REVIEW, {
  heatingDemandTarget: field.number('kBtu/ft2/yr', zeroOrMore),
  coolingDemandTarget: field.number('kBtu/ft2/yr', zeroOrMore),
  heatingLoadTarget: field.number('Btu/h/ft2', zeroOrMore),
  coolingLoadTarget: field.number('Btu/h/ft2', zeroOrMore),
  sourceEnergyTarget: field.number('kWh/person/yr', {
    ...positive,
    when: (facts) => mayBeCore(facts) && mayBeResidential(facts),
  }),
  processAllowance: field.number('kBtu/yr', {
    ...zeroOrMore,
    when: (facts) => facts.shows(scope.business) && facts.get(scope.business) !== 'office-or-retail',
  }),
});

export const calculator = defineFields(texts, REVIEW, {
  calculatorStation: field.text(),
  calculatorEnvelopeArea: field.number('ft2', positive),
  calculatorIcfa: field.number('ft2', positive),
  calculatorUnits: field.number('count', { integer: true, min: 1, when: mayBeResidential }),
  calculatorBedrooms: field.number('count', { integer: true, min: 0, when: mayBeResidential }),
  calculatorOccupancy: field.number('count', { integer: true, min: 1, when: mayBeNonResidential }),
});

export const combustion = defineFields(texts, REVIEW, { burnsFuel: field.yesNo() });

export const construction = defineFields(texts, BUILDING, {
  nonCombustible: field.yesNo({ when: (facts) => (facts.get(building.storeys) ?? TALL_STOREYS) >= TALL_STOREYS }),
});

export const leakage = defineFields(texts, REVIEW, {
  testPressure: field.choice(TEST_PRESSURES),
  testEdition: field.choice(['380-2019', '380-2016']),
  modelLeakage: field.number('cfm/ft2', { ...positive, when: mayBeModelled }),
  allowsForTaping: field.yesNo({ when: (facts) => mayBeModelled(facts) && isInDesign(facts) }),
});
