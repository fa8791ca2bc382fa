import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { BUILDING, REVIEW } from '../../../review/project.ts';
import * as fields from '../fields.ts';
import { CHP_MODES } from '../method/cogeneration.ts';
import { OFF_GRID } from '../method/off-grid.ts';
import { FUELS } from '../method/source-energy.ts';
import { housingOf, kindOfBuilding } from '../site-facts.ts';
import { buildingFieldTexts as texts } from './building-fields.texts.ts';

const { hasOneModel, mayBeCore, mayBeModelled, setup } = fields;
const zeroOrMore = { min: 0, sourced: true };
const share = { min: 0, max: 100, sourced: true };
const efficiency = { min: 1, max: 100, sourced: true };

export const mayHouseDormitory = (facts: Facts) =>
  fields.mayBeResidential(facts) && (housingOf(facts) ?? 'dormitory') === 'dormitory';

const isNonResidential = (facts: Facts) => facts.get(setup.use) === 'non-residential';

export function isDormitory(facts: Facts): boolean {
  return isNonResidential(facts) ? facts.get(usage.lodging) === 'dormitory' : housingOf(facts) === 'dormitory';
}

export const usage = defineFields(texts, BUILDING, {
  lodging: field.choice(['none', 'hotel', 'dormitory'], { when: isNonResidential }),
  stayDays: field.number('days', { above: 0, when: isDormitory }),
  seasonal: field.yesNo(),
  seasonMonths: field.number('count', { integer: true, min: 1, max: 11, when: isSeasonal }),
  indoorPool: field.yesNo({ when: fields.isPrescriptive }),
});

/** A dormitory's occupants follow its beds, which the calculator's other inputs do not show. */
export const dormitoryBasis = defineFields(texts, REVIEW, {
  calculatorBeds: field.number('count', {
    integer: true,
    min: 1,
    when: (facts) => mayBeModelled(facts) && fields.mayBeResidential(facts) && housingOf(facts) === 'dormitory',
  }),
});

function isSeasonal(facts: Facts): boolean {
  return facts.get(usage.seasonal) === true;
}

export const retrofitClaim = defineFields(texts, REVIEW, {
  claimsAllowance: field.yesNo({
    when: (facts) => mayBeModelled(facts) && facts.get(kindOfBuilding.retrofit) === true,
  }),
});

export const claimsRetrofitAllowance = (facts: Facts) =>
  facts.shows(retrofitClaim.claimsAllowance) && facts.get(retrofitClaim.claimsAllowance) === true;

export const retrofitTerms = defineFields(texts, REVIEW, {
  allowanceReason: field.choice(['foundation', 'structure', 'slab']),
  allowanceApproval: field.text(),
  damageFree: field.yesNo(),
});

export const retrofitAllowance = defineFields(texts, REVIEW, {
  heatingDemandAllowance: field.number('kBtu/yr', { ...zeroOrMore, when: hasOneModel }),
  coolingDemandAllowance: field.number('kBtu/yr', { ...zeroOrMore, when: hasOneModel }),
  heatingLoadAllowance: field.number('Btu/h', { ...zeroOrMore, when: hasOneModel }),
  coolingLoadAllowance: field.number('Btu/h', { ...zeroOrMore, when: hasOneModel }),
  sourceAllowance: field.number('kWh/yr', {
    ...zeroOrMore,
    when: (facts) => mayBeCore(facts) && !fields.isMixedUse(facts),
  }),
});

export function isOffGrid(facts: Facts): boolean {
  return mayBeCore(facts) && (facts.get(supply.offGrid) ?? 'none') !== 'none';
}

export const supply = defineFields(texts, BUILDING, {
  offGrid: field.choice(OFF_GRID, { when: mayBeCore }),
  waterUse: field.number('kgal/yr', {
    ...zeroOrMore,
    when: (facts) => isOffGrid(facts) && fields.mayBeJudgedPerArea(facts),
  }),
  cogeneration: field.yesNo({ when: mayBeModelled }),
});

export const cogenerates = (facts: Facts) => mayBeModelled(facts) && facts.get(supply.cogeneration) === true;

function isElectricityLed(facts: Facts): boolean {
  return facts.get(chp.chpMode) === 'electricity-led';
}

export const chp = defineFields(texts, REVIEW, {
  chpMode: field.choice(CHP_MODES),
  chpFuel: field.choice(FUELS),
  heat: field.number('kWh-heat/yr', { ...zeroOrMore, when: hasOneModel }),
  electricalEfficiency: field.number('percent', efficiency),
  thermalEfficiency: field.number('percent', efficiency),
  chpOutput: field.number('kWh/yr', { ...zeroOrMore, when: isElectricityLed }),
  usableHeat: field.number('percent', { ...share, when: isElectricityLed }),
  coveredHeat: field.number('percent', { ...share, when: (facts) => !isElectricityLed(facts) }),
  chpHeatFactor: field.number('none', zeroOrMore),
});

export function hasPartitions(facts: Facts): boolean {
  return facts.shows(envelope.partitions) && (facts.get(envelope.partitions) ?? 0) > 0;
}

export const envelope = defineFields(texts, BUILDING, {
  partitions: field.number('ft2', { ...zeroOrMore, when: (facts) => mayBeModelled(facts) && !fields.isCampus(facts) }),
  testArea: field.choice(['envelope', 'with-partitions'], { sourced: true, when: hasPartitions }),
});

export const printed = defineFields(texts, REVIEW, {
  printedAch50: field.number('1/h', { above: 0, sourced: true, when: hasOneModel }),
});
