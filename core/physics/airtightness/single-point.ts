import { meets } from '../../base/quantity.ts';
import { RESULT_PA } from './curve.ts';
import { mean } from './statistics.ts';
import type { PointInput, SeriesAnalysis, SeriesInput, TestConditions } from './types.ts';

/** Assumed, since one point has no slope. */
export const SINGLE_POINT_EXPONENT = 0.65;
export const SINGLE_POINT_FACTOR = 1.1;
export const BASELINE_READINGS = 5;
/** RESNET chapter 8: accuracy is standard below this spread of the baselines. */
export const STANDARD_SPREAD_PA = 5;

export type RatingFactor = (
  conditions: TestConditions,
  series: SeriesInput,
  analysis: Pick<SeriesAnalysis, 'singlePoint' | 'points'>,
) => number;

export function hasOnePoint({ points }: SeriesInput): boolean {
  return points.filter((point) => !point.excluded).length === 1;
}

/** The five readings stand in for the baseline before and for its spread. */
export function withBaselineReadings<Series extends Omit<SeriesInput, 'points'>>(series: Series): Series {
  const readingsPa = series.baselineReadingsPa;
  if (!readingsPa) return series;
  const baselineSpreadPa = Math.max(...readingsPa) - Math.min(...readingsPa);
  return { ...series, baselineBeforePa: mean(readingsPa), baselineSpreadPa };
}

export const resnet380Factor: RatingFactor = ({ factorApplied }) => (factorApplied ? 1 : SINGLE_POINT_FACTOR);

/** Standard accuracy has to be shown: without a spread, the reduced one applies. */
export const chapter8Factor: RatingFactor = (_conditions, { baselineSpreadPa = Infinity }, { singlePoint, points }) => {
  const used = points.find((point) => !point.excluded);
  if (!singlePoint || !used || meets(baselineSpreadPa, '<', STANDARD_SPREAD_PA)) return 1;
  return 1 + (0.1 * RESULT_PA) / used.inducedPa;
};

/** A multipoint series as a single-point test would have had it. */
export function nearestPointOnly(series: SeriesInput): SeriesInput {
  const distancePa = ({ buildingPa }: PointInput) => Math.abs(Math.abs(buildingPa) - RESULT_PA);
  const [nearest] = series.points.filter((point) => !point.excluded).sort((a, b) => distancePa(a) - distancePa(b));
  return { ...series, points: series.points.map((point) => ({ ...point, excluded: point !== nearest })) };
}
