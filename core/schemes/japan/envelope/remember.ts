import type { Facts } from '../../../review/facts.ts';
import type { Project, Thing } from '../../../review/project.ts';
import { Trace } from '../../../review/trace.ts';

const MOST_GAPS = 5;

/** What a quiet reading gave, with its gaps and notes. */
export interface Reading<Value> {
  value: Value | undefined;
  record: Trace['record'];
}

export function readQuietly<Value>(facts: Facts, read: (trace: Trace) => Value | undefined): Reading<Value> {
  const trace = Trace.quiet(facts);
  const value = read(trace);
  return { value: trace.record.missing.size > 0 ? undefined : value, record: trace.record };
}

/** Passes a reading's notes on, each once, and its first gaps. */
export function replay(trace: Trace, { missing, notes }: Trace['record']): void {
  for (const { label, target } of [...missing.values()].slice(0, MOST_GAPS)) trace.lack(label, target);
  for (const { kind, text } of notes) {
    if (!trace.record.notes.some((note) => note.text.id === text.id)) trace.note(kind, text);
  }
}

/** Keeps a thing's reading until an edit replaces one of the things or values that it rests on. */
export function remember<Value>(
  restsOn: (facts: Facts) => readonly unknown[],
  read: (facts: Facts) => Value,
): (facts: Facts, thing: Thing) => Value {
  const known = new WeakMap<Thing, { project: WeakRef<Project>; basis: readonly unknown[]; value: Value }>();
  return (facts, thing) => {
    const last = known.get(thing);
    if (last?.project.deref() === facts.project) return last.value;
    const here = facts.at(thing);
    const basis = restsOn(here);
    const holds = last?.basis.length === basis.length && basis.every((one, at) => one === last.basis[at]);
    const value = holds ? last.value : read(here);
    known.set(thing, { project: new WeakRef(facts.project), basis, value });
    return value;
  };
}
