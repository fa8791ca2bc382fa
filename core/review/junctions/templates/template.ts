import type { Message } from '../../../base/messages.ts';
import type { Entries } from '../../draft.ts';
import { readField, type Field, type NumberField } from '../../fields.ts';
import type { Project, Thing } from '../../project.ts';
import type { BoxShape } from '../boxes.ts';
import { readElement, type Element } from '../elements.ts';
import { Faults } from '../faults.ts';
import { junction, type flank, type View } from '../fields.ts';
import { junctionTexts as texts } from '../texts.ts';

type Reference = Field & { type: 'reference' };

/** Names that a template gives are stored, and so are worded once, in the language of whoever draws it. */
export type SketchBox = BoxShape & { title?: Message };
export type SketchFlank = Entries<typeof flank> & { title?: Message };

export interface Sketch {
  boxes: SketchBox[];
  flanks: SketchFlank[];
}

export interface Template {
  view: View;
  /** Its parameters, in the order to ask for them. */
  fields: readonly Field[];
  /** Typed in for a start, to be checked and overwritten. */
  starts?: Entries<typeof junction>;
  /** What it simplifies. */
  note?: Message;
  /** Gives nothing if it has named a fault. */
  draw(inputs: Inputs): Sketch | undefined;
}

/** A template's way into the project. It records what was read, which is what can go out of date. */
export class Inputs {
  readonly faults: Faults;
  readonly elements: Element[] = [];
  readonly read: Record<string, unknown> = {};
  readonly #project: Project;
  readonly #thing: Thing;

  constructor(project: Project, thing: Thing) {
    this.#project = project;
    this.#thing = thing;
    this.faults = new Faults(project);
  }

  has(wanted: Field): boolean {
    return this.#thing.values[wanted.key] !== undefined;
  }

  optional(wanted: NumberField): number | undefined {
    return (this.read[wanted.key] = readField(this.#thing, wanted));
  }

  /** All of these, or nothing; every one that is missing is named. */
  need<Name extends string>(wanted: Record<Name, NumberField>): Record<Name, number> | undefined {
    const entries = Object.entries<NumberField>(wanted).map(([name, one]) => {
      this.faults.need(this.#thing, one);
      return [name, this.optional(one)] as const;
    });
    const isWhole = entries.every(([, value]) => value !== undefined);
    return isWhole ? (Object.fromEntries(entries) as Record<Name, number>) : undefined;
  }

  element(wanted: Reference, against: 'air' | 'soil' = 'air'): Element | undefined {
    const element = readElement(this.#project, this.#thing, wanted, this.faults);
    if (!element) return undefined;
    const { assemblyId, label, slices, beyond } = element;
    const isUnfit = beyond === 'room' || (beyond === 'soil') !== (against === 'soil');
    const key = against === 'soil' ? 'template.notOnGround' : 'template.notOutdoors';
    if (this.refusesIf(isUnfit, wanted, texts.say(key, { name: label }))) return undefined;
    this.elements.push(element);
    // Renaming a layer changes no figure.
    this.read[wanted.key] = [assemblyId, beyond, slices.map((slice) => ({ ...slice, name: undefined }))];
    return element;
  }

  /** By default far enough for ISO 10211, and in 2-D for the 2 m that the Passive House Institute asks to see. */
  legMm(thicknessesMm: readonly number[], leastMm = 2000): number {
    return this.optional(junction.legMm) ?? Math.max(leastMm, Math.ceil(3 * Math.max(...thicknessesMm)));
  }

  refusesIf(isWrong: boolean, wanted: Field, reason: Message): boolean {
    if (isWrong) this.faults.add(this.#thing, wanted, reason);
    return isWrong;
  }
}
