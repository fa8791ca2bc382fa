// The load of a system that serves no zone.

import type { Trace } from '../../../../review/trace.ts';
import { needMonthly } from '../../common/month-rows.ts';
import { byMonth, NO_MONTHS } from '../../common/months.ts';
import type { ZoneNeed } from '../../common/types.ts';
import { hotWater } from './circuits.ts';
import { needShown } from './form-values.ts';
import { heats, makesHotWater, SYSTEM, typed, typedMonth, typedMonths } from './systems.ts';

/** Where the output is typed, it stands in the need's place, and the zone's size is never read. */
export function needTypedZone(trace: Trace): ZoneNeed | undefined {
  const { facts } = trace;
  const form = needShown(trace, typed);
  const [kwh, hours, hotWaterKwh, useDays] = [
    typedMonth.heating,
    typedMonth.hours,
    typedMonth.hotWater,
    typedMonth.useDays,
  ].map((column) => (facts.shows(column) ? needMonthly(trace, typedMonths, column) : NO_MONTHS));
  if (!form || !kwh || !hours || !hotWaterKwh || !useDays) return undefined;
  const { area = 1, height = 1, room = 20, dailyHours = 24, peak = 0 } = form;
  const heating = { kwh, useDaysKwh: kwh, hours, indoorC: byMonth(() => room), setPointC: room, peakW: 1000 * peak };
  return {
    id: facts.holder(SYSTEM)?.id ?? '',
    areaM2: area,
    heightM: height,
    isDwelling: facts.get(hotWater.hoursBasis) === 'housing',
    schedule: { useDays, useHoursPerDay: dailyHours, heatingHoursPerDay: dailyHours, coolingHoursPerDay: 0 },
    heating: heats(facts) ? heating : undefined,
    hotWaterKwh: makesHotWater(facts) ? hotWaterKwh : undefined,
  };
}
