import type { Draft, Entries } from '../draft.ts';
import type { ThingRef } from '../project.ts';
import { airtightnessTests, testSeries, type test } from './fields.ts';
import { usualSeries } from './shape.ts';

/** Stored with the test, so that a later change of default never changes a result. */
const DEFAULTS: Entries<typeof test> = {
  purpose: 'final',
  method: 'iso-9972',
  fit: 'unweighted',
  readings: 'flow',
  pressures: 'raw',
  flows: 'nominal',
};

/** Adds a test with its method's usual series, empty: for most, a depressurisation and then a pressurisation. */
export function addTest(draft: Draft, entries: Entries<typeof test> = {}): ThingRef {
  const given = Object.entries<unknown>(entries).filter(([, entry]) => entry !== undefined);
  const added = draft.add(airtightnessTests, { ...DEFAULTS, ...Object.fromEntries(given) });
  for (const direction of usualSeries(entries.method ?? undefined)) draft.add(testSeries, { direction }, added);
  return added;
}
