import type { Facts } from '../../../review/facts.ts';
import { defineFields, field, readField } from '../../../review/fields.ts';
import { tableIn } from '../../../review/office-tables/state.ts';
import { REVIEW } from '../../../review/project.ts';
import { mayHaveCommonParts, mayHaveDwellings, mayHaveNonResidential, site } from '../common/fields.ts';
import type { Certification } from './rates.ts';
import { feesTable, RATES } from './schedule.ts';
import { texts } from './texts.ts';

const ITEMS = [
  'low-carbon',
  'low-carbon-change',
  'plan',
  'plan-change',
  'existing',
  'conformity',
  'inspection',
  'other',
] as const;
type Item = (typeof ITEMS)[number];

const CERTIFICATIONS: Partial<Record<Item, Certification>> = {
  'low-carbon': 'low-carbon',
  'low-carbon-change': 'low-carbon',
  plan: 'plan',
  'plan-change': 'plan',
  existing: 'existing',
};

type Test = (facts: Facts) => boolean;
const all = (...tests: Test[]): { when: Test } => ({ when: (facts) => tests.every((test) => test(facts)) });

export const isWanted: Test = (facts) => facts.get(fee.isWanted) === true;
const itemOf = (facts: Facts): Item | undefined => (isWanted(facts) ? facts.get(fee.item) : undefined);
const itemIs =
  (...items: Item[]): Test =>
  (facts) =>
    items.some((item) => item === itemOf(facts));

export function certificationOf(facts: Facts): Certification | undefined {
  const item = itemOf(facts);
  return item && CERTIFICATIONS[item];
}

export const isChange = itemIs('low-carbon-change', 'plan-change');
export const isDatesOnly: Test = (facts) => isChange(facts) && facts.get(fee.isDatesOnly) === true;
const isPriced: Test = (facts) => certificationOf(facts) !== undefined && !isDatesOnly(facts);
const isHouse: Test = (facts) => facts.get(site.kind) === 'house';
const isUnsupported: Test = (facts) => facts.get(fee.evidence) === 'none';
const isUncertified: Test = (facts) => facts.get(fee.evidence) !== 'certificate';
const isNotLowCarbon: Test = (facts) => certificationOf(facts) !== 'low-carbon';
const mayAddParts: Test = (facts) => isPriced(facts) && isChange(facts) && !isHouse(facts);
const hasPermit: Test = (facts) => facts.shows(fee.hasPermit) && facts.get(fee.hasPermit) === true;
const isAlone =
  (answer: boolean): Test =>
  (facts) =>
    itemOf(facts) === 'inspection' && facts.get(fee.isExtensionAlone) === answer;

const hasCommon: Test = (facts) => mayHaveCommonParts(facts) || addsTo(facts, 'addedCommonArea');
const hasNonResidential: Test = (facts) => mayHaveNonResidential(facts) || addsTo(facts, 'addedOtherArea');
const hasDwellings: Test = (facts) => mayHaveDwellings(facts) || addsTo(facts, 'addedDwellings');

function addsTo(facts: Facts, name: 'addedDwellings' | 'addedCommonArea' | 'addedOtherArea'): boolean {
  return mayAddParts(facts) && (facts.get(fee[name]) ?? 0) > 0;
}

function lacksAmount(facts: Facts): boolean {
  const copy = tableIn(facts.project, feesTable);
  const hasBlank = Object.values(RATES.planOther.row.entries).some(
    (entry) => readField(copy, entry.field) === undefined,
  );
  return hasBlank && isUncertified(facts) && isNotLowCarbon(facts) && facts.get(fee.otherMethod) === 'other';
}

const count = (options: { when: Test }) => field.number('count', { integer: true, min: 0, max: 100_000, ...options });
const area = (options: { when: Test }) => field.number('m2', { min: 0, max: 1e7, ...options });
const yen = (options: { when: Test }) =>
  field.number('JPY', { integer: true, min: 0, max: 1e9, sourced: true, ...options });

export const fee = defineFields(texts, REVIEW, {
  isWanted: field.yesNo(),
  item: field.choice(ITEMS, all(isWanted)),
  isDatesOnly: field.yesNo(all(isChange)),
  evidence: field.choice(['certificate', 'evaluation', 'none'], all(isPriced)),
  isAddedHouse: field.yesNo(all(isPriced, isHouse, itemIs('plan-change'))),
  dwellings: count(all(isPriced, mayHaveCommonParts)),
  addedDwellings: count(all(mayAddParts)),
  method: field.choice(['calculated', 'prescriptive'], all(isPriced, hasDwellings, isUnsupported)),
  commonArea: area(all(isPriced, mayHaveCommonParts)),
  addedCommonArea: area(all(mayAddParts)),
  isCommonCalculated: field.yesNo(all(isPriced, hasCommon, isUncertified, isNotLowCarbon)),
  otherArea: area(all(isPriced, mayHaveNonResidential)),
  addedOtherArea: area(all(mayAddParts)),
  otherMethod: field.choice(['standard', 'other'], all(isPriced, hasNonResidential, isUncertified)),
  otherAmount: yen(all(isPriced, mayHaveNonResidential, lacksAmount)),
  addedOtherAmount: yen(all((facts) => addsTo(facts, 'addedOtherArea'), lacksAmount)),
  hasPermit: field.yesNo(all(isPriced, (facts) => itemOf(facts) !== 'existing')),
  permitAmount: yen(all(hasPermit)),
  liftAmount: yen(all(hasPermit)),
  baseAmount: yen(all(itemIs('inspection'))),
  isExtensionAlone: field.yesNo(all(itemIs('inspection'))),
  extensionArea: field.number('m2', { above: 0, max: 1e7, ...all(isAlone(true)) }),
  inspectionAmount: yen(all(isAlone(false))),
  reviewAmount: yen(all(itemIs('conformity', 'other'))),
});
