import { dwellings } from '../../../review/building.ts';
import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { BUILDING, REVIEW } from '../../../review/project.ts';
import { mayHaveDwellings, mayHaveNonResidential, site } from '../common/fields.ts';
import { isByDwelling, uses } from '../energy/fields.ts';
import { fieldTexts as texts } from './fields.texts.ts';
import { isCutOut, UNITS, type EvaluationUnit } from './units.ts';

export const SCHEME_ID = 'jp-bels';

const { unit } = defineFields(texts, REVIEW, { unit: field.choice(UNITS) });

export const isUnit =
  (...units: EvaluationUnit[]) =>
  (facts: Facts): boolean =>
    units.some((one) => one === facts.get(unit));

export function mayRateHomes(facts: Facts): boolean {
  const isPremises = isUnit('use', 'non-residential-part')(facts) || isCutOut(facts.get(unit));
  return mayHaveDwellings(facts) && !isPremises;
}

export const mayRatePremises = (facts: Facts): boolean =>
  mayHaveNonResidential(facts) && !isUnit('house', 'dwelling', 'dwellings', 'block', 'residential-part')(facts);

/** Each dwelling then has a label and a report of its own. */
export const ratesEveryDwelling = (facts: Facts): boolean =>
  isUnit('dwellings')(facts) || (isByDwelling(facts) && isUnit('block', 'residential-part', 'building')(facts));

const mayHaveZebMark = (facts: Facts) => mayRatePremises(facts) && !isCutOut(facts.get(unit));

export const evaluation = {
  unit,
  ...defineFields(texts, REVIEW, {
    dwelling: field.reference(() => dwellings, { when: isUnit('dwelling') }),
    ratedUse: field.reference(() => uses, { when: isUnit('use') }),
    partName: field.text({ when: (facts) => isCutOut(facts.get(unit)) }),
    isPartAlone: field.yesNo({ when: (facts) => isCutOut(facts.get(unit)) }),
    evaluatedOn: field.date(),
    issueNumber: field.text({ when: (facts) => !isUnit('dwellings')(facts) }),
    showsCost: field.yesNo({ when: mayRateHomes }),
  }),
};

export const issued = defineFields(texts, 'dwelling', { dwellingNumber: field.text({ when: ratesEveryDwelling }) });

export const property = defineFields(texts, BUILDING, {
  propertyId: field.text(),
  applicantAddress: field.text({ multiline: true }),
  isShopHouse: field.yesNo({ when: (facts) => facts.get(site.kind) === 'mixed' && mayRateHomes(facts) }),
  completedOn: field.date(),
  renovatedOn: field.date(),
});

const equipment = defineFields(texts, BUILDING, {
  solarPower: field.choice(['none', 'surplus', 'all'], { sourced: true }),
  solarHeat: field.yesNo({ sourced: true }),
});

export const renewables = {
  ...equipment,
  ...defineFields(texts, BUILDING, {
    solarPowerKw: field.number('kW-rated', { above: 0, when: (facts) => facts.get(equipment.solarPower) !== 'none' }),
    collectorArea: field.number('m2', { above: 0, when: (facts) => facts.get(equipment.solarHeat) !== false }),
    otherRenewables: field.text(),
  }),
};

export const mayBeHouse = (facts: Facts): boolean =>
  (facts.get(site.kind) ?? 'house') === 'house' ||
  (facts.shows(property.isShopHouse) && facts.get(property.isShopHouse) === true);

/** The applicant's word. What is left blank is not declared. */
export const declared = defineFields(texts, REVIEW, {
  eligibleSite: field.choice(['none', 'snow', 'narrow'], { when: mayBeHouse }),
  isLarge: field.yesNo({ when: mayHaveZebMark }),
  technologies: field.text({ when: mayHaveZebMark }),
  isWholePartLarge: field.yesNo({ when: isUnit('use') }),
});

export const statements = defineFields(texts, REVIEW, {
  onEnergy: field.text({ multiline: true }),
  onDisasters: field.text({ multiline: true }),
  onLetting: field.text({ multiline: true }),
  remarks: field.text({ multiline: true }),
});

export const { gasKind } = defineFields(texts, BUILDING, { gasKind: field.choice(['city-gas', 'lpg']) });

const amount = { min: 0, max: 1e9 };

export const secondary = defineFields(texts, 'dwelling', {
  electricity: field.number('kWh/yr', amount),
  gas: field.number('MJ/yr', amount),
  kerosene: field.number('MJ/yr', amount),
  solarSaving: field.number('kWh/yr', amount),
  cogenerationSaving: field.number('kWh/yr', amount),
});

export const baseline = defineFields(texts, 'dwelling', {
  baselineElectricity: field.number('kWh/yr', amount),
  baselineGas: field.number('MJ/yr', amount),
  baselineKerosene: field.number('MJ/yr', amount),
});
