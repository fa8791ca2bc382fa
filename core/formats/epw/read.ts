import type { Message } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { STEFAN_BOLTZMANN } from '../../physics/hourly/network.ts';
import { dateOfHour, HOURS_IN_YEAR, WEATHER_RANGES, WEEKDAYS, type Weather } from '../../physics/hourly/weather.ts';
import { epwText, numberAt, readField, rowsOf, type Row } from './rows.ts';
import { epwTexts as texts } from './texts.ts';

export interface WeatherFile {
  weather: Weather;
  /** What was changed or estimated in reading. */
  remarks: Message[];
}

/** Places in an hour's row, from 0. */
const AT = { month: 1, day: 2, hour: 3, air: 6, dew: 7, infrared: 12, global: 13, direct: 14, diffuse: 15, cloud: 23 };
const HOUR_FIELDS = 35;
const LOCATION_FIELDS = 10;
const MISSING_C = 99.9;
const MISSING_WM2 = 9999;
const FIRST_OF_MARCH = 59 * 24;

function checkCount({ line, fields }: Row, isRight: boolean, expected: number): void {
  if (!isRight) throw new Refusal(texts.say('fields', { line, count: fields.length, expected }));
}

/** Its figures are counted from the end, since a place's name may hold a comma. */
function readLocation(row: Row) {
  const extra = row.fields.length - LOCATION_FIELDS;
  // Decimal commas would add fields too, and put a number where the country belongs.
  checkCount(row, extra === 0 || (extra > 0 && Number.isNaN(numberAt(row, 4 + extra))), LOCATION_FIELDS);
  const names = row.fields.slice(1, 4 + extra).map((name) => name.replaceAll('"', ''));
  return {
    place: names.filter((name) => name !== '' && name !== '-').join(', '),
    latitudeDeg: readField(row, 6 + extra, 'latitudeDeg'),
    longitudeDeg: readField(row, 7 + extra, 'longitudeDeg'),
    timeZoneHours: readField(row, 8 + extra, 'timeZoneHours'),
    elevationM: readField(row, 9 + extra, 'elevationM'),
  };
}

/** Reads on to the end of the header. */
function readFirstWeekday(rows: Iterator<Row, undefined>): Weather['firstWeekday'] {
  let row = rows.next().value;
  while (row && row.fields[0]?.toUpperCase() !== 'DATA PERIODS') row = rows.next().value;
  if (!row) throw new Refusal(texts.say('noPeriods'));
  if (numberAt(row, 2) > 1) throw new Refusal(texts.say('subHourly', { line: row.line }));
  const text = row.fields[4]?.slice(0, 40) ?? '';
  const weekday = WEEKDAYS.find((name) => name === text.toLowerCase());
  if (!weekday) throw new Refusal(texts.say('weekday', { line: row.line, text }));
  return weekday;
}

/** Clark and Allen's emissivity of a clear sky, with Walton's factor for opaque cloud in tenths. */
function estimateInfrared(row: Row, airC: number): number | undefined {
  const given = numberAt(row, AT.infrared);
  if (given !== MISSING_WM2 && given !== 0 && row.fields[AT.infrared] !== '') return undefined;
  const dewC = numberAt(row, AT.dew);
  const cloud = numberAt(row, AT.cloud);
  if (!(dewC > -90 && dewC < 70 && cloud >= 0 && cloud <= 10)) return undefined;
  const clear = 0.787 + 0.764 * Math.log((dewC + 273.15) / 273);
  const emissivity = clear * (1 + 0.0224 * cloud - 0.0035 * cloud ** 2 + 0.00028 * cloud ** 3);
  const estimate = Math.round(emissivity * STEFAN_BOLTZMANN * (airC + 273.15) ** 4);
  const { min, max } = WEATHER_RANGES.skyInfraredWM2;
  return estimate >= min && estimate <= max ? estimate : undefined;
}

/** Returns whether the row is of the leap day. */
function checkDate(row: Row, hoursRead: number): boolean {
  const { line } = row;
  if (hoursRead === HOURS_IN_YEAR) throw new Refusal(texts.say('surplus', { line }));
  const month = readField(row, AT.month, 'month');
  const day = readField(row, AT.day, 'day');
  const hour = readField(row, AT.hour, 'hour');
  if (hoursRead === FIRST_OF_MARCH && month === 2 && day === 29) return true;
  const due = dateOfHour(hoursRead);
  if (month === due.month && day === due.day && hour === due.hour + 1) return false;
  if (hoursRead === 0 && (month !== 1 || day !== 1)) throw new Refusal(texts.say('lateStart', { line }));
  throw new Refusal(texts.say('order', { line, ...due, hour: due.hour + 1 }));
}

export function readEpwText(text: string): WeatherFile {
  const rows = rowsOf(text);
  const location = rows.next().value;
  if (!location) throw new Refusal(texts.say('notEpw'));
  const weather: Weather = {
    ...readLocation(location),
    firstWeekday: readFirstWeekday(rows),
    airC: [],
    skyInfraredWM2: [],
    globalWM2: [],
    directNormalWM2: [],
    diffuseWM2: [],
  };
  let fieldCount: number | undefined;
  let hasLeapDay = false;
  let estimated = 0;
  for (const row of rows) {
    if (checkDate(row, weather.airC.length)) {
      hasLeapDay = true;
      continue;
    }
    // Older files have fewer fields, but all rows alike. A row with one more or less would be read from the wrong ones.
    const count = row.fields.length;
    fieldCount ??= count > AT.diffuse && count <= HOUR_FIELDS ? count : HOUR_FIELDS;
    checkCount(row, count === fieldCount, fieldCount);
    const airC = readField(row, AT.air, 'airC', MISSING_C);
    const estimate = estimateInfrared(row, airC);
    if (estimate !== undefined) estimated += 1;
    weather.airC.push(airC);
    weather.skyInfraredWM2.push(estimate ?? readField(row, AT.infrared, 'skyInfraredWM2', MISSING_WM2));
    weather.globalWM2.push(readField(row, AT.global, 'globalWM2', MISSING_WM2));
    weather.directNormalWM2.push(readField(row, AT.direct, 'directNormalWM2', MISSING_WM2));
    weather.diffuseWM2.push(readField(row, AT.diffuse, 'diffuseWM2', MISSING_WM2));
  }
  if (weather.airC.length < HOURS_IN_YEAR) throw new Refusal(texts.say('partial', { count: weather.airC.length }));
  const remarks = hasLeapDay ? [texts.say('leapDay')] : [];
  if (estimated > 0) remarks.push(texts.say('infrared', { count: estimated }));
  return { weather, remarks };
}

/** An EnergyPlus weather file of one whole year, hour by hour. A `Refusal` names the line and the field. */
export const readEpw = (bytes: Uint8Array): WeatherFile => readEpwText(epwText(bytes));
