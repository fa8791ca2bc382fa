import { meets, quantity } from '../../base/quantity.ts';
import {
  compare,
  conclude,
  FEWEST_STATIONS,
  pascals,
  stationsPa,
  unchecked,
  type Judge,
  type SeriesSubject,
  type TestSubject,
} from './checks.ts';
import { halfWidthAt, RESULT_PA } from './curve.ts';
import { JIS_RUNS } from './jis.ts';
import { STANDARD_SPREAD_PA } from './single-point.ts';

// Our reading of "roughly evenly spaced". It is loose, so that only points in a huddle miss it.
const LEAST_SPAN_RATIO = 1.5;
const LEAST_SEPARATION_PA = 2;

const SHORTEST_BASELINE_S = 30;
const FEWEST_BASELINE_VALUES = 10;

export const spansARange: Judge<SeriesSubject> = ({ analysis }) => {
  const stations = stationsPa(analysis);
  const ratio = Math.min(Math.max(...stations) / Math.min(...stations), Number.MAX_SAFE_INTEGER);
  return compare('pressure-span', quantity(ratio, 'none', 2), 'minimum', LEAST_SPAN_RATIO);
};

/** Too few points altogether are another check's finding. */
export const pointsStandApart: Judge<SeriesSubject> = ({ analysis }) => {
  const stations = stationsPa(analysis);
  if (stations.length < FEWEST_STATIONS) return undefined;
  const separate: number[] = [];
  for (const pressurePa of stations) {
    const belowPa = separate.at(-1);
    if (belowPa === undefined || meets(pressurePa - belowPa, '>=', LEAST_SEPARATION_PA)) separate.push(pressurePa);
  }
  return compare('separate-points', quantity(separate.length, 'count'), 'minimum', FEWEST_STATIONS);
};

export function zeroFlowMeansWithin(limitPa: number): Judge<SeriesSubject> {
  return ({ input: { positiveBeforePa, negativeBeforePa, positiveAfterPa, negativeAfterPa } }) => {
    const given = [positiveBeforePa, negativeBeforePa, positiveAfterPa, negativeAfterPa].flatMap((one) => one ?? []);
    if (given.length === 0) return undefined;
    return compare('zero-flow-detail', pascals(Math.max(...given.map(Math.abs))), 'maximum', limitPa);
  };
}

export const zeroFlowLongEnough: Judge<SeriesSubject> = ({ input: { baselineSeconds } }) =>
  baselineSeconds === undefined
    ? undefined
    : compare('zero-flow-duration', quantity(baselineSeconds, 'count'), 'minimum', SHORTEST_BASELINE_S);

export const zeroFlowOftenEnough: Judge<SeriesSubject> = ({ input: { baselineValues } }) =>
  baselineValues === undefined
    ? undefined
    : compare('zero-flow-values', quantity(baselineValues, 'count'), 'minimum', FEWEST_BASELINE_VALUES);

export function zeroFlowDriftsUnder(limitPa: number): Judge<SeriesSubject> {
  return ({ input: { baselineBeforePa, baselineAfterPa } }) =>
    baselineBeforePa === undefined || baselineAfterPa === undefined
      ? unchecked('zero-flow-drift')
      : compare('zero-flow-drift', pascals(Math.abs(baselineAfterPa - baselineBeforePa)), 'under', limitPa);
}

export function near50(id: 'off-target' | 'extrapolation', limitPa: number): Judge<SeriesSubject> {
  return ({ analysis }) =>
    compare(id, pascals(Math.abs(Math.max(...stationsPa(analysis)) - RESULT_PA)), 'maximum', limitPa);
}

export function spreadWithin(limitPa: number): Judge<SeriesSubject> {
  return ({ input: { baselineSpreadPa } }) =>
    baselineSpreadPa === undefined
      ? unchecked('baseline-spread')
      : compare('baseline-spread', pascals(baselineSpreadPa), 'maximum', limitPa);
}

export const standardAccuracy: Judge<SeriesSubject> = ({ input: { baselineSpreadPa }, analysis }) =>
  baselineSpreadPa === undefined
    ? undefined
    : conclude('standard-accuracy', analysis.ratingFactor === 1, {
        spread: { ...pascals(baselineSpreadPa), apartFrom: STANDARD_SPREAD_PA },
        limit: pascals(STANDARD_SPREAD_PA),
        factor: quantity(analysis.ratingFactor, 'none'),
      });

export function intervalWithin(limitPercent: number): Judge<SeriesSubject> {
  return ({ analysis }) => {
    const halfWidth = halfWidthAt(analysis, RESULT_PA);
    if (halfWidth === undefined) return undefined;
    return compare('interval', quantity(100 * Math.expm1(halfWidth), 'percent'), 'maximum', limitPercent);
  };
}

/** The reading that comes closest to its ring's minimum, or falls furthest below it. */
export const fanPressuresInRange: Judge<SeriesSubject> = ({ analysis }) => {
  const [worst] = analysis.points
    .flatMap(({ fans = [], excluded }) => (excluded ? [] : fans))
    .flatMap(({ fanPa, minFanPa }) => (minFanPa === undefined ? [] : { fanPa, minFanPa }))
    .sort((a, b) => a.fanPa - a.minFanPa - (b.fanPa - b.minFanPa));
  return worst && compare('fan-pressure', pascals(worst.fanPa), 'minimum', worst.minFanPa);
};

export const threeRuns: Judge<TestSubject> = ({ series }) =>
  compare('runs', quantity(series.length, 'count'), 'minimum', JIS_RUNS);

export const factorIsOurs: Judge<TestSubject> = ({ conditions }) =>
  conclude('rating-factor', !conditions.factorApplied);

export function volumeWithin(limitM3: number): Judge<TestSubject> {
  return ({ conditions: { volumeM3 } }) =>
    volumeM3 === undefined ? unchecked('volume') : compare('volume', quantity(volumeM3, 'm3'), 'maximum', limitM3);
}

export const oneFan: Judge<TestSubject> = ({ series }) => {
  const counts = series.flatMap(({ points }) => points.map(({ fans }) => fans?.length ?? 1));
  return compare('fans', quantity(Math.max(...counts), 'count'), 'maximum', 1);
};
