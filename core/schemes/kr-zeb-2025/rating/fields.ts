import type { Facts } from '../../../review/facts.ts';
import { defineFields, field } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { REVIEW } from '../../../review/project.ts';
import { USES } from '../common/types.ts';
import { zones } from '../common/zones.ts';
import { BUILDING_USES, IN_FORCE_FROM, isResidentialUse, STAGES } from '../edition.ts';
import { fieldTexts as texts } from './fields.texts.ts';
import { GRADES } from './tables.ts';

const MOST_KWH_M2 = 100_000;
const MOST_KWH = 1e10;

export const setup = defineFields(texts, REVIEW, {
  stage: field.choice(STAGES),
  use: field.choice(BUILDING_USES),
});

export const isFinal = (facts: Facts) => facts.get(setup.stage) === 'final';

function mayBeResidential(facts: Facts): boolean {
  const use = facts.get(setup.use);
  return use === undefined || isResidentialUse(use);
}

const isFiledEarlier = (facts: Facts): boolean => (facts.get(application.filedOn) ?? IN_FORCE_FROM) < IN_FORCE_FROM;

export const application = defineFields(texts, REVIEW, {
  filedOn: field.date(),
  edition: field.choice(['current', 'earlier'], { when: isFiledEarlier }),
  claimedGrade: field.choice(GRADES, { sourced: true }),
  evaluatedArea: field.number('m2', { above: 0, max: 10_000_000, sourced: true }),
  approvedOn: field.date(),
});

const signed = () => field.number('kWh/m2/yr', { min: -MOST_KWH_M2, max: MOST_KWH_M2, sourced: true });
const amount = () => field.number('kWh/m2/yr', { min: 0, max: MOST_KWH_M2, sourced: true });

const addsCooling = (facts: Facts): boolean => mayBeResidential(facts) && facts.get(eco2.cooling) === 'added';
const hasUses = (facts: Facts): boolean => facts.list(useResults).length > 0;
/** The factors scale consumption, so results that are net of production cannot take them. */
export const mayCorrectByZones = (facts: Facts): boolean =>
  facts.get(eco2.gradeEnergy) === undefined &&
  hasUses(facts) &&
  facts.get(eco2.usesAre) === 'gross' &&
  facts.list(zones).length > 0;

export const correctsByZones = (facts: Facts): boolean =>
  mayCorrectByZones(facts) && facts.get(eco2.correctsByZones) === true;

export const eco2 = defineFields(texts, REVIEW, {
  version: field.text(),
  areAsBuilt: field.yesNo({ when: isFinal }),
  net: signed(),
  total: field.number('kWh/m2/yr', { min: 0.1, max: MOST_KWH_M2, sourced: true }),
  gradeEnergy: signed(),
  onSite: amount(),
  offSite: amount(),
  statedRate: field.number('percent', { min: 0, max: 100_000, sourced: true }),
  cooling: field.choice(['installed', 'included', 'added'], { when: mayBeResidential }),
  standardCooling: field.number('kWh/m2/yr', { above: 0, max: 1000, sourced: true, when: addsCooling }),
  n50: field.number('1/h', { above: 0, max: 100, sourced: true }),
  usesAre: field.choice(['net', 'gross'], { when: hasUses }),
  correctsByZones: field.yesNo({ when: mayCorrectByZones }),
});

const USE_RESULT = 'kr-use-result';
const delivered = () => field.number('kWh/yr', { min: -MOST_KWH, max: MOST_KWH });

export const useResult = defineFields(texts, USE_RESULT, {
  service: field.choice(USES),
  area: field.number('m2', { min: 0, max: 10_000_000 }),
  fuel: delivered(),
  electricity: delivered(),
  districtHeat: delivered(),
  districtCooling: delivered(),
});

export const CARRIER_FIELDS = {
  fuel: useResult.fuel,
  electricity: useResult.electricity,
  'district-heat': useResult.districtHeat,
  'district-cooling': useResult.districtCooling,
};

export const useResults = defineList(texts, { kind: USE_RESULT, parent: REVIEW, fields: useResult });
