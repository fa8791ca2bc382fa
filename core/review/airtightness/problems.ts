import type { Message } from '../../base/messages.ts';
import { Refusal } from '../../base/refusal.ts';
import { baseTexts } from '../../base/texts.ts';
import { readField, type Field, type ValueOf } from '../fields.ts';
import { labelThing, within, type List } from '../lists.ts';
import { parentOf, type Project, type Target, type Thing } from '../project.ts';
import { targetId } from '../trace.ts';
import { series, testPoints, testSeries } from './fields.ts';
import { airtightnessTexts as texts } from './texts.ts';

/** An input that is missing or impossible. */
export interface Problem {
  /** Its place within the test, and what is wrong. */
  text: Message;
  /** What is wrong alone, to show at the field. */
  reason: Message;
  target: Target;
}

/** "Depressurisation", or else "Series 2". */
export function labelSeries(project: Project, thing: Thing): Message {
  const direction = readField(thing, series.direction);
  return (direction && series.direction.optionLabels[direction]) ?? labelThing(project, testSeries, thing);
}

function labelWithinTest(project: Project, thing: Thing | undefined): Message | undefined {
  if (thing?.kind === testSeries.kind) return labelSeries(project, thing);
  if (thing?.kind !== testPoints.kind) return undefined;
  return within(labelWithinTest(project, parentOf(project, thing)), labelThing(project, testPoints, thing));
}

/** The result, or the refusal in its place. */
export function attempt<Result>(work: () => Result): Result | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Gathers a test's problems, one for each place. */
export class Problems {
  readonly #project: Project;
  readonly #byTarget = new Map<string, Problem>();

  constructor(project: Project) {
    this.#project = project;
  }

  get all(): Problem[] {
    return [...this.#byTarget.values()];
  }

  add(thing: Thing, part: Field | List, reason: Message = texts.say('problem.missing')): void {
    const isField = 'key' in part;
    const target = isField ? { thingId: thing.id, key: part.key } : { thingId: thing.id, list: part.kind };
    const place = within(labelWithinTest(this.#project, thing), isField ? part.label : part.title);
    this.#byTarget.set(targetId(target), { text: baseTexts.say('at', { place, problem: reason }), reason, target });
  }

  /** Reads a field, and names it if it is empty. */
  need<F extends Field>(thing: Thing, wanted: F): ValueOf<F> | undefined {
    const value = readField(thing, wanted);
    if (value === undefined) this.add(thing, wanted);
    return value;
  }
}
