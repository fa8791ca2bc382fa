import { measureIn, type Measure } from '../../base/quantity.ts';
import type { ClimateInput, DesignDay } from '../../physics/balance/climate-input.ts';
import { monthName } from '../assemblies/problems.ts';
import { removeThing } from '../changes.ts';
import type { Draft } from '../draft.ts';
import { readField, type ChoiceField, type NumberField } from '../fields.ts';
import type { List } from '../lists.ts';
import { BUILDING, listOf, type Thing } from '../project.ts';
import { Trace } from '../trace.ts';
import { balanceMonths, daily, DESIGN_DAYS, designDays, monthly, MONTHS, site } from './climate-fields.ts';
import type { DesignDayId } from './climate-fields.ts';
import { balanceClimateTexts as texts } from './climate.texts.ts';

export type ClimateRow = Partial<Record<Exclude<keyof typeof monthly, 'month'>, Measure>>;

/** A climate as a table gives it, in the digits and units that were written. */
export interface ClimateTable {
  months: ClimateRow[];
  days: Partial<Record<DesignDayId, ClimateRow>>;
}

/** Replaces the months, and the design days with them, so that two climates are never mixed. */
export function setClimate(draft: Draft, { months, days }: ClimateTable, name: string): void {
  const old = [balanceMonths, designDays].flatMap(({ kind }) => listOf(draft.project, kind));
  draft.changes.push(...old.map(removeThing));
  months.forEach((row, at) => draft.add(balanceMonths, { ...row, month: String(at + 1) }));
  for (const day of DESIGN_DAYS) if (days[day]) draft.add(designDays, { ...days[day], day });
  draft.set(draft.building, site, { name });
}

export function addMonths(draft: Draft): void {
  const there = listOf(draft.project, balanceMonths.kind).map((thing) => readField(thing, monthly.month));
  for (const month of MONTHS) if (!there.includes(month)) draft.add(balanceMonths, { month });
}

/** The rows of a list by their period, which each has to name, and none twice. */
function byPeriod(trace: Trace, list: List, period: ChoiceField): Map<string, Thing> {
  const rows = new Map<string, Thing>();
  for (const thing of trace.facts.list(list)) {
    const name = trace.at(list, thing).need(period);
    if (name === undefined) continue;
    const twice = texts.say('twice', { period: period.optionLabels[name] ?? name });
    if (rows.has(name)) trace.lack(twice, { thingId: thing.id, key: period.key });
    rows.set(name, thing);
  }
  return rows;
}

function readDays(trace: Trace): Pick<ClimateInput, 'heatingDays' | 'coolingDays'> {
  const rows = byPeriod(trace, designDays, daily.day);
  const read = (day: DesignDayId): DesignDay | [] => {
    const thing = rows.get(day);
    const here = thing && new Trace(trace.facts.at(thing), designDays, trace.record, daily.day.optionLabels[day]);
    const found = here?.needAll(daily);
    if (!found) return [];
    const { air, north, east, south, west, global } = found;
    return { airC: air, radiationWM2: { north, east, south, west, global } };
  };
  return {
    heatingDays: [read('heating1'), read('heating2')].flat(),
    coolingDays: [read('cooling1'), read('cooling2')].flat(),
  };
}

export function readClimate(trace: Trace): ClimateInput | undefined {
  const rows = byPeriod(trace, balanceMonths, monthly.month);
  const days = readDays(trace);
  const absent = MONTHS.filter((month) => !rows.has(month));
  if (absent.length > 0) {
    const some = texts.say('lacksMonths', { months: absent.map((month) => monthName(Number(month))) });
    trace.lack(rows.size === 0 ? balanceMonths.title : some, { thingId: BUILDING, list: balanceMonths.kind });
    return undefined;
  }
  const series = (wanted: NumberField) =>
    trace.needEach(balanceMonths, wanted) && MONTHS.flatMap((month) => readField(rows.get(month), wanted) ?? []);
  // A series is whole or left out.
  const optional = (wanted: NumberField) =>
    [...rows.values()].some((thing) => wanted.key in thing.values) ? series(wanted) : undefined;
  const [airC, north, east, south, west, global] = (['air', 'north', 'east', 'south', 'west', 'global'] as const).map(
    (name) => series(monthly[name]),
  );
  const [dewPointC, skyC] = [optional(monthly.dew), optional(monthly.sky)];
  if (!airC || !north || !east || !south || !west || !global) return undefined;
  return {
    airC,
    dewPointC,
    skyC,
    radiationKwhM2: { north, east, south, west, global },
    ...days,
    stationAboveSiteM: trace.facts.get(site.stationAboveSite),
    summerSwingK: trace.facts.get(site.summerSwing),
  };
}

/** For the command line, which has no project. */
export function climateOfTable({ months, days }: ClimateTable): ClimateInput {
  const series = (name: keyof ClimateRow) =>
    months.flatMap((row) => (row[name] ? measureIn(monthly[name].unit, row[name]) : []));
  const whole = (values: number[]) => (values.length === MONTHS.length ? values : undefined);
  const faces = <Value>(read: (face: 'north' | 'east' | 'south' | 'west' | 'global') => Value) => ({
    north: read('north'),
    east: read('east'),
    south: read('south'),
    west: read('west'),
    global: read('global'),
  });
  const read = (day: DesignDayId): DesignDay | [] => {
    const row = days[day];
    const figure = (name: Exclude<keyof typeof daily, 'day'>) =>
      row?.[name] ? measureIn(daily[name].unit, row[name]) : NaN;
    return row ? { airC: figure('air'), radiationWM2: faces(figure) } : [];
  };
  return {
    airC: series('air'),
    dewPointC: whole(series('dew')),
    skyC: whole(series('sky')),
    radiationKwhM2: faces(series),
    heatingDays: [read('heating1'), read('heating2')].flat(),
    coolingDays: [read('cooling1'), read('cooling2')].flat(),
  };
}
