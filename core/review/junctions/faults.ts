import type { Message } from '../../base/messages.ts';
import { baseTexts } from '../../base/texts.ts';
import type { PointMm } from '../../physics/conduction/types.ts';
import { readField, type Field, type ValueOf } from '../fields.ts';
import { labelThing, within } from '../lists.ts';
import type { Project, Target, Thing } from '../project.ts';
import { junctionBoxes, junctionFlanks, junctionLines } from './fields.ts';
import { junctionTexts as texts } from './texts.ts';

/** Something that is missing or wrong in a junction. */
export interface Fault {
  /** Its place within the junction, and what is wrong. */
  text: Message;
  /** What is wrong alone, to show at the field. */
  reason: Message;
  target: Target;
  atMm?: PointMm;
}

export function labelPart(project: Project, thing: Thing): Message | undefined {
  const list = [junctionBoxes, junctionFlanks, junctionLines].find(({ kind }) => kind === thing.kind);
  return list && labelThing(project, list, thing);
}

export function faultAt(project: Project, thing: Thing, part: Field | undefined, reason: Message): Fault {
  const label = labelPart(project, thing);
  const place = part ? within(label, part.label) : label;
  const text = place ? baseTexts.say('at', { place, problem: reason }) : reason;
  return { text, reason, target: { thingId: thing.id, ...(part && { key: part.key }) } };
}

export class Faults {
  readonly all: Fault[] = [];
  readonly #project: Project;

  constructor(project: Project) {
    this.#project = project;
  }

  add(thing: Thing, part: Field | undefined, reason: Message): void {
    this.all.push(faultAt(this.#project, thing, part, reason));
  }

  /** Reads a field, and names it if it is empty. */
  need<F extends Field>(thing: Thing, wanted: F): ValueOf<F> | undefined {
    const value = readField(thing, wanted);
    if (value === undefined) this.add(thing, wanted, texts.say('fault.missing'));
    return value;
  }
}
