import type { Message, Param } from '../../../../base/messages.ts';
import { describeValue } from '../../../../review/describe-value.ts';
import type { Facts } from '../../../../review/facts.ts';
import type { Field } from '../../../../review/fields.ts';
import type { PageFact, PagePart } from '../../../../review/scheme-document.ts';
import { reportTexts as texts } from './texts.ts';

type Key = Parameters<typeof texts.say>[0];

/** For what the method cannot give, or nobody has entered. */
export const NONE = '-';

export const heading = (number: number, title: Key): PagePart => ({
  kind: 'heading',
  text: texts.say('part', { number, title: texts.say(title) }),
});
export const word = (isMet: boolean): Message => texts.say(isMet ? 'met' : 'notMet');
export const note = (text: Param): PagePart => ({ kind: 'note', text });
export const fact = (label: Key, value: Param = NONE): PageFact => ({ label: texts.say(label), value });

export function facts(perRow: number, all: readonly (PageFact | false | undefined)[]): PagePart {
  return { kind: 'facts', perRow, facts: all.filter((one) => typeof one === 'object') };
}

export function typed(from: Facts, field: Field): PageFact {
  const stored = from.shows(field) ? from.holder(field.on)?.values[field.key] : undefined;
  return { label: field.label, value: stored === undefined ? NONE : describeValue(from.project, field, stored) };
}

export const filled = (from: Facts, fields: readonly Field[]): PageFact[] =>
  fields.filter((field) => from.shows(field) && from.get(field) !== undefined).map((field) => typed(from, field));
