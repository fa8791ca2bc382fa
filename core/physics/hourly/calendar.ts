import type { DayType, HourlyInput, Period, Schedule } from './input.ts';
import type { Path } from './refuse.ts';
import { dayOfYear, WEEKDAYS } from './weather.ts';

/**
 * Days that no schedule tells apart are of one kind, and a slot is one hour of one kind of day.
 * A schedule is then a few hundred values and not 8,760.
 */
export interface Calendar {
  kinds: { firstDay: number; type: DayType }[];
  kindOfDay: Uint16Array;
  slots: number;
}

const dayOf = ({ month, day }: { month: number; day: number }) => dayOfYear(month, day);

/** The direct release belongs to no part, and so has no path. */
export function* schedulesOf(input: HourlyInput): Generator<{ schedule: Schedule | undefined; path?: Path }> {
  for (const [index, { gains = [], heating, cooling }] of input.rooms.entries()) {
    for (const [at, { watts, wattsPerK }] of gains.entries()) {
      yield { schedule: watts, path: ['rooms', index, 'gains', at, 'watts'] };
      yield { schedule: wattsPerK, path: ['rooms', index, 'gains', at, 'wattsPerK'] };
    }
    yield { schedule: heating?.setPointC, path: ['rooms', index, 'heating', 'setPointC'] };
    yield { schedule: cooling?.setPointC, path: ['rooms', index, 'cooling', 'setPointC'] };
  }
  for (const [index, { beyond }] of input.surfaces.entries()) {
    if (beyond.kind !== 'ground') continue;
    yield { schedule: beyond.temperatureC, path: ['surfaces', index, 'beyond', 'temperatureC'] };
  }
  for (const [index, { shaded }] of (input.windows ?? []).entries()) {
    yield { schedule: shaded, path: ['windows', index, 'shaded'] };
  }
  for (const [index, { m3h }] of (input.airFlows ?? []).entries()) {
    yield { schedule: m3h, path: ['airFlows', index, 'm3h'] };
  }
  yield { schedule: input.wasteHeat?.directW };
}

export function calendarOf(input: HourlyInput): Calendar {
  const seasonStarts = new Set<number>();
  for (const { schedule } of schedulesOf(input)) {
    for (const { season } of typeof schedule === 'object' ? schedule : []) {
      if (season) seasonStarts.add(dayOf(season.from)).add(dayOf(season.to) + 1);
    }
  }
  const holidays = new Set(input.holidays?.map(dayOf));
  const firstWeekday = WEEKDAYS.indexOf(input.weather.firstWeekday);
  const kinds: Calendar['kinds'] = [];
  const inSeason = new Map<DayType, number>();
  const kindOfDay = new Uint16Array(365).map((_, day) => {
    if (seasonStarts.has(day)) inSeason.clear();
    const weekday = WEEKDAYS[(firstWeekday + day) % 7];
    const type = holidays.has(day) ? 'holiday' : weekday === 'saturday' || weekday === 'sunday' ? weekday : 'weekday';
    const kind = inSeason.get(type) ?? kinds.push({ firstDay: day, type }) - 1;
    inSeason.set(type, kind);
    return kind;
  });
  return { kinds, kindOfDay, slots: kinds.length * 24 };
}

export const slotOf = ({ kindOfDay }: Calendar, hourOfYear: number): number =>
  (kindOfDay[Math.floor(hourOfYear / 24)] ?? 0) * 24 + (hourOfYear % 24);

export const firstHourOf = ({ kinds }: Calendar, slot: number): number =>
  (kinds[Math.floor(slot / 24)]?.firstDay ?? 0) * 24 + (slot % 24);

/** The end is left out. A span that ends before it begins goes round. */
const isIn = (at: number, from: number, end: number) => (from < end ? at >= from && at < end : at >= from || at < end);

const coversDay = ({ season, days }: Period, day: number, type: DayType) =>
  (!days || days.includes(type)) && (!season || isIn(day, dayOf(season.from), dayOf(season.to) + 1));

/** A value for each slot, with `off` where the schedule gives none. */
export function layOut({ kinds, slots }: Calendar, schedule: Schedule | undefined, off = 0): Float64Array {
  const values = new Float64Array(slots).fill(typeof schedule === 'number' ? schedule : off);
  for (const period of typeof schedule === 'object' ? schedule : []) {
    const { hours, value } = period;
    for (const [kind, { firstDay, type }] of kinds.entries()) {
      if (!coversDay(period, firstDay, type)) continue;
      for (let hour = 0; hour < 24; hour++) {
        if (hours && !isIn(hour, hours.from, hours.to)) continue;
        values[kind * 24 + hour] = typeof value === 'number' ? value : (value[hour] ?? off);
      }
    }
  }
  return values;
}
