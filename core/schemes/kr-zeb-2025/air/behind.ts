import { addMonths, at, byMonth, type Monthly } from '../common/months.ts';
import type { Conditioning, ZoneNeed } from '../common/types.ts';
import { FULL_TIME_FROM, runningHoursOf } from '../need/hours.ts';
import type { AirEffect } from './supply.ts';

/** A frost heater can ask for heat in a month in which the zone itself needs none, and the plant has to run for it. */
function withHoursFor(heating: Conditioning, { schedule }: ZoneNeed): Conditioning {
  const { kwh, useDaysKwh, peakW } = heating;
  const demand = { kwh, useDaysKwh, peakW, useDays: schedule.useDays, hoursPerDay: 24 };
  const { hours } = runningHoursOf(demand, FULL_TIME_FROM.heating);
  return { ...heating, hours: byMonth((month) => Math.max(at(heating.hours, month), at(hours, month))) };
}

/** The zones as the heating and cooling plant sees them, behind their air handlers, which run on use days. */
export function withAirEffects(zones: readonly ZoneNeed[], effects: readonly AirEffect[]): ZoneNeed[] {
  const byZone = new Map(effects.map((effect) => [effect.zoneId, effect]));
  const add = (need: Conditioning | undefined, kwh: Monthly): Conditioning | undefined =>
    need && {
      ...need,
      kwh: addMonths([need.kwh, kwh]),
      useDaysKwh: addMonths([need.useDaysKwh, kwh]).map((sum) => Math.max(0, sum)),
    };
  return zones.map((zone) => {
    const effect = byZone.get(zone.id);
    if (!effect) return zone;
    const heating = add(zone.heating, effect.heatingKwh);
    return { ...zone, heating: heating && withHoursFor(heating, zone), cooling: add(zone.cooling, effect.coolingKwh) };
  });
}
