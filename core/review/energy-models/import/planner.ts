import { canonicalJson, fingerprint } from '../../../base/fingerprint.ts';
import type { Message, Param } from '../../../base/messages.ts';
import { isSame, measure, measureIn, type Measure, type Quantity } from '../../../base/quantity.ts';
import { convert } from '../../../base/units.ts';
import { setCell, type Change } from '../../changes.ts';
import { checkValue, LONGEST_LINE } from '../../check-value.ts';
import { describeValue } from '../../describe-value.ts';
import { sourceKey, type Field } from '../../fields.ts';
import { within } from '../../lists.ts';
import type { Project, Thing, Value } from '../../project.ts';
import { asLine } from '../build.ts';
import type { Fill } from './fills.ts';
import type { Plan, Row } from './rows.ts';
import { importTexts as texts } from './texts.ts';
import { isTyped, originOf } from './written.ts';

const SIGNIFICANT_DIGITS = 5;
/** Leaves room in a source note for a workbook's cell. */
const LONGEST_SOURCE = LONGEST_LINE - 60;

function measureFor(holder: Field, { value, unit, digits }: Quantity): Measure {
  const own = holder.type === 'number' ? holder.unit : unit;
  const exact = convert(value, unit, own);
  const isLarge = Math.abs(exact) >= 10 ** SIGNIFICANT_DIGITS;
  const rounded = digits !== undefined || isLarge ? exact.toFixed(digits) : exact.toPrecision(SIGNIFICANT_DIGITS);
  return measure(Number(rounded) + 0, own);
}

function storedFor({ field, value }: Fill): Value | undefined {
  if (typeof value === 'object') return measureFor(field, value);
  return typeof value === 'string' ? asLine(value) : value;
}

function agrees(holder: Field, now: Value, next: Value): boolean {
  if (holder.type !== 'number') return canonicalJson(now) === canonicalJson(next);
  return isSame(measureIn(holder.unit, now as Measure), measureIn(holder.unit, next as Measure));
}

/** One cell that differs from the model, with its source note. */
export interface Difference {
  fill: Fill;
  now: Param | undefined;
  next: Param | undefined;
  isTyped: boolean;
  changes: Change[];
}

/** Gathers a plan, cell by cell. */
export class Planner {
  readonly plan: Plan = { rows: [], agreeing: 0, notes: [], identities: new Map() };
  readonly project: Project;
  /** Names the file in source notes. */
  readonly source: string;
  readonly #givenIds = new Set<string>();

  constructor(project: Project, source: string) {
    this.project = project;
    this.source = asLine(source, LONGEST_SOURCE) ?? '?';
  }

  /** Its id follows from the seed, so that two laptops that import one model make one thing. */
  newThing(kind: string, seed: unknown): Thing {
    for (let attempt = 0; ; attempt += 1) {
      const id = `imported-${fingerprint([kind, seed, attempt]).slice(0, 24)}`;
      if (this.project.things.has(id) || this.#givenIds.has(id)) continue;
      this.#givenIds.add(id);
      return { id, kind, values: {} };
    }
  }

  /** Nothing where the two agree, or where the field cannot take the model's value, which is then noted. */
  compare(thing: Thing, fill: Fill, place: Message | undefined): Difference | undefined {
    const { project, plan } = this;
    const { field, result } = fill;
    const [now, next] = [thing.values[field.key], storedFor(fill)];
    // What the model no longer gives goes only if an import wrote it.
    if (next === undefined && (now === undefined || !originOf(project, thing, field.key))) return undefined;
    const problem = next === undefined ? undefined : checkValue(field, next);
    if (problem) {
      plan.notes.push(texts.say('note.refused', { place: within(place, field.label), problem }));
      return undefined;
    }
    if (now !== undefined && next !== undefined && agrees(field, now, next)) {
      plan.agreeing += 1;
      return undefined;
    }
    const changes = [setCell(thing, field.key, next ?? null)];
    const note = asLine([this.source, result?.cell].filter(Boolean).join(', '));
    if (field.sourced) changes.push(setCell(thing, sourceKey(field), next === undefined ? null : (note ?? null)));
    return {
      fill,
      now: now === undefined ? undefined : describeValue(project, field, now),
      next: next === undefined ? undefined : describeValue(project, field, next),
      isTyped: changes.some(({ key }) => isTyped(project, thing, key)),
      changes,
    };
  }

  /** A row for one cell of a thing that exists. */
  offer(thing: Thing, fill: Fill, group: Message, place?: Message): void {
    const difference = this.compare(thing, fill, place);
    if (!difference) return;
    const { now, next, changes } = difference;
    this.add({
      id: `${thing.id} ${fill.field.key}`,
      group,
      label: within(place, fill.field.label),
      state: difference.isTyped ? 'typed' : now === undefined ? 'blank' : 'imported',
      now: now === undefined ? [] : [now],
      next: next === undefined ? [] : [next],
      changes,
      result: fill.result,
      doubt: fill.doubt,
    });
  }

  add(row: Row): void {
    if (!this.plan.rows.some(({ id }) => id === row.id)) this.plan.rows.push(row);
  }
}
