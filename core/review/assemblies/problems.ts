import type { Message } from '../../base/messages.ts';
import type { Refusal } from '../../base/refusal.ts';
import { baseTexts } from '../../base/texts.ts';
import { MONTHS } from '../../physics/assembly/climate.ts';
import type { Remark } from '../../physics/assembly/remarks.ts';
import { Facts } from '../facts.ts';
import { readField, type Field, type ValueOf } from '../fields.ts';
import { labelThing, within, type List } from '../lists.ts';
import type { Project, Target, Thing } from '../project.ts';
import { targetId } from '../trace.ts';
import { assemblyLayers, climateMonthId } from './fields.ts';
import { assemblyTexts as texts } from './texts.ts';

/** An input that is missing or refused. */
export interface Problem {
  /** `unsuited`: the input may be right, but the method does not cover such an element. */
  kind: 'missing' | 'refused' | 'unsuited';
  /** Its place within the assembly or the climate: "Mineral wool, Thickness". */
  place: Message;
  /** What is wrong alone, to show at the field. */
  reason: Message;
  /** Both together. */
  text: Message;
  target: Target;
}

/** One method's outcome. It has a result exactly when it has no problems. */
export interface Part<Result> {
  result: Result | undefined;
  problems: Problem[];
  remarks: Remark[];
  /** False while nothing that only this method needs has been typed: its gaps are then no half-finished work. */
  isBegun: boolean;
}

export const heldUp = (problems: Problem[], isBegun = true): Part<never> => ({
  result: undefined,
  problems,
  remarks: [],
  isBegun,
});

export const worked = <Result>(result: Result, remarks: Remark[]): Part<Result> => ({
  result,
  problems: [],
  remarks,
  isBegun: true,
});

export const monthName = (month: number): Message => texts.say('month', { month: String(month) });

const UNSUITED = ['metal', 'bounds', 'thickAir', 'manyBridges'].map((id) => `assembly-physics:refusal.${id}`);

/** Reads the fields that show, and gathers problems, one for each place. */
export class Reader {
  readonly project: Project;
  readonly #byTarget = new Map<string, Problem>();

  constructor(project: Project, known: readonly Problem[] = []) {
    this.project = project;
    for (const problem of known) this.#byTarget.set(targetId(problem.target), problem);
  }

  get problems(): Problem[] {
    return [...this.#byTarget.values()];
  }

  get<F extends Field>(thing: Thing, wanted: F): ValueOf<F> | undefined {
    return new Facts(this.project, undefined, thing).shows(wanted) ? readField(thing, wanted) : undefined;
  }

  /** Names the field if it shows and is empty. */
  need<F extends Field>(thing: Thing, wanted: F): ValueOf<F> | undefined {
    const value = this.get(thing, wanted);
    if (value === undefined && new Facts(this.project, undefined, thing).shows(wanted)) this.add(thing, wanted);
    return value;
  }

  add(
    thing: Thing,
    part: Field | List,
    kind: Problem['kind'] = 'missing',
    reason = texts.say('problem.missing'),
  ): void {
    const isField = 'key' in part;
    const target = isField ? { thingId: thing.id, key: part.key } : { thingId: thing.id, list: part.kind };
    const place = within(this.#label(thing), isField ? part.label : part.title);
    const text = baseTexts.say('at', { place, problem: reason });
    this.#byTarget.set(targetId(target), { kind, place, reason, text, target });
  }

  refuse(thing: Thing, part: Field | List, { reason }: Refusal): void {
    if (reason.id === 'assembly-physics:refusal.needed') this.add(thing, part);
    else this.add(thing, part, UNSUITED.includes(reason.id) ? 'unsuited' : 'refused', reason);
  }

  #label(thing: Thing): Message | undefined {
    if (thing.kind === assemblyLayers.kind) return labelThing(this.project, assemblyLayers, thing);
    const month = MONTHS.find((one) => climateMonthId(one) === thing.id);
    return month && monthName(month);
  }
}
