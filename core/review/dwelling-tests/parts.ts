import { airtightnessTests, test } from '../airtightness/fields.ts';
import { dwellings } from '../building.ts';
import { readField } from '../fields.ts';
import { listOf, type Project, type Thing } from '../project.ts';
import { coverageOf, testScope, zones } from './fields.ts';

export const PART_LISTS = { dwelling: dwellings, zone: zones };
export type PartKind = keyof typeof PART_LISTS;

/** A test without a date may be the latest. */
const UNDATED = '9999';

export interface PartTests {
  /** By date, and within a day as entered. */
  inOrder: { part: Thing; test: Thing }[];
  /** Tests that name no dwelling or zone, or one that has been removed. */
  strays: Thing[];
}

export const isInterim = (thing: Thing) => readField(thing, test.purpose) === 'interim';

function byDate(a: Thing, b: Thing): number {
  const first = readField(a, test.date) ?? UNDATED;
  const second = readField(b, test.date) ?? UNDATED;
  return Number(first > second) - Number(first < second);
}

export function testsOfParts(project: Project, kind: PartKind): PartTests {
  const tests = listOf(project, airtightnessTests.kind).filter((thing) => coverageOf(thing) === kind);
  const parts = new Map(listOf(project, kind).map((part) => [part.id, part]));
  const found: PartTests = { inOrder: [], strays: [] };
  for (const thing of tests.sort(byDate)) {
    const part = parts.get(readField(thing, testScope[kind]) ?? '');
    if (part) found.inOrder.push({ part, test: thing });
    else found.strays.push(thing);
  }
  return found;
}

/** Each part's tests, oldest first, by the part's id. */
export function groupByPart<Entry extends { part: Thing }>(entries: readonly Entry[]): Map<string, Entry[]> {
  return Map.groupBy(entries, ({ part }) => part.id);
}
