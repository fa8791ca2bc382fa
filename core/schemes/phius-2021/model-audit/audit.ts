import { canonicalJson } from '../../../base/fingerprint.ts';
import type { Message, Param, Params } from '../../../base/messages.ts';
import { quantity, type Quantity, type Relation } from '../../../base/quantity.ts';
import type { Unit } from '../../../base/units.ts';
import type { Gap, Grade } from '../../../review/energy-models/hits/hit.ts';
import type { EnergyModel } from '../../../review/energy-models/model/index.ts';
import type { Field } from '../../../review/fields.ts';
import { BUILDING } from '../../../review/project.ts';
import type { Note } from '../../../review/result.ts';
import { SCHEME_ID } from '../edition.ts';
import type { Place } from './places.ts';
import { meetsPrinted, needsRounding, shownBeside, type Printed } from './printed.ts';
import type { Supplied } from './supplied.ts';
import { auditTexts as texts, inputTexts, type InputName } from './texts.ts';

/** One way to miss a rule. Its texts are `rule.key`, `rule.key.expected` and `rule.key.ask`. */
export interface Miss {
  key: string;
  grade: Grade;
  /** For its texts. They must be the same for all the items of one hit. */
  params?: Params;
}

export const fault = (key: string, params?: Params): Miss => ({ key, grade: 'F', params });
export const query = (key: string, params?: Params): Miss => ({ key, grade: 'Q', params });
export const note = (key: string, params?: Params): Miss => ({ key, grade: 'N', params });

/** A figure of the model, which may be blank. */
export interface Reading {
  input: InputName;
  place: Place;
  value: number | undefined;
  unit: Unit;
}

export const reading = (input: InputName, place: Place, value: number | undefined, unit: Unit): Reading => ({
  input,
  place,
  value,
  unit,
});

export const percent = (share: number | undefined) => (share === undefined ? undefined : 100 * share);

const MOST_NAMED = 3;

/** What one rule reads, and all that it finds. */
export class Audit {
  readonly model: EnergyModel;
  readonly supplied: Supplied;
  readonly misses = new Map<string, { miss: Miss; found: (Place & { value: Param })[] }>();
  readonly notes: Note[] = [];
  isApplicable = true;
  readonly #blanks = new Map<InputName, Param[]>();
  readonly #others: Gap[] = [];
  readonly #remarks = new Map<string, Message>();

  constructor(model: EnergyModel, supplied: Supplied) {
    this.model = model;
    this.supplied = supplied;
  }

  get remarks(): Message[] {
    return [...this.#remarks.values()];
  }

  get gaps(): Gap[] {
    const blanks = [...this.#blanks].map(([name, all]) => {
      const input = inputTexts.say(name);
      const count = all.length - MOST_NAMED;
      const items = count > 1 ? [...all.slice(0, MOST_NAMED), texts.say('others', { count })] : all;
      return { label: texts.say(all.length > 0 ? 'blankIn' : 'blank', { input, items }) };
    });
    return [...blanks, ...this.#others];
  }

  raise(miss: Miss, place: Place, value: Param): void {
    const known = this.misses.get(miss.key) ?? { miss, found: [] };
    known.found.push({ ...place, value });
    this.misses.set(miss.key, known);
  }

  remark(text: Message): void {
    this.#remarks.set(canonicalJson(text), text);
  }

  ownReading(text: Message): void {
    this.notes.push({ kind: 'own-reading', text });
  }

  doesNotApply(reason: Message): void {
    this.isApplicable = false;
    this.remark(reason);
  }

  /** A value that the rule cannot be met without. */
  need<Value>(input: InputName, value: Value | undefined, place?: Place): Value | undefined {
    if (value !== undefined) return value;
    const names = this.#blanks.get(input) ?? [];
    if (place?.name !== undefined && !names.includes(place.name)) names.push(place.name);
    this.#blanks.set(input, names);
    return undefined;
  }

  /** Something else that the rule cannot be met without. */
  lack(label: Message): void {
    this.#others.push({ label });
  }

  /** A field of the review that the rule cannot be met without. */
  lackSupplied({ label, on, key }: Field): void {
    const target = this.supplied.hasReview ? { thingId: on === BUILDING ? BUILDING : SCHEME_ID, key } : undefined;
    this.#others.push({ label: texts.say('notSupplied', { input: label }), target });
  }

  /** Where only rounding lets the figure meet the limit, the reviewer is told. */
  holds(figure: Quantity, relation: Relation, limit: Printed): boolean {
    const isMet = meetsPrinted(figure, relation, limit);
    if (isMet && needsRounding(figure, relation, limit)) {
      this.remark(texts.say('rounded', { value: { ...shownBeside(limit, figure), apartFrom: limit.value }, limit }));
    }
    return isMet;
  }

  /** Raises `miss`, with `limit` among its params, unless the figure meets the limit. */
  expect(read: Reading, relation: Relation, limit: Printed, miss: Miss): void {
    const withLimit = { ...miss, params: { limit, ...miss.params } };
    this.#judge(read, limit, withLimit, (figure) => this.holds(figure, relation, limit));
  }

  expectBetween(read: Reading, lowest: Printed, highest: Printed, miss: Miss): void {
    const isMet = (figure: Quantity) => this.holds(figure, '>=', lowest) && this.holds(figure, '<=', highest);
    this.#judge(read, lowest, { ...miss, params: { lowest, highest } }, isMet);
  }

  /** Shown with the decimals of the first. */
  expectOneOf(read: Reading, accepted: readonly [Printed, ...Printed[]], miss: Miss): void {
    this.#judge(read, accepted[0], miss, (figure) => accepted.some((one) => this.holds(figure, '=', one)));
  }

  #judge({ input, place, value, unit }: Reading, limit: Printed, miss: Miss, isMet: (figure: Quantity) => boolean) {
    const known = this.need(input, value, place);
    if (known === undefined) return;
    const figure = quantity(known, unit);
    const shown = shownBeside(limit, figure);
    if (isMet(figure)) this.remark(texts.say('found', { input: inputTexts.say(input), value: shown }));
    else this.raise(miss, place, shown);
  }
}
