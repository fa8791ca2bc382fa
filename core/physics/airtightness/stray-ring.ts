import { meets } from '../../base/quantity.ts';
import { Refusal } from '../../base/refusal.ts';
import { attempt } from './attempt.ts';
import { LOWEST_R2 } from './checks.ts';
import { ringsOfFan } from './fan-flow.ts';
import { findRing } from './fans.ts';
import { analyseSeries } from './series.ts';
import type { PointInput, SeriesAnalysis, SeriesInput, TestConditions } from './types.ts';

/** Our own line between a point that is on the fit and one that is off it. */
export const STRAY_PERCENT = 5;
/** The other ring must leave no more than this share of the scatter. */
const SCATTER_LEFT = 0.25;
/** Of three points, any one can be called the stray. */
const FEWEST_POINTS = 4;
/** Every point is tried with every ring at each key press, which a logger's long series would not bear. */
const MOST_POINTS = 100;

interface RingChange {
  pointIndex: number;
  fanIndex: number;
  typed: string;
  ring: string;
}

export interface RingSuggestion extends RingChange {
  /** The series with that ring. */
  analysis: SeriesAnalysis;
}

function ringChanges(series: SeriesInput): RingChange[] {
  const setups = [series, ...(series.moreFans ?? [])];
  return series.points.flatMap((point, pointIndex) =>
    [point, ...(point.moreFans ?? [])].flatMap(({ fanPa, ring }, fanIndex) => {
      const rings = ringsOfFan(setups[fanIndex] ?? {});
      const typed = ring === undefined ? undefined : findRing(rings, ring);
      if (point.excluded || fanPa === undefined || !typed) return [];
      return rings
        .filter((other) => other !== typed)
        .map(({ name }) => ({ pointIndex, fanIndex, typed: typed.name, ring: name }));
    }),
  );
}

function withRing(point: PointInput, { fanIndex, ring }: RingChange): PointInput {
  if (fanIndex === 0) return { ...point, ring };
  return { ...point, moreFans: point.moreFans?.map((one, at) => (at === fanIndex - 1 ? { ...one, ring } : one)) };
}

/** The one change of ring, if there is any, that puts a stray point on the line of the others. */
export function suggestRing(
  conditions: TestConditions,
  series: SeriesInput,
  before: SeriesAnalysis,
): RingSuggestion | undefined {
  const used = before.points.filter((point) => !point.excluded);
  const isOnLine = (percent: number) => meets(Math.abs(percent), '<', STRAY_PERCENT);
  if (used.length < FEWEST_POINTS || used.length > MOST_POINTS) return undefined;
  if (used.every(({ deviationPercent }) => isOnLine(deviationPercent))) return undefined;
  const suggestions = ringChanges(series).flatMap((change) => {
    const points = series.points.map((point, at) => (at === change.pointIndex ? withRing(point, change) : point));
    const analysis = attempt(() => analyseSeries(conditions, { ...series, points }, 0));
    if (analysis instanceof Refusal) return [];
    const mends =
      analysis.r > 0 &&
      meets(analysis.r2, '>=', LOWEST_R2) &&
      1 - analysis.r2 <= SCATTER_LEFT * (1 - before.r2) &&
      isOnLine(analysis.points[change.pointIndex]?.deviationPercent ?? Infinity);
    return mends ? { ...change, analysis } : [];
  });
  return suggestions.sort((a, b) => b.analysis.r2 - a.analysis.r2)[0];
}
