import type { Message, Param } from '../base/messages.ts';
import type { Unit } from '../base/units.ts';
import type { Facts } from './facts.ts';
import type { MissingInput, Note, NoteKind, Step } from './result.ts';
import { Trace } from './trace.ts';

/** A figure for each month, from January. */
export interface MonthlyStep {
  label: Message;
  unit: Unit;
  values: readonly number[];
  digits?: number | undefined;
  /** Left out where months do not add up, as temperatures do not. */
  year?: number | undefined;
}

/** Takes down how a pure method came by its result. */
export class Steps {
  readonly figures: Step[] = [];
  readonly months: MonthlyStep[] = [];
  readonly notes: Note[] = [];

  add(label: Message, value: Param, origin: Step['origin'] = 'computed'): void {
    this.figures.push({ label, value, origin });
  }

  /** For amounts, such as energy and hours, which the year sums. */
  sums(label: Message, unit: Unit, values: readonly number[], digits?: number): void {
    this.months.push({ label, unit, values, digits, year: values.reduce((sum, value) => sum + value, 0) });
  }

  /** For states, such as temperatures and ratios. */
  levels(label: Message, unit: Unit, values: readonly number[], digits?: number): void {
    this.months.push({ label, unit, values, digits });
  }

  /** A note that is given twice stands once. */
  note(kind: NoteKind, text: Message): void {
    const isSame = (note: Note) => JSON.stringify(note.text) === JSON.stringify(text);
    if (!this.notes.some(isSame)) this.notes.push({ kind, text });
  }
}

/** A calculation that judges nothing. It is worked only when its page is shown or printed, so it may be long. */
export interface Working {
  title: Message;
  citation?: Message | undefined;
  figures: readonly Step[];
  months: readonly MonthlyStep[];
  missing: readonly MissingInput[];
  notes: readonly Note[];
}

export function workOut(
  facts: Facts,
  heading: Pick<Working, 'title' | 'citation'>,
  work: (trace: Trace, steps: Steps) => unknown,
): Working {
  const [trace, steps] = [Trace.quiet(facts), new Steps()];
  work(trace, steps);
  const { record } = trace;
  for (const { kind, text } of record.notes) steps.note(kind, text);
  const { figures, months, notes } = steps;
  // Reading and working out may both name a data set.
  const worked = new Set(figures.map(({ label, value }) => JSON.stringify([label, value])));
  const read = record.steps.filter(({ label, value }) => !worked.has(JSON.stringify([label, value])));
  return { ...heading, figures: [...read, ...figures], months, notes, missing: [...record.missing.values()] };
}
