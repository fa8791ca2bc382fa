// What the envelope's readers share. Each gives nothing exactly when it has named a gap.

import type { Message } from '../../../base/messages.ts';
import { Refusal } from '../../../base/refusal.ts';
import type { Field, Fields, ValueOf } from '../../../review/fields.ts';
import { labelThing, within, type List } from '../../../review/lists.ts';
import { isPresent, type Thing } from '../../../review/project.ts';
import type { Trace } from '../../../review/trace.ts';

/** A value that was typed before its field was hidden does not count. */
export const shown = <F extends Field>(trace: Trace, wanted: F): ValueOf<F> | undefined =>
  trace.facts.shows(wanted) ? trace.optional(wanted) : undefined;

/** Fields that stand or fall together: null where all are empty. */
export function allOrNone<Wanted extends Fields>(trace: Trace, wanted: Wanted) {
  return Object.values(wanted).some((one) => shown(trace, one) !== undefined) ? trace.needAll(wanted) : null;
}

/** A choice whose option `typed` stands for a number beside it. */
export function needChoiceOr<F extends Field>(trace: Trace, choice: F, typed: Field & { type: 'number' }) {
  const chosen = trace.need(choice);
  return chosen === 'typed' ? trace.need(typed) : (chosen as Exclude<ValueOf<F>, 'typed'> | undefined);
}

/** Reads every one, so that all gaps are named at once. */
export function needEvery<Read>(
  trace: Trace,
  list: List,
  things: readonly Thing[],
  read: (at: Trace) => Read | undefined,
) {
  const all = things.map((thing) => read(trace.at(list, thing)));
  return all.every((one) => one !== undefined) ? all : undefined;
}

/** Names what is wrong with a field of the listed thing at which the trace stands. */
export function lackAt(trace: Trace, list: List, wanted: Field, problem: Message = wanted.label): void {
  const thing = trace.facts.holder(list.kind);
  if (thing)
    trace.lack(within(labelThing(trace.facts.project, list, thing), problem), { thingId: thing.id, key: wanted.key });
}

/** Whether a method takes what was read. If not, its reason is the gap. */
export function isTaken(trace: Trace, list: List, wanted: Field, attempt: () => unknown): boolean {
  try {
    attempt();
    return true;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    lackAt(trace, list, wanted, error.reason);
    return false;
  }
}

/** Reads what a reference of a thing in `from` names. One to a removed thing is a gap. */
export function follow<Read>(
  trace: Trace,
  from: List,
  reference: Field & { type: 'reference' },
  read: (at: Trace) => Read | undefined,
) {
  const id = trace.need(reference);
  if (id === undefined) return undefined;
  const { project } = trace.facts;
  const [list, thing] = [reference.list(), project.things.get(id)];
  if (thing?.kind === list.kind && isPresent(project, thing)) return read(trace.at(list, thing));
  lackAt(trace, from, reference);
  return undefined;
}

/** Many surfaces name the same construction, which one trace then reads once. */
export function once<Read>(read: (at: Trace) => Read): (at: Trace) => Read {
  const byRecord = new WeakMap<object, Map<Thing | undefined, Read>>();
  return (at) => {
    const known = byRecord.get(at.record) ?? new Map<Thing | undefined, Read>();
    byRecord.set(at.record, known);
    if (!known.has(at.facts.thing)) known.set(at.facts.thing, read(at));
    return known.get(at.facts.thing) as Read;
  };
}
