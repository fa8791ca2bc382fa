import type { Message } from '../../base/messages.ts';
import { FAN_RINGS, findRing } from '../../physics/airtightness/fans.ts';
import { point, series, test, testPoints, testSeries } from '../../review/airtightness/fields.ts';
import { addTest } from '../../review/airtightness/new-test.ts';
import { typedPoints } from '../../review/airtightness/read-test.ts';
import { removeThing } from '../../review/changes.ts';
import type { Draft, Entries } from '../../review/draft.ts';
import { readField } from '../../review/fields.ts';
import { listOf, type Project, type Thing, type ThingRef } from '../../review/project.ts';
import { readingsTexts as texts } from './texts.ts';
import type { ImportedTest } from './types.ts';

const isEmpty = (project: Project, one: Thing) => typedPoints(project, one).length === 0;

/** What a test must say about itself for these readings to be read rightly. */
function kindOf({ series: all, fan, pressures, flows }: ImportedTest): Entries<typeof test> {
  if (all.length === 0) return {};
  const raw = { pressures: pressures ?? 'raw' } as const;
  if (all[0]?.points[0]?.fanPa) return { ...raw, readings: 'fan-pressure', fan: fan ?? null } as const;
  return { ...raw, readings: 'flow', flows: flows ?? 'nominal' } as const;
}

export function hasReadings(project: Project, thing: Thing): boolean {
  return listOf(project, testSeries.kind, thing.id).some((one) => !isEmpty(project, one));
}

/** Why the readings cannot join those that a test already has, if they cannot. */
export function whyNotInto(project: Project, thing: Thing, imported: ImportedTest): Message | undefined {
  const kind = kindOf(imported);
  const differs = (['readings', 'fan', 'pressures', 'flows'] as const).some((name) => {
    const wanted = kind[name];
    return wanted !== undefined && wanted !== (readField(thing, test[name]) ?? null);
  });
  return differs && hasReadings(project, thing) ? texts.say('refuse.otherKind') : undefined;
}

/** Each series fills an empty one of its direction, or else is added. No reading is ever replaced. */
function addSeries(draft: Draft, holder: ThingRef, { series: all, fan }: ImportedTest): Thing[] {
  const { project } = draft;
  const empty = listOf(project, testSeries.kind, holder.id).filter((one) => isEmpty(project, one));
  for (const { points, test: _name, ...conditions } of all) {
    const at = empty.findIndex((one) => readField(one, series.direction) === conditions.direction);
    const [reused] = at < 0 ? [] : empty.splice(at, 1);
    const target = reused ?? draft.add(testSeries, {}, holder);
    draft.changes.push(...listOf(project, testPoints.kind, target.id).map(removeThing));
    draft.set(target, series, conditions);
    for (const { line: _line, ring, ...reading } of points) {
      const known = fan && ring !== undefined ? findRing(FAN_RINGS[fan], ring)?.name : undefined;
      draft.set(draft.add(testPoints, {}, target), point, { ...reading, ring: known ?? ring });
    }
  }
  return empty;
}

export function importAsNewTest(draft: Draft, imported: ImportedTest, name: string | undefined): ThingRef {
  const { method, date, volume, reportedQ50, reportedN50 } = imported;
  const added = addTest(draft, { name, method, date, volume, reportedQ50, reportedN50, ...kindOf(imported) });
  const unused = addSeries(draft, added, imported);
  if (imported.series.length > 0) draft.changes.push(...unused.map(removeThing));
  return added;
}

/** The test keeps its method, and a date or volume that it already has. Ask `whyNotInto` first. */
export function importIntoTest(draft: Draft, imported: ImportedTest, thing: Thing): ThingRef {
  const { reportedQ50, reportedN50 } = imported;
  const date = readField(thing, test.date) === undefined ? imported.date : undefined;
  const volume = readField(thing, test.volume) === undefined ? imported.volume : undefined;
  draft.set(thing, test, { date, volume, reportedQ50, reportedN50, ...kindOf(imported) });
  addSeries(draft, thing, imported);
  return thing;
}
