import type { Facts } from '../../../review/facts.ts';
import type { Field } from '../../../review/fields.ts';
import type { Thing } from '../../../review/project.ts';
import type { Trace } from '../../../review/trace.ts';
import type { DataSetName } from './names.ts';

type Reference = Extract<Field, { type: 'reference' }>;

export const ownSetOf = (facts: Facts, reference: Reference): Thing | undefined =>
  facts.list(reference.list()).find(({ id }) => id === facts.get(reference));

/** The trace at the project's own set that is in use. One that was removed is missing, and nothing stands in for it. */
export function needOwnSet(trace: Trace, reference: Reference): Trace | undefined {
  if (trace.need(reference) === undefined) return undefined;
  const set = ownSetOf(trace.facts, reference);
  if (set) return trace.at(reference.list(), set);
  trace.lack(reference.label, { thingId: reference.on, key: reference.key });
  return undefined;
}

/** Once, however many zones ask. */
export function traceDataSet(trace: Trace, { label, name, note }: DataSetName): void {
  if (trace.record.steps.some((step) => step.label.id === label.id)) return;
  trace.step(label, name);
  if (note) trace.note(note.kind, note.text);
}
