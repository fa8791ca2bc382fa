import { JIS_RUNS } from '../../physics/airtightness/jis.ts';
import { DIRECTIONS, type Direction, type MethodId } from '../../physics/airtightness/types.ts';
import { removeThing } from '../changes.ts';
import type { Draft } from '../draft.ts';
import { readField } from '../fields.ts';
import { listOf, type ThingRef } from '../project.ts';
import { series, testSeries } from './fields.ts';
import { typedPoints } from './read-test.ts';

export function usualSeries(method: MethodId | undefined): readonly Direction[] {
  if (method === 'jis-a-2201') return Array.from({ length: JIS_RUNS }, () => 'depressurisation');
  return method === 'resnet-380-single' || method === 'resnet-chapter-8' ? ['depressurisation'] : DIRECTIONS;
}

/** Gives a test the series that a method usually has. A series with anything typed in it is always kept. */
export function shapeSeries(draft: Draft, testThing: ThingRef, method: MethodId): void {
  const { project } = draft;
  const wanted = [...usualSeries(method)];
  const entries = Object.values(series).filter((field) => field !== series.direction);
  const existing = listOf(project, testSeries.kind, testThing.id);
  const typed = existing.filter(
    (one) => typedPoints(project, one).length > 0 || entries.some(({ key }) => key in one.values),
  );
  const isSingle = wanted.length === 1;
  for (const one of [...typed, ...existing.filter((other) => !typed.includes(other))]) {
    const at = wanted.findIndex((way) => way === readField(one, series.direction) || (isSingle && typed.includes(one)));
    if (at >= 0) wanted.splice(at, 1);
    else if (!typed.includes(one)) draft.changes.push(removeThing(one));
  }
  for (const direction of wanted) draft.add(testSeries, { direction }, testThing);
}
