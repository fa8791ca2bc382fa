import type { Message, Param } from '../base/messages.ts';
import type { Facts } from './facts.ts';
import { describeValue } from './describe-value.ts';
import { readField, sourceKey, type Field, type Fields, type ValueOf } from './fields.ts';
import { labelThing, within, type List } from './lists.ts';
import type { Target, Thing } from './project.ts';
import type { MissingInput, Note, NoteKind, Step, UsedInput } from './result.ts';
import { reviewTexts as texts } from './texts.ts';

type Values<Wanted extends Fields> = { [Name in keyof Wanted]: ValueOf<Wanted[Name]> };

interface Recorded {
  inputs: Map<string, UsedInput>;
  missing: Map<string, MissingInput>;
  steps: Step[];
  notes: Note[];
  /** Set where only the verdict is wanted, as for each of a thousand rows. Inputs then go unrecorded. */
  isQuiet?: boolean;
}

export function targetId({ thingId, key, list }: Target): string {
  return `${thingId} ${key ?? ''} ${list ?? ''}`;
}

/** A rule's way into the project. It records what the rule read, lacked and worked out. */
export class Trace {
  /** Reads without recording. */
  readonly facts: Facts;
  readonly record: Recorded;
  readonly #list: List | undefined;
  readonly #name: Message | undefined;

  /** `name` is for a listed thing whose own name is not enough. */
  constructor(facts: Facts, list?: List, record?: Recorded, name?: Message) {
    this.facts = facts;
    this.#list = list;
    this.#name = name;
    this.record = record ?? { inputs: new Map(), missing: new Map(), steps: [], notes: [] };
  }

  static quiet(facts: Facts): Trace {
    return new Trace(facts, undefined, { inputs: new Map(), missing: new Map(), steps: [], notes: [], isQuiet: true });
  }

  /** The same trace, reading from one listed thing. */
  at(list: List, thing: Thing): Trace {
    return new Trace(this.facts.at(thing), list, this.record);
  }

  /** A field that the rule can do without. */
  optional<F extends Field>(wanted: F): ValueOf<F> | undefined {
    const holder = this.facts.holder(wanted.on);
    const stored = holder?.values[wanted.key];
    if (!holder || stored === undefined) return undefined;
    if (this.record.isQuiet) return readField(holder, wanted);
    const target = { thingId: holder.id, key: wanted.key };
    const source = holder.values[sourceKey(wanted)] as string | undefined;
    const input = {
      label: this.#label(wanted, holder),
      value: describeValue(this.facts.project, wanted, stored),
      source,
      target,
    };
    this.record.inputs.set(targetId(target), input);
    return readField(holder, wanted);
  }

  /** A field that the rule cannot pass without. */
  need<F extends Field>(wanted: F): ValueOf<F> | undefined {
    const value = this.optional(wanted);
    if (value !== undefined) return value;
    const holder = this.facts.holder(wanted.on);
    if (!holder) throw new Error(`${wanted.key} is read outside any ${wanted.on}`);
    this.lack(this.#label(wanted, holder), { thingId: holder.id, key: wanted.key });
    return undefined;
  }

  /** All of these, or nothing; every one that is missing is named. */
  needAll<Wanted extends Fields>(wanted: Wanted): Values<Wanted> | undefined {
    const entries = Object.entries(wanted).map(([name, one]) => [name, this.need(one)] as const);
    return entries.every(([, value]) => value !== undefined)
      ? (Object.fromEntries(entries) as Values<Wanted>)
      : undefined;
  }

  /** One field of every thing in a list that may not be empty. However long the list, a gap makes one line. */
  needEach<F extends Field>(list: List, wanted: F): ValueOf<F>[] | undefined {
    const things = this.needList(list);
    const values = things.flatMap((thing) => readField(thing, wanted) ?? []) as ValueOf<F>[];
    const first = things.find((thing) => thing.values[wanted.key] === undefined);
    if (!first) return things.length > 0 ? values : undefined;
    const count = things.length - values.length;
    const label =
      count === 1
        ? within(labelThing(this.facts.project, list, first), wanted.label)
        : texts.say('missing.inSeveral', { field: wanted.label, list: list.title, count, total: things.length });
    this.lack(label, { thingId: first.id, key: wanted.key });
    return undefined;
  }

  /** A list that may not be empty. */
  needList(list: List): readonly Thing[] {
    const things = this.facts.list(list);
    const parent = this.facts.holder(list.parent);
    if (things.length === 0 && parent) this.lack(list.title, { thingId: parent.id, list: list.kind });
    return things;
  }

  /** Names something else that is missing. The rule can then no longer pass. */
  lack(label: Message, target: Target): void {
    this.record.missing.set(targetId(target), { label, target });
  }

  /** Names something that the rule read by other means, such as a whole test. */
  use(label: Message, value: Param, target: Target): void {
    this.record.inputs.set(targetId(target), { label, value, target });
  }

  step(label: Message, value: Param, origin: Step['origin'] = 'computed'): void {
    this.record.steps.push({ label, value, origin });
  }

  note(kind: NoteKind, text: Message): void {
    this.record.notes.push({ kind, text });
  }

  #label(wanted: Field, holder: Thing): Message {
    const list = this.#list;
    return list?.kind === holder.kind
      ? within(this.#name ?? labelThing(this.facts.project, list, holder), wanted.label)
      : wanted.label;
  }
}
