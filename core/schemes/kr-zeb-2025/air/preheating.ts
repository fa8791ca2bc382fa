// What outdoor air meets before the unit: an earth tube (EN 16798-5-1, annex C) and a frost heater.

import { ratio } from '../common/arithmetic.ts';
import { at, byMonth, DAYS, yearOf, type Monthly } from '../common/months.ts';
import type { AirUnit } from './input.ts';
import { kelvinOf, sensibleW } from './moist-air.ts';

type EarthTube = NonNullable<AirUnit['earthTube']>;

/** Table C.2. */
const SOIL = {
  'moist-soil': { wMK: 1.5, kgM3: 1400, jKgK: 1400 },
  'dry-sand': { wMK: 0.7, kgM3: 1500, jKgK: 920 },
  'moist-sand': { wMK: 1.88, kgM3: 1500, jKgK: 1200 },
  'moist-clay': { wMK: 1.45, kgM3: 1800, jKgK: 1340 },
  'wet-clay': { wMK: 2.9, kgM3: 1800, jKgK: 1590 },
};
const YEAR_HOURS = 8760;
const MID_MONTH_HOUR = byMonth((month) => 24 * (yearOf(DAYS.slice(0, month)) + at(DAYS, month) / 2));

/** The share of the way to its surroundings' temperature that air goes in a duct. */
export function ductShare(conductanceWK: number, flowM3h: number): number {
  return flowM3h > 0 ? 1 - Math.exp(-kelvinOf(conductanceWK, flowM3h)) : 0;
}

export function groundC({ depthM, soil }: Pick<EarthTube, 'depthM' | 'soil'>, outdoorC: Monthly): Monthly {
  const { wMK, kgM3, jKgK } = SOIL[soil];
  const damping = depthM * Math.sqrt((Math.PI * kgM3 * jKgK) / (wMK * YEAR_HOURS * 3600));
  const meanC = yearOf(byMonth((month) => at(outdoorC, month) * at(DAYS, month))) / 365;
  const swingK = (Math.max(...outdoorC) - meanC) * Math.exp(-damping);
  const shift = Math.PI * ((2 * at(MID_MONTH_HOUR, outdoorC.indexOf(Math.min(...outdoorC)))) / YEAR_HOURS + 1);
  return MID_MONTH_HOUR.map((hour) => meanC + swingK * Math.cos((2 * Math.PI * hour) / YEAR_HOURS - damping - shift));
}

export function earthTubeK(tube: EarthTube, outdoorC: Monthly, flowM3h: number): Monthly {
  const share = ductShare(tube.uWm2K * tube.areaM2, flowM3h);
  return groundC(tube, outdoorC).map((celsius, month) => (celsius - at(outdoorC, month)) * share);
}

/** `meanK` is the rise over all the hours that the unit runs, with and without frost. */
export function frostOf(heater: NonNullable<AirUnit['frostHeater']>, flowM3h: number, runningHours: Monthly) {
  const mostK = heater.powerKw === undefined || flowM3h === 0 ? Infinity : kelvinOf(1000 * heater.powerKw, flowM3h);
  const kelvinHours = byMonth((month) => {
    const hours = at(heater.hours, month);
    return Math.min(mostK, ratio(at(heater.degreeHoursKh, month), hours)) * Math.min(hours, at(runningHours, month));
  });
  const control = heater.control === 'on-off' ? 1.6 : 1;
  return {
    meanK: byMonth((month) => (flowM3h > 0 ? ratio(at(kelvinHours, month), at(runningHours, month)) : 0)),
    kwh: kelvinHours.map((kh) => (sensibleW(flowM3h, kh) * control) / 1000),
  };
}
