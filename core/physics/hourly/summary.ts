import type { Extreme, Series, ZoneResult } from './result.ts';
import { DAYS_IN_MONTH, dayOfYear } from './weather.ts';

/** A room that is held at the threshold is not above it, whatever the rounding. */
const SLACK_K = 1e-6;

export interface RoomRun extends Series {
  isUnmet: Uint8Array;
}

function total(values: Float64Array | Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at] ?? 0;
  return sum;
}

export const kWh = (hourlyW: Float64Array): number => total(hourlyW) / 1000;

const monthlyKWh = (hourlyW: Float64Array) =>
  DAYS_IN_MONTH.map((days, month) => {
    const first = dayOfYear(month + 1, 1);
    return kWh(hourlyW.subarray(first * 24, (first + days) * 24));
  });

/** The highest for a sign of 1, the lowest for −1. */
export function extreme(values: Float64Array, sign: 1 | -1): Extreme {
  let hour = 0;
  for (let at = 1; at < values.length; at++) if (sign * (values[at] ?? 0) > sign * (values[hour] ?? 0)) hour = at;
  return { value: values[hour] ?? 0, hour };
}

export function hoursAbove(airC: Float64Array, thresholdC: number): number {
  let hours = 0;
  for (let at = 0; at < airC.length; at++) if ((airC[at] ?? 0) > thresholdC + SLACK_K) hours++;
  return hours;
}

export function addTo(sums: Float64Array | undefined, values: Float64Array, factor = 1): void {
  if (!sums) return;
  for (let at = 0; at < sums.length; at++) sums[at] = (sums[at] ?? 0) + (values[at] ?? 0) * factor;
}

export function summarise({ isUnmet, ...series }: RoomRun, thresholdC: number | undefined): ZoneResult {
  const { airC, heatingW, coolingW } = series;
  const summary = {
    heatingKWh: kWh(heatingW),
    coolingKWh: kWh(coolingW),
    gainsKWh: kWh(series.gainsW),
    transmittedSunKWh: kWh(series.transmittedSunW),
    monthlyHeatingKWh: monthlyKWh(heatingW),
    monthlyCoolingKWh: monthlyKWh(coolingW),
    peakHeatingW: extreme(heatingW, 1),
    peakCoolingW: extreme(coolingW, 1),
    highestC: extreme(airC, 1),
    lowestC: extreme(airC, -1),
    meanC: total(airC) / airC.length,
    ...(thresholdC !== undefined && { hoursAbove: hoursAbove(airC, thresholdC) }),
    unmetHours: total(isUnmet),
  };
  return { ...series, summary };
}
