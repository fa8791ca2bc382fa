import { valueAt } from './material.ts';
import { DAYS_IN_YEAR } from './ranges.ts';
import type { Peak, Peaks, SimulationResult } from './types.ts';

/** Less water than this is rounding, and no base for a percentage. */
const NO_WATER_KG_M2 = 1e-9;

export interface YearEnd {
  year: number;
  waterKgM2: number;
  /** Against a year before. There is none where that had no water. */
  changePercent: number | undefined;
}

export interface WaterSummary {
  startKgM2: number;
  peakKgM2: Peak;
  /** Of each whole year. */
  years: YearEnd[];
}

export interface LayerSummary extends WaterSummary {
  peaks: Peaks;
  /** Over the last 365 days, which the initial state bears on least. */
  lastYearPeaks: Peaks;
}

export interface Summary extends WaterSummary {
  freeWaterPeakKgM2: Peak;
  layers: LayerSummary[];
}

export interface ProfilePoint {
  layer: number;
  depthMm: number;
  temperatureC: number;
  rh: number;
  waterKgM3: number;
}

/** Of equal ones it is the first. */
function peakOf(daily: Float64Array, fromDay = 0): Peak {
  const peak = { value: -Infinity, day: fromDay };
  daily.forEach((value, day) => {
    if (day >= fromDay && value > peak.value) Object.assign(peak, { value, day });
  });
  return peak;
}

function summariseWater(daily: Float64Array): WaterSummary {
  const after = (years: number) => daily[years * DAYS_IN_YEAR] ?? NaN;
  const years = Array.from({ length: Math.floor((daily.length - 1) / DAYS_IN_YEAR) }, (_, before) => ({
    year: before + 1,
    waterKgM2: after(before + 1),
    changePercent: after(before) > NO_WATER_KG_M2 ? 100 * (after(before + 1) / after(before) - 1) : undefined,
  }));
  return { startKgM2: after(0), peakKgM2: peakOf(daily), years };
}

export function summarise({ days, layers, waterKgM2, freeWaterKgM2 }: SimulationResult): Summary {
  const lastYear = Math.max(0, days - DAYS_IN_YEAR + 1);
  return {
    ...summariseWater(waterKgM2),
    freeWaterPeakKgM2: peakOf(freeWaterKgM2),
    layers: layers.map(({ waterKgM2: own, rh, content }) => ({
      ...summariseWater(own),
      peaks: { rh: peakOf(rh), content: peakOf(content) },
      lastYearPeaks: { rh: peakOf(rh, lastYear), content: peakOf(content, lastYear) },
    })),
  };
}

/** At the end of a day; 0 is the start. */
export function profileOn({ points, fields }: SimulationResult, day: number): ProfilePoint[] {
  return points.map((point, index) => {
    const read = (field: Float32Array) => field[day * points.length + index] ?? NaN;
    return {
      ...point,
      temperatureC: read(fields.temperatureC),
      rh: read(fields.rh),
      waterKgM3: read(fields.waterKgM3),
    };
  });
}

/** On a boundary, it is the inner layer's. */
export function probe(profile: readonly ProfilePoint[], depthMm: number): Omit<ProfilePoint, 'layer'> {
  const read = (name: keyof ProfilePoint) =>
    valueAt(
      profile.map((point) => [point.depthMm, point[name]]),
      depthMm,
    );
  return { depthMm, temperatureC: read('temperatureC'), rh: read('rh'), waterKgM3: read('waterKgM3') };
}
