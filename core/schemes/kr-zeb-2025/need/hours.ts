// C.1: running hours.

import { at, byMonth, DAYS, type Monthly } from '../common/months.ts';

/** The load ratios from which plant runs all the time. The slides print 0.05 for both; their sheet cools with 0.15. */
export const FULL_TIME_FROM = { heating: 0.05, cooling: 0.15 };

export interface Demand {
  kwh: Monthly;
  useDaysKwh: Monthly;
  useDays: Monthly;
  peakW: number;
  hoursPerDay: number;
}

interface DayType {
  loadRatio: Monthly;
  hours: Monthly;
}

export interface RunningHours {
  useDays: DayType;
  nonUseDays: DayType;
  hours: Monthly;
}

export function runningHoursOf(demand: Demand, fullTimeFrom: number): RunningHours {
  const ofType = (kwh: Monthly, days: Monthly): DayType => {
    const loadRatio = byMonth((month) => {
      const mostWh = demand.peakW * at(days, month) * demand.hoursPerDay;
      // A need without a peak load, as the formulas can give, keeps the plant running.
      if (mostWh < 1e-6) return at(kwh, month) > 0 ? 1 : 0;
      return (1000 * at(kwh, month)) / mostWh;
    });
    const hours = loadRatio.map(
      (ratio, month) => at(days, month) * demand.hoursPerDay * Math.min(1, ratio / fullTimeFrom),
    );
    return { loadRatio, hours };
  };
  const useDays = ofType(demand.useDaysKwh, demand.useDays);
  const nonUseDays = ofType(
    byMonth((month) => Math.max(0, at(demand.kwh, month) - at(demand.useDaysKwh, month))),
    byMonth((month) => at(DAYS, month) - at(demand.useDays, month)),
  );
  return { useDays, nonUseDays, hours: byMonth((month) => at(useDays.hours, month) + at(nonUseDays.hours, month)) };
}
