import { meets } from '../../../base/quantity.ts';

// Guidebook section 5, in US dollars.

export const FEE_CLASSES = ['single-family', 'multifamily', 'non-residential', 'mixed-use'] as const;
export type FeeClass = (typeof FEE_CLASSES)[number];

export const FEES_FROM = '2022-09-01';

const COLUMNS = [
  { icfaFt2: 4500, multifamily: 2200, 'non-residential': 2000 },
  { icfaFt2: 10_000, multifamily: 4600, 'non-residential': 4200 },
  { icfaFt2: 25_000, multifamily: 9575, 'non-residential': 8750 },
  { icfaFt2: 50_000, multifamily: 14_100, 'non-residential': 12_875 },
  { icfaFt2: 100_000, multifamily: 19_425, 'non-residential': 17_675 },
  { icfaFt2: 250_000, multifamily: 29_200, 'non-residential': 26_625 },
  { icfaFt2: 500_000, multifamily: 40_525, 'non-residential': 36_925 },
] as const;
const SINGLE_FAMILY = 2000;
const PRESCRIPTIVE = { unique: 1000, duplicate: 750 };
const EXPEDITING_SHARE = 0.5;
const CARD_SHARE = 0.03;
const DISCOUNTS = { member: { share: 0.15, most: 600 }, nonProfit: { share: 0.25, most: 1000 } };
const PLAQUE = 75;
const CUSTOM_CLIMATE = 75;
const HOURLY = { member: 150, other: 175 };
const STUDY = {
  residential: { small: 1500, middle: undefined, large: 3000 },
  'non-residential': { small: 2000, middle: 3500, large: 4000 },
};
const STUDY_FT2 = { smallBelow: 10_000, middleUpTo: 50_000, largeUpTo: 100_000, step: 50_000 };
const STUDY_STEP = 500;

export interface FeeCase {
  feeClass?: FeeClass;
  icfaFt2?: number;
  prescriptive?: boolean;
  uniqueUnits?: number;
  duplicateUnits?: number;
  quote?: number;
  expedited?: boolean;
  member?: boolean;
  nonProfit?: boolean;
  card?: boolean;
  extraPlaques?: number;
  customClimates?: number;
  consultingHours?: number;
  study?: boolean;
  studyQuote?: number;
}

/** Past the table's last column there is no upper end. */
export interface Span {
  low: number;
  high: number | undefined;
}

const fixed = (fee: number): Span => ({ low: fee, high: fee });

/** The columns on either side of a size. They are one and the same where the table has the size itself. */
export function neighbouringColumns({ feeClass, icfaFt2, prescriptive }: FeeCase) {
  if (prescriptive || icfaFt2 === undefined) return undefined;
  if (feeClass !== 'multifamily' && feeClass !== 'non-residential') return undefined;
  const priced = (column: (typeof COLUMNS)[number]) => ({ icfaFt2: column.icfaFt2, fee: column[feeClass] });
  const above = COLUMNS.find((column) => meets(icfaFt2, '<=', column.icfaFt2));
  const below = COLUMNS.findLast((column) => meets(icfaFt2, '>=', column.icfaFt2)) ?? COLUMNS[0];
  return { below: priced(below), above: above && priced(above) };
}

export function baseFee(given: FeeCase): Span | undefined {
  const { quote, feeClass, uniqueUnits, duplicateUnits } = given;
  if (quote !== undefined) return fixed(quote);
  if (feeClass === 'single-family') return fixed(given.prescriptive ? PRESCRIPTIVE.unique : SINGLE_FAMILY);
  if (!given.prescriptive) {
    const columns = neighbouringColumns(given);
    return columns && { low: columns.below.fee, high: columns.above?.fee };
  }
  if (feeClass !== 'multifamily' || uniqueUnits === undefined || duplicateUnits === undefined) return undefined;
  return fixed(PRESCRIPTIVE.unique * uniqueUnits + PRESCRIPTIVE.duplicate * duplicateUnits);
}

/** Nothing for a mixed-use building, nor for the residential cell that our copy of the table has lost. */
function studyFee({ study, studyQuote, feeClass, icfaFt2 }: FeeCase): number | undefined {
  if (!study) return 0;
  if (studyQuote !== undefined) return studyQuote;
  if (icfaFt2 === undefined || feeClass === undefined || feeClass === 'mixed-use') return undefined;
  const { small, middle, large } = STUDY[feeClass === 'non-residential' ? feeClass : 'residential'];
  if (meets(icfaFt2, '<', STUDY_FT2.smallBelow)) return small;
  if (meets(icfaFt2, '<=', STUDY_FT2.middleUpTo)) return middle;
  return large + STUDY_STEP * Math.max(0, Math.ceil((icfaFt2 - STUDY_FT2.largeUpTo) / STUDY_FT2.step));
}

export function extraFees(given: FeeCase) {
  return {
    plaques: PLAQUE * (given.extraPlaques ?? 0),
    climates: CUSTOM_CLIMATE * (given.customClimates ?? 0),
    consulting: HOURLY[given.member ? 'member' : 'other'] * (given.consultingHours ?? 0),
    study: studyFee(given),
  };
}

/** One discount only. That of a non-profit is always the larger. */
function discountOn(base: number, { member, nonProfit }: FeeCase): number {
  if (!member && !nonProfit) return 0;
  const { share, most } = DISCOUNTS[nonProfit ? 'nonProfit' : 'member'];
  return Math.min(share * base, most);
}

/** What follows from one base fee. */
export function itemise(base: number, given: FeeCase) {
  const extras = extraFees(given);
  const expediting = given.expedited ? EXPEDITING_SHARE * base : 0;
  const discount = discountOn(base, given);
  const known = base + expediting - discount + extras.plaques + extras.climates + extras.consulting;
  const net = extras.study === undefined ? undefined : known + extras.study;
  const card = given.card ? net && CARD_SHARE * net : 0;
  return { base, expediting, discount, ...extras, card, total: net && net + (card ?? 0) };
}
