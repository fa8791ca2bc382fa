import { meets } from '../../base/quantity.ts';
import { convert } from '../../base/units.ts';
import { REFERENCE_DENSITY_KG_M3 } from './air.ts';
import { RESULT_PA } from './curve.ts';
import { mean } from './statistics.ts';
import type { TestAnalysis } from './types.ts';

/** Of a sharp-edged hole, as in the equivalent leakage area. */
const DISCHARGE_COEFFICIENT = 0.611;

export interface Standing {
  /** The 95 % interval at 50 Pa, in the unit of the value. Of several series, the mean of their bounds. */
  interval?: { low: number; high: number; straddles: boolean };
  /** What has to be sealed, where the limit is missed. */
  excess?: { percent: number; flowM3h: number; holeCm2: number; diameterM: number };
}

function intervalOf({ series, q50M3h }: TestAnalysis, value: number, limit: number): Standing['interval'] {
  const lows = series.flatMap((one) => one.q50LowM3h ?? []);
  if (lows.length < series.length) return undefined;
  const low = (value * mean(lows)) / q50M3h;
  const high = (value * mean(series.flatMap((one) => one.q50HighM3h ?? []))) / q50M3h;
  return { low, high, straddles: meets(low, '<=', limit) && meets(high, '>', limit) };
}

function excessOf({ q50M3h }: TestAnalysis, value: number, limit: number): Standing['excess'] {
  if (meets(value, '<=', limit)) return undefined;
  const share = 1 - limit / value;
  const flowM3h = share * q50M3h;
  const holeM2 = flowM3h / 3600 / (DISCHARGE_COEFFICIENT * Math.sqrt((2 * RESULT_PA) / REFERENCE_DENSITY_KG_M3));
  return {
    percent: 100 * share,
    flowM3h,
    holeCm2: convert(holeM2, 'm2', 'cm2'),
    diameterM: 2 * Math.sqrt(holeM2 / Math.PI),
  };
}

/** `value` is any figure in proportion to the test's leakage, and `limit` the most that it may be. */
export function standingAgainst(analysis: TestAnalysis, value: number, limit: number): Standing {
  return { interval: intervalOf(analysis, value, limit), excess: excessOf(analysis, value, limit) };
}
