import { z } from 'zod';
import { difference, exact, product, ratio, sum, toNumber, type Exact } from '../../../base/exact.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Steps } from '../../../review/working.ts';
import { gapToNext, type Gap } from './gap.ts';
import { recordRating } from './steps.ts';
import { energyLimitOf, GRADES, LIMITS, rankOf, WEIGHTS, type Grade } from './tables.ts';
import { ratingTexts as texts } from './texts.ts';

const MOST_KWH_M2 = 1e6;
/** Below this, a rate would be no finite number. */
export const LEAST_TOTAL_KWH_M2 = 1e-6;
const amount = z.number().min(0).max(MOST_KWH_M2);
const signed = z.number().min(-MOST_KWH_M2).max(MOST_KWH_M2);

/** All energy is primary energy, in kWh/(m²·a). */
export const ratingInput = z.strictObject({
  residential: z.boolean().describe('Detached and multi-family housing. Dormitories are not'),
  bems: z.boolean(),
  totalKwhM2: z.number().positive().max(MOST_KWH_M2).describe('G, before any production is taken off'),
  onSiteKwhM2: amount.describe('Net of the energy spent on producing it'),
  offSiteKwhM2: amount.describe('Before weighting'),
  standardCoolingKwhM2: amount.optional().describe('For dwellings without cooling, where the other figures lack it'),
  gradeKwhM2: signed.optional().describe('The energy for grading as ECO2 gives it. It overrides the shares'),
  shares: z
    .array(z.strictObject({ kwhM2: signed, factor: z.number().min(0).max(100) }))
    .optional()
    .describe('Parts of the total, one for each zone and use, with their correction factors. The rest takes 1'),
});

export type RatingInput = z.output<typeof ratingInput>;
/** A total that is a sum of quotients has no decimal form. */
export type ExactRatingInput = Omit<RatingInput, 'totalKwhM2'> & { totalKwhM2: number | Exact };

export interface Rating {
  /** G, with any standard cooling. */
  totalKwhM2: number;
  onSitePercent: number;
  offSiteWeight: number;
  /** P. */
  productionKwhM2: number;
  /** E_p. */
  netKwhM2: number;
  selfSufficiencyPercent: number;
  /** E_grade. */
  gradeKwhM2: number;
  gradeBasis: 'typed' | 'zones' | 'uncorrected';
  bySelfSufficiency: Grade | null;
  byPrimaryEnergy: Grade | null;
  /** The better of the two, which is the grade if there is a BEMS. */
  byEnergy: Grade | null;
  grade: Grade | null;
  /** Nothing above the best grade. */
  next: Gap | null;
}

const percentOf = (part: number | Exact, whole: Exact) => product(100, ratio(part, whole));

export function weightAt(onSiteKwhM2: number, total: Exact): number {
  const percent = percentOf(onSiteKwhM2, total);
  return (WEIGHTS.findLast(({ fromPercent }) => percent.gte(fromPercent)) ?? WEIGHTS[0]).weight;
}

function gradeEnergyOf(input: ExactRatingInput, net: Exact): [Rating['gradeBasis'], Exact] {
  const { gradeKwhM2, shares = [], standardCoolingKwhM2 = 0 } = input;
  if (gradeKwhM2 !== undefined) return ['typed', sum(gradeKwhM2, standardCoolingKwhM2)];
  if (shares.length === 0) return ['uncorrected', net];
  // Fractions are slow, and there are few factors to many zones.
  const byFactor = Map.groupBy(shares, ({ factor }) => factor);
  const corrections = [...byFactor].map(([factor, alike]) =>
    factor === 1 ? 0 : product(difference(factor, 1), sum(...alike.map(({ kwhM2 }) => kwhM2))),
  );
  return ['zones', sum(net, ...corrections)];
}

/** Thresholds are compared unrounded, in exact arithmetic. */
export function rate(input: ExactRatingInput, steps?: Steps): Rating {
  const { residential, onSiteKwhM2, offSiteKwhM2, standardCoolingKwhM2 = 0 } = input;
  if (exact(input.totalKwhM2).lt(exact(LEAST_TOTAL_KWH_M2))) {
    throw new Refusal(texts.say('refusal.total'), { path: ['totalKwhM2'] });
  }
  const total = sum(input.totalKwhM2, standardCoolingKwhM2);
  const offSiteWeight = weightAt(onSiteKwhM2, total);
  const production = sum(onSiteKwhM2, product(offSiteWeight, offSiteKwhM2));
  const net = difference(total, production);
  const percent = percentOf(production, total);
  const [gradeBasis, gradeEnergy] = gradeEnergyOf(input, net);

  const bySelfSufficiency = GRADES.find((grade) => percent.gte(LIMITS[grade].ratePercent)) ?? null;
  const byPrimaryEnergy = GRADES.find((grade) => gradeEnergy.lt(energyLimitOf(grade, residential))) ?? null;
  const byEnergy = rankOf(bySelfSufficiency) <= rankOf(byPrimaryEnergy) ? bySelfSufficiency : byPrimaryEnergy;
  const nextGrade = GRADES[rankOf(byEnergy) - 1];
  const rating: Rating = {
    totalKwhM2: toNumber(total),
    onSitePercent: toNumber(percentOf(onSiteKwhM2, total)),
    offSiteWeight,
    productionKwhM2: toNumber(production),
    netKwhM2: toNumber(net),
    selfSufficiencyPercent: toNumber(percent),
    gradeKwhM2: toNumber(gradeEnergy),
    gradeBasis,
    bySelfSufficiency,
    byPrimaryEnergy,
    byEnergy,
    grade: input.bems ? byEnergy : null,
    next: nextGrade ? gapToNext(nextGrade, { ...input, total, percent, gradeEnergy }) : null,
  };
  if (steps) recordRating(steps, input, rating);
  return rating;
}
