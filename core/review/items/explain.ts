import type { Message, Param } from '../../base/messages.ts';
import { measureIn, RELATION_SIGNS, type Measure } from '../../base/quantity.ts';
import { baseTexts } from '../../base/texts.ts';
import { blanksOf, type ChecklistItem } from '../checklist.ts';
import { describeValue } from '../describe-value.ts';
import type { Facts } from '../facts.ts';
import type { Field } from '../fields.ts';
import type { Assessment } from '../item-state.ts';
import type { Thing } from '../project.ts';
import type { MissingInput, Note, Step, Verdict } from '../result.ts';
import { reviewTexts as texts } from '../texts.ts';
import { Trace } from '../trace.ts';

/** With more different sets of values than this, an item that needs no correction gives their range. */
export const MOST_IN_FULL = 6;

export interface Blank {
  field: Field;
  /** What holds its value, which may lie outside the item's own holder. */
  thing: Thing;
  isOptional: boolean;
}

export function shownBlanks(facts: Facts, item: ChecklistItem): Blank[] {
  return blanksOf(item).flatMap((field) => {
    const thing = facts.holder(field.on);
    return thing && facts.shows(field) ? { field, thing, isOptional: !item.fields?.includes(field) } : [];
  });
}

/** A blank that is filled in. */
export interface Entry {
  label: Message;
  value: Param;
}

export function entriesOf(facts: Facts, item: ChecklistItem): Entry[] {
  return shownBlanks(facts, item).flatMap(({ field, thing }) => {
    const stored = thing.values[field.key];
    return stored === undefined ? [] : { label: field.label, value: describeValue(facts.project, field, stored) };
  });
}

/** "Measured flow: 42 cfm". */
export const describeEntry = ({ label, value }: Entry) => baseTexts.say('at', { place: label, problem: value });

/** Of a line that is one blank, whose label is the line's own text. */
export const repeatsItem = ({ text }: ChecklistItem, { label }: Pick<Entry, 'label'>) => label.id === text.id;

/** For printing under the item's text, which is not said again. */
export const describeUnder = (item: ChecklistItem, entries: readonly Entry[]): Param[] =>
  entries.map((entry) => (repeatsItem(item, entry) ? entry.value : describeEntry(entry)));

const isMeasure = (value: Param): value is Measure => typeof value === 'object' && 'decimal' in value;

/** Many dwellings' entries, with one for each blank: the range of its numbers, or its few different values. */
export function summariseEntries(entries: readonly Entry[]): Entry[] {
  return [...Map.groupBy(entries, ({ label }) => label.id).values()].flatMap((own) => {
    const values = [...new Map(own.map(({ value }) => [JSON.stringify(value), value])).values()];
    const measures = values.filter(isMeasure).sort((a, b) => measureIn(b.unit, a) - measureIn(b.unit, b));
    const [least, most] = [measures[0], measures.at(-1)];
    const range = least && most && least !== most ? texts.say('item.range', { least, most }) : undefined;
    const listed = values.length > MOST_IN_FULL ? texts.say('item.different', { count: values.length }) : values;
    return own[0] ? { label: own[0].label, value: range ?? listed } : [];
  });
}

/** What an item's figures come to, in one line. */
export function describeVerdict(verdict: Verdict | undefined): Message | undefined {
  if (!verdict) return undefined;
  const { outcome, comparison, summary, rating, figure } = verdict;
  const value = rating ?? figure;
  const figures = comparison
    ? texts.say(outcome === 'fail' && comparison.margin.value <= 0 ? 'item.misses' : 'item.against', {
        value: comparison.value,
        sign: RELATION_SIGNS[comparison.relation],
        limit: comparison.limit,
      })
    : value && texts.say('item.comesTo', { value });
  return figures && summary ? texts.say('item.both', { figures, summary }) : (figures ?? summary);
}

export function describeLack({ lacks, verdict }: Assessment): Message | undefined {
  if (lacks === 'values' && verdict?.outcome === 'needs-decision') return texts.say('item.lacks.decision');
  return lacks && texts.say(`item.lacks.${lacks}`);
}

/** Why an item stands otherwise than its tick says. */
export function describeReason(assessment: Assessment): Message | undefined {
  const { verdict } = assessment;
  return verdict?.outcome === 'fail' ? (describeVerdict(verdict) ?? texts.say('item.fails')) : describeLack(assessment);
}

/** All that there is to say of its figures and its document. */
export function describeAssessment(assessment: Assessment): Message[] {
  const { verdict } = assessment;
  const said =
    verdict?.outcome === 'fail' ? [describeReason(assessment)] : [describeVerdict(verdict), describeLack(assessment)];
  return said.filter((one) => one !== undefined);
}

/** The working behind an item's verdict. Of its missing inputs, only those that are entered elsewhere. */
export function traceItem(
  facts: Facts,
  item: ChecklistItem,
): { steps: Step[]; notes: Note[]; missing: MissingInput[] } {
  const trace = Trace.quiet(facts);
  item.judge?.(trace);
  const { steps, notes, missing } = trace.record;
  const own = shownBlanks(facts, item);
  const isElsewhere = ({ target }: MissingInput) =>
    !own.some(({ field, thing }) => field.key === target.key && thing.id === target.thingId);
  return { steps, notes, missing: [...missing.values()].filter(isElsewhere) };
}
