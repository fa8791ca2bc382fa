import type { Message } from '../../base/messages.ts';
import { baseTexts } from '../../base/texts.ts';
import type { Remark } from '../../physics/assembly/remarks.ts';
import type { Problem } from '../assemblies/problems.ts';
import { assemblyTexts } from '../assemblies/texts.ts';
import { Facts } from '../facts.ts';
import { readField, type Field, type NumberField, type ValueOf } from '../fields.ts';
import { labelThing, within, type List } from '../lists.ts';
import { listOf, parentOf, type Project, type Thing } from '../project.ts';
import { targetId } from '../trace.ts';
import { INNER_LISTS, rooms, type Reference } from './fields.ts';
import { hourlyModelTexts as texts } from './texts.ts';

/** Reads one model's fields that show, and gathers its gaps, one for each place. A missing figure reads as NaN. */
export class ModelReader {
  readonly project: Project;
  readonly model: Thing;
  readonly remarks: Remark[] = [];
  readonly #gaps = new Map<string, Problem>();

  constructor(project: Project, model: Thing) {
    this.project = project;
    this.model = model;
  }

  get gaps(): Problem[] {
    return [...this.#gaps.values()];
  }

  rows(list: List, parent = this.model): readonly Thing[] {
    return listOf(this.project, list.kind, parent.id);
  }

  shows(thing: Thing, wanted: Field): boolean {
    return new Facts(this.project, undefined, thing).shows(wanted);
  }

  get<F extends Field>(thing: Thing, wanted: F): ValueOf<F> | undefined {
    return this.shows(thing, wanted) ? readField(thing, wanted) : undefined;
  }

  need<F extends Field>(thing: Thing, wanted: F): ValueOf<F> | undefined {
    const value = this.get(thing, wanted);
    if (value === undefined && this.shows(thing, wanted)) this.add(thing, wanted);
    return value;
  }

  figure(thing: Thing, wanted: NumberField): number {
    return this.need(thing, wanted) ?? NaN;
  }

  /** The thing that a reference names. One that has been removed is a gap even where the field may be empty. */
  follow(thing: Thing, reference: Reference, how: 'get' | 'need' = 'need'): Thing | undefined {
    const id = this[how](thing, reference);
    if (id === undefined) return undefined;
    const found = new Facts(this.project, undefined, thing).list(reference.list()).find((one) => one.id === id);
    if (!found) this.refuse(thing, reference, texts.say('problem.removed'));
    return found;
  }

  /** A place in the input's rooms, or −1. */
  roomIndex(thing: Thing, reference: Reference): number {
    const found = this.follow(thing, reference);
    return found ? this.rows(rooms).indexOf(found) : -1;
  }

  /** "Night, Period 2". The model itself needs no label. */
  label(thing: Thing | undefined): Message | undefined {
    const list = INNER_LISTS.find(({ kind }) => kind === thing?.kind);
    return thing && list && within(this.label(parentOf(this.project, thing)), labelThing(this.project, list, thing));
  }

  add(
    thing: Thing,
    part: Field | List,
    reason = assemblyTexts.say('problem.missing'),
    kind: Problem['kind'] = 'missing',
  ): void {
    const isField = 'key' in part;
    const target = isField ? { thingId: thing.id, key: part.key } : { thingId: thing.id, list: part.kind };
    this.#keep({ kind, reason, target, place: within(this.label(thing), isField ? part.label : part.title) });
  }

  refuse(thing: Thing, part: Field | List, reason: Message): void {
    this.add(thing, part, reason, 'refused');
  }

  /** Takes over what an assembly or a glazing lacks. */
  adopt(owner: Message, problems: readonly Omit<Problem, 'text'>[]): void {
    for (const problem of problems) this.#keep({ ...problem, place: within(owner, problem.place) });
  }

  remark(kind: Remark['kind'], text: Message): void {
    this.remarks.push({ kind, text });
  }

  #keep(gap: Omit<Problem, 'text'>): void {
    const text = baseTexts.say('at', { place: gap.place, problem: gap.reason });
    if (!this.#gaps.has(targetId(gap.target))) this.#gaps.set(targetId(gap.target), { ...gap, text });
  }
}

/** Reads each thing once, however many others name it. */
export function once<Result>(read: (thing: Thing) => Result): (thing: Thing) => Result {
  const known = new Map<Thing, { result: Result }>();
  return (thing) => {
    const entry = known.get(thing) ?? { result: read(thing) };
    known.set(thing, entry);
    return entry.result;
  };
}
