import type { Measure } from '../../base/quantity.ts';
import { airtightnessTests, test, testPoints, testSeries } from '../airtightness/fields.ts';
import { addTest } from '../airtightness/new-test.ts';
import type { Draft } from '../draft.ts';
import { readField, type NumberField } from '../fields.ts';
import { listOf, type Project, type Thing, type ThingRef } from '../project.ts';
import { day, dayInstruments, testScope } from './fields.ts';

const NEEDED_OF_THE_DAY = [day.dayDate, day.dayMethod, day.dayIndoorC, day.dayOutdoorC, day.dayElevation];

export interface OnePointTest<Ref extends ThingRef = ThingRef> {
  test: Ref;
  series: Ref;
  point: Ref;
}

export function isDayEntered(building: Thing): boolean {
  return NEEDED_OF_THE_DAY.every(({ key }) => building.values[key] !== undefined);
}

/** Adds a depressurisation with one empty point, under the conditions of the day that the building holds. */
export function addDwellingTest(draft: Draft, building: Thing, dwelling: ThingRef, name: string): OnePointTest {
  const asTyped = ({ key }: NumberField) => building.values[key] as Measure | undefined;
  const added = draft.add(airtightnessTests, {
    name,
    date: readField(building, day.dayDate),
    purpose: 'final',
    tester: readField(building, day.dayTester),
    fan1: readField(building, dayInstruments.dayFan),
    gauge1: readField(building, dayInstruments.dayGauge),
    method: readField(building, day.dayMethod),
    fit: 'unweighted',
    readings: 'flow',
    pressures: 'raw',
    flows: 'nominal',
    elevation: asTyped(day.dayElevation),
  });
  draft.set(added, testScope, { covers: 'dwelling', dwelling: dwelling.id });
  const air = { indoorC: asTyped(day.dayIndoorC), outdoorC: asTyped(day.dayOutdoorC) };
  const series = draft.add(testSeries, { direction: 'depressurisation', ...air }, added);
  return { test: added, series, point: draft.add(testPoints, {}, series) };
}

/** Adds an empty test after ISO 9972, to be filled in the editor. */
export function addFullDwellingTest(draft: Draft, dwelling: ThingRef, name: string): ThingRef {
  const added = addTest(draft, { name });
  draft.set(added, testScope, { covers: 'dwelling', dwelling: dwelling.id });
  return added;
}

export function addZoneTest(draft: Draft, zone: ThingRef, name: string): ThingRef {
  const added = addTest(draft, { name, method: 'resnet-380' });
  draft.set(added, testScope, { covers: 'zone', zone: zone.id });
  return added;
}

/** The parts of a test that fits into one row: one series, one point, and a flow that is typed. */
export function asOnePoint(project: Project, thing: Thing): OnePointTest<Thing> | undefined {
  const [series, ...moreSeries] = listOf(project, testSeries.kind, thing.id);
  if (!series || moreSeries.length > 0 || readField(thing, test.readings) !== 'flow') return undefined;
  const [point, ...morePoints] = listOf(project, testPoints.kind, series.id);
  return point && morePoints.length === 0 ? { test: thing, series, point } : undefined;
}
