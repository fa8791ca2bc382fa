import type { DayType, Period, Schedule } from '../../physics/hourly/input.ts';
import { hourlyMethodTexts } from '../../physics/hourly/texts.ts';
import { DAYS_IN_MONTH } from '../../physics/hourly/weather.ts';
import type { NumberField } from '../fields.ts';
import type { Thing } from '../project.ts';
import { holiday, holidays, period, periods, schedule, type Reference } from './fields.ts';
import type { ModelReader } from './reader.ts';
import { hourlyModelTexts as texts } from './texts.ts';

const DAYS_OFF: DayType[] = ['saturday', 'sunday', 'holiday'];

/** Without a day, the month's first or last. */
function readDate(reader: ModelReader, thing: Thing, ofMonth: NumberField, ofDay: NumberField, end?: 'last') {
  const month = reader.figure(thing, ofMonth);
  const last = DAYS_IN_MONTH[month - 1] ?? 31;
  const day = reader.get(thing, ofDay) ?? (end ? last : 1);
  if (day > last) reader.refuse(thing, ofDay, texts.say('problem.noSuchDay'));
  return { month, day };
}

function readPeriod(reader: ModelReader, thing: Thing, value: number): Period {
  const hasAny = (...fields: NumberField[]) => fields.some((one) => reader.get(thing, one) !== undefined);
  const { fromMonth, fromDay, toMonth, toDay, fromHour, toHour } = period;
  const days = reader.get(thing, period.days);
  const start = reader.get(thing, fromHour);
  if (start !== undefined && start === reader.get(thing, toHour))
    reader.refuse(thing, toHour, hourlyMethodTexts.say('noHours'));
  return {
    season: hasAny(fromMonth, fromDay, toMonth, toDay)
      ? { from: readDate(reader, thing, fromMonth, fromDay), to: readDate(reader, thing, toMonth, toDay, 'last') }
      : undefined,
    days: days && (days === 'off' ? DAYS_OFF : [days]),
    hours: hasAny(fromHour, toHour)
      ? { from: reader.figure(thing, fromHour), to: reader.figure(thing, toHour) }
      : undefined,
    value,
  };
}

function readPeriods(
  reader: ModelReader,
  thing: Thing,
  reference: Reference,
  kind: 'share' | 'temperature',
  scale: (typed: number) => number,
): Period[] | undefined {
  const chosen = reader.follow(thing, reference, 'get');
  if (!chosen) return undefined;
  const gives = reader.need(chosen, schedule.kind);
  if (gives && gives !== kind) {
    reader.refuse(thing, reference, texts.say(kind === 'share' ? 'problem.needsShares' : 'problem.needsTemperatures'));
  }
  const rows = reader.rows(periods, chosen);
  if (rows.length === 0) reader.add(chosen, periods);
  return rows.map((row) => readPeriod(reader, row, scale(reader.figure(row, period[kind]))));
}

/** `full` times the shares of the schedule that the field names, if it names one. */
export function readShares(
  reader: ModelReader,
  thing: Thing,
  reference: Reference,
  full: number,
): Period[] | undefined {
  return readPeriods(reader, thing, reference, 'share', (percent) => (full * percent) / 100);
}

export function readScaled(reader: ModelReader, thing: Thing, reference: Reference, full: number): Schedule {
  return readShares(reader, thing, reference, full) ?? full;
}

export function readTemperatures(reader: ModelReader, thing: Thing, reference: Reference): Period[] | undefined {
  return readPeriods(reader, thing, reference, 'temperature', (celsius) => celsius);
}

export function readHolidays(reader: ModelReader): { month: number; day: number }[] {
  return reader.rows(holidays).map((thing) => {
    reader.need(thing, holiday.day);
    return readDate(reader, thing, holiday.month, holiday.day);
  });
}
