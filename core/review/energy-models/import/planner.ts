import { fingerprint } from '../../../base/fingerprint.ts';
import type { Message, Param } from '../../../base/messages.ts';
import { measure, measureIn, type Measure } from '../../../base/quantity.ts';
import { convert, unitIn } from '../../../base/units.ts';
import { setCell, type Change } from '../../changes.ts';
import { checkValue, LONGEST_LINE } from '../../check-value.ts';
import { describeValue } from '../../describe-value.ts';
import { sourceKey } from '../../fields.ts';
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

/** Whole units are never rounded away. */
function round(exact: number, { significantDigits = SIGNIFICANT_DIGITS }: Fill): number {
  return Math.abs(exact) >= 10 ** significantDigits ? Math.round(exact) : Number(exact.toPrecision(significantDigits));
}

/** A file saved in SI keeps its round figures. */
function storedFor(fill: Fill, isSi: boolean): Value | undefined {
  const { field, value } = fill;
  if (typeof value !== 'object') return typeof value === 'string' ? asLine(value) : value;
  const own = field.type === 'number' ? field.unit : value.unit;
  const unit = isSi ? unitIn('si', own) : own;
  return measure(round(convert(value.value, value.unit, unit), fill), unit);
}

function agrees(fill: Fill, now: Value, next: Value): boolean {
  if (fill.field.type !== 'number') return now === next;
  const { unit, decimal } = next as Measure;
  return round(measureIn(unit, now as Measure), fill) === Number(decimal);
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
  readonly #isSi: boolean;
  readonly #givenIds = new Set<string>();

  constructor(project: Project, source: string, isSi: boolean) {
    this.#isSi = isSi;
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
    const [now, next] = [thing.values[field.key], storedFor(fill, this.#isSi)];
    // What the model no longer gives goes only if an import wrote it.
    if (next === undefined && (now === undefined || !originOf(project, thing, field.key))) return undefined;
    const problem = next === undefined ? undefined : checkValue(field, next);
    if (problem) {
      plan.notes.push(texts.say('note.refused', { place: within(place, field.label), problem }));
      return undefined;
    }
    if (now !== undefined && next !== undefined && agrees(fill, now, next)) {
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
      now: now === undefined ? [] : [{ values: [now] }],
      next: next === undefined ? [] : [{ values: [next] }],
      changes,
      result: fill.result,
      doubt: fill.doubt,
    });
  }

  add(row: Row): void {
    if (!this.plan.rows.some(({ id }) => id === row.id)) this.plan.rows.push(row);
  }
}
