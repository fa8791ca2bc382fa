import type { Message } from '../../base/messages.ts';
import { baseTexts } from '../../base/texts.ts';
import { readField, type Field, type ValueOf } from '../fields.ts';
import { labelThing, within, type List } from '../lists.ts';
import { listOf, parentOf, type Project, type Target, type Thing } from '../project.ts';
import { reviewTexts } from '../texts.ts';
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

/** "Depressurisation", or "Depressurisation 2" among several runs, or else "Series 2". */
export function labelSeries(project: Project, thing: Thing): Message {
  const direction = readField(thing, series.direction);
  const kind = direction && series.direction.optionLabels[direction];
  if (!kind) return labelThing(project, testSeries, thing);
  const runs = listOf(project, testSeries.kind, parentOf(project, thing)?.id).filter(
    (one) => readField(one, series.direction) === direction,
  );
  return runs.length > 1 ? reviewTexts.say('thing.numbered', { kind, number: runs.indexOf(thing) + 1 }) : kind;
}

export function labelWithinTest(project: Project, thing: Thing | undefined): Message | undefined {
  if (thing?.kind === testSeries.kind) return labelSeries(project, thing);
  if (thing?.kind !== testPoints.kind) return undefined;
  return within(labelWithinTest(project, parentOf(project, thing)), labelThing(project, testPoints, thing));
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
