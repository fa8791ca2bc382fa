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
export const isPrescriptive = (facts: Facts) => facts.get(setup.tier) === 'prescriptive';
export const mayBeModelled = (facts: Facts) => facts.get(setup.tier) !== 'prescriptive';
export const mayBeResidential = (facts: Facts) => facts.get(setup.use) !== 'non-residential';
export const mayBeNonResidential = (facts: Facts) => facts.get(setup.use) !== 'residential';

export const isInDesign = (facts: Facts) =>
  ['registration', 'design'].includes(facts.get(setup.stage) ?? 'registration');

export function isCampus(facts: Facts): boolean {
  return mayBeModelled(facts) && facts.get(scope.campus) === true;
}

/** One building with several uses. A campus is judged as a campus, whatever its uses. */
export const isMixedUse = (facts: Facts) =>
  mayBeModelled(facts) && facts.get(setup.use) === 'mixed-use' && !isCampus(facts);
/** Whether results and targets are entered for each part or enclosure, and not for the building. */
export const hasParts = (facts: Facts) => isCampus(facts) || isMixedUse(facts);
export const hasOneModel = (facts: Facts) => mayBeModelled(facts) && !hasParts(facts);

function mayBeMainly(facts: Facts, residential: boolean): boolean {
  const use = facts.get(setup.use);
  if (use !== 'mixed-use') return use === undefined || (use === 'residential') === residential;
  return isCampus(facts) && (facts.get(scope.mainlyResidential) ?? residential) === residential;
}

// The one limit on source energy under CORE.
export const mayBeJudgedPerPerson = (facts: Facts) => mayBeCore(facts) && mayBeMainly(facts, true);
export const mayBeJudgedPerArea = (facts: Facts) => mayBeCore(facts) && mayBeMainly(facts, false);
/** Whether the criteria calculator is run for the project as a whole. */
export const hasOwnTargets = (facts: Facts) => hasOneModel(facts) || mayBeJudgedPerPerson(facts);
const mayBeOneNonResidential = (facts: Facts) => !hasParts(facts) && mayBeNonResidential(facts);

const positive = { above: 0, sourced: true };
const zeroOrMore = { min: 0, sourced: true };
const ofOneModel = { ...zeroOrMore, when: hasOneModel };

export const scope = defineFields(texts, BUILDING, {
  country: field.choice([...COUNTRIES, 'other']),
  // Retired in favour of the kind of housing.
  detached: field.yesNo({ when: () => false }),
  business: field.choice(['office-or-retail', 'other'], { when: mayBeJudgedPerArea }),
  campus: field.yesNo({ when: mayBeModelled }),
  mainlyResidential: field.yesNo({
    when: (facts) => isCampus(facts) && mayBeCore(facts) && facts.get(setup.use) === 'mixed-use',
  }),
  climateStation: field.text({ when: mayBeModelled }),
});

/** The partitions are now entered on their own. A project that has this figure keeps it until it is emptied. */
function hasAreaForTargets(facts: Facts): boolean {
  return facts.get(size.envelopeAreaForTargets) !== undefined;
}

export const size = defineFields(texts, BUILDING, {
  icfa: field.number('ft2', positive),
  icfaOnBasis: field.yesNo(),
  envelopeArea: field.number('ft2', positive),
  envelopeOnBasis: field.yesNo(),
  envelopeAreaForTargets: field.number('ft2', { ...positive, when: hasAreaForTargets }),
  netVolume: field.number('ft3', positive),
});

export const occupancy = defineFields(texts, BUILDING, {
  dormitoryBeds: field.number('count', {
    integer: true,
    min: 1,
    when: mayBeResidential,
  }),
  staffHours: field.number('hours', { min: 0, when: mayBeResidential }),
  peakOccupancy: field.number('count', { integer: true, min: 1, when: mayBeOneNonResidential }),
});

export const results = defineFields(texts, REVIEW, {
  heatingDemand: field.number('kBtu/yr', ofOneModel),
  coolingDemand: field.number('kBtu/yr', ofOneModel),
  heatingLoad: field.number('Btu/h', ofOneModel),
  coolingLoad: field.number('Btu/h', ofOneModel),
  modelOccupants: field.number('count', {
    ...positive,
    when: (facts) => hasOneModel(facts) && mayBeResidential(facts),
  }),
  modelSourceEnergy: field.number('kWh/yr', { sourced: true, when: hasOneModel }),
});

export const siteEnergy = defineFields(texts, REVIEW, {
  electricity: field.number('kWh/yr', ofOneModel),
  gas: field.number('kBtu/yr', ofOneModel),
  otherFossil: field.number('kBtu/yr', ofOneModel),
  biomass: field.number('kBtu/yr', ofOneModel),
  gridFactor: field.number('none', { ...positive, when: (facts) => facts.get(scope.country) === 'other' }),
});

export const targets = defineFields(texts, REVIEW, {
  heatingDemandTarget: field.number('kBtu/ft2/yr', ofOneModel),
  coolingDemandTarget: field.number('kBtu/ft2/yr', ofOneModel),
  heatingLoadTarget: field.number('Btu/h/ft2', ofOneModel),
  coolingLoadTarget: field.number('Btu/h/ft2', ofOneModel),
  sourceEnergyTarget: field.number('kWh/person/yr', { ...positive, when: mayBeJudgedPerPerson }),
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
  calculatorOccupancy: field.number('count', { integer: true, min: 1, when: mayBeOneNonResidential }),
});

export const combustion = defineFields(texts, REVIEW, { burnsFuel: field.yesNo() });

export const construction = defineFields(texts, BUILDING, {
  nonCombustible: field.yesNo({
    when: (facts) =>
      mayBeModelled(facts) && !isCampus(facts) && (facts.get(building.storeys) ?? TALL_STOREYS) >= TALL_STOREYS,
  }),
});

export const leakage = defineFields(texts, REVIEW, {
  testPressure: field.choice(TEST_PRESSURES),
  testEdition: field.choice(['380-2019', '380-2016']),
  modelLeakage: field.number('cfm/ft2', { ...positive, when: (facts) => mayBeModelled(facts) && !isCampus(facts) }),
  allowsForTaping: field.yesNo({ when: (facts) => mayBeModelled(facts) && isInDesign(facts) }),
});
