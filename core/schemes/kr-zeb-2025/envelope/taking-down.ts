import type { Message } from '../../../base/messages.ts';
import { quantity } from '../../../base/quantity.ts';
import { Refusal } from '../../../base/refusal.ts';
import { baseTexts, verbatim } from '../../../base/texts.ts';
import type { Unit } from '../../../base/units.ts';
import { within } from '../../../review/lists.ts';
import type { NoteKind, Step } from '../../../review/result.ts';
import type { Steps } from '../../../review/working.ts';
import { stepTexts as texts, type StepKey } from './steps.texts.ts';

/** Steps under the name of one of several things. Callers write `log?.add(…)`, which costs nothing without steps. */
export class Log {
  readonly steps: Steps;
  readonly #owner: Message | undefined;

  constructor(steps: Steps, owner?: Message) {
    this.steps = steps;
    this.#owner = owner;
  }

  label(key: StepKey): Message {
    return within(this.#owner, texts.say(key));
  }

  add(key: StepKey, value: number, unit: Unit, origin?: Step['origin'], digits?: number): void {
    this.steps.add(this.label(key), quantity(value, unit, digits), origin);
  }

  note(kind: NoteKind, key: StepKey): void {
    this.steps.note(kind, texts.say(key));
  }
}

type Numbered = 'surface' | 'window' | 'layer' | 'mass' | 'glazing';

/** `index` counts from 0. */
export const nameOf = (kind: Numbered, index: number, name?: string): Message =>
  name === undefined ? texts.say(kind, { number: index + 1 }) : verbatim(name);

export const logOf = (steps: Steps | undefined, owner?: Message): Log | undefined => steps && new Log(steps, owner);

export const refusal = (key: StepKey, name?: string): Refusal =>
  new Refusal(name === undefined ? texts.say(key) : baseTexts.say('at', { place: name, problem: texts.say(key) }));
