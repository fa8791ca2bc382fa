import { difference, exact, product, ratio, sum, toNumber, type Exact } from '../../../base/exact.ts';
import { energyLimitOf, LIMITS, WEIGHTS, type Grade } from './tables.ts';

/** What would have to change for the next grade. Any one of these is enough, with all else as it is. */
export interface Gap {
  grade: Grade;
  ratePoints: number;
  /** Route 1: at least this much more production on site. */
  moreOnSiteKwhM2: number;
  /** Route 1: at least this much less consumption. Nothing helps where nothing is produced. */
  lessTotalKwhM2: number | null;
  /** Route 2: the energy for grading must fall by more than this. */
  lessGradeKwhM2: number;
}

interface Standing {
  residential: boolean;
  onSiteKwhM2: number;
  offSiteKwhM2: number;
  total: Exact;
  percent: Exact;
  gradeEnergy: Exact;
}

const larger = (one: Exact, other: Exact) => (one.gte(other) ? one : other);
const smaller = (one: Exact, other: Exact) => (one.lte(other) ? one : other);

/** Either change may lift the off-site weight, so each weight is tried with the on-site rate that it asks for. */
export function gapToNext(grade: Grade, standing: Standing): Gap {
  const { residential, onSiteKwhM2, offSiteKwhM2, total, percent, gradeEnergy } = standing;
  const share = ratio(LIMITS[grade].ratePercent, 100);
  const leastOnSite = WEIGHTS.map(({ fromPercent, weight }) =>
    larger(difference(product(share, total), product(weight, offSiteKwhM2)), product(ratio(fromPercent, 100), total)),
  ).reduce(smaller);
  const mostTotal = WEIGHTS.map(({ fromPercent, weight }) => {
    const forRate = ratio(sum(onSiteKwhM2, product(weight, offSiteKwhM2)), share);
    return fromPercent === 0 ? forRate : smaller(forRate, ratio(product(100, onSiteKwhM2), fromPercent));
  }).reduce(larger);
  return {
    grade,
    ratePoints: toNumber(difference(LIMITS[grade].ratePercent, percent)),
    moreOnSiteKwhM2: toNumber(difference(leastOnSite, onSiteKwhM2)),
    lessTotalKwhM2: mostTotal.gt(exact(0)) ? toNumber(difference(total, mostTotal)) : null,
    lessGradeKwhM2: toNumber(difference(gradeEnergy, energyLimitOf(grade, residential))),
  };
}
