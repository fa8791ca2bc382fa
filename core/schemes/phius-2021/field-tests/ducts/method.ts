import { meets } from '../../../../base/quantity.ts';

export const TEST_STAGES = ['rough-in', 'final'] as const;
export type TestStage = (typeof TEST_STAGES)[number];

/** Guidebook E-4.2.2.2. */
export const LONGEST_UNTESTED_FT = 10;

// The rest is from the Rater Field Checklist, items 6.4, 6.5 and 6.7 and footnote 53.

/** In cfm25 per 100 ft², by the number of ducted returns. */
const RATES = { 'rough-in': { none: 3, few: 4, many: 6 }, final: { none: 6, few: 8, many: 12 } };
const MANY_RETURNS = 3;
const OUTSIDE_RATE = 4;
/** A smaller system is allowed as much as one for this area. */
const LEAST_AREA_FT2 = 1000;
export const CLOSET_PA = 5;

const EXHAUST = { 'rough-in': { share: 0.25, ofDesign: 1.33 }, final: { share: 0.3, ofDesign: 1.43 } };
const FALLBACK_PA = 50;
const FLOW_EXPONENT = 0.65;
const TESTED_PERCENT = { least: 50, perFailure: 10 };

const allowanceCfm = (rate: number, areaFt2: number) => (rate * Math.max(areaFt2, LEAST_AREA_FT2)) / 100;

export function totalLeakageLimitCfm(stage: TestStage, returns: number, areaFt2: number): number {
  return allowanceCfm(RATES[stage][returns === 0 ? 'none' : returns < MANY_RETURNS ? 'few' : 'many'], areaFt2);
}

export const outsideLeakageLimitCfm = (areaFt2: number) => allowanceCfm(OUTSIDE_RATE, areaFt2);

/** One pascal more for each whole half ton above one ton. */
export function closetLimitPa(tons: number): number {
  const nearest = Math.round(2 * tons);
  const halfTons = meets(2 * tons, '>=', nearest) ? nearest : nearest - 1;
  return CLOSET_PA + Math.max(0, halfTons - 2);
}

export function exhaustBasisCfm(stage: TestStage, fanCfm: number, designCfm: number): number {
  return Math.min(fanCfm, EXHAUST[stage].ofDesign * designCfm);
}

/** `designPa` is given only for a test at 50 Pa. */
export function exhaustLimitCfm(stage: TestStage, basisCfm: number, designPa = FALLBACK_PA): number {
  return EXHAUST[stage].share * basisCfm * (FALLBACK_PA / designPa) ** FLOW_EXPONENT;
}

export function leastTestedPercent(failures: number): number {
  return Math.min(100, TESTED_PERCENT.least + TESTED_PERCENT.perFailure * failures);
}
