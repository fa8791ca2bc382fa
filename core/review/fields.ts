import { sayIfDefined, sayRequired, type Catalogue, type Message } from '../base/messages.ts';
import { measureIn, type Measure } from '../base/quantity.ts';
import type { Unit } from '../base/units.ts';
import type { Facts } from './facts.ts';
import type { List } from './lists.ts';
import type { Thing } from './project.ts';

interface CommonOptions {
  /** Shows the field only while this holds. A value typed earlier is kept. */
  when?: (facts: Facts) => boolean;
  /** Copied from a document, so the reviewer can note which. */
  sourced?: boolean;
  /** What other people's spreadsheets call the column and its options. A paste is then laid out by its headings. */
  pastedAs?: { headings: readonly string[]; options?: Readonly<Record<string, readonly string[]>> };
}

/** Bounds are in the field's own unit. They keep out the impossible; what is merely unlikely is a rule's to flag. */
interface NumberOptions extends CommonOptions {
  above?: number;
  min?: number;
  max?: number;
  integer?: boolean;
}

type NumberSpec = NumberOptions & { type: 'number'; unit: Unit };
/** A `format` marks a text that the app writes, not the reviewer. `file` is the SHA-256 of a file in the store. */
type TextSpec = CommonOptions & {
  type: 'text';
  multiline?: boolean;
  format?: 'file' | 'instant' | 'json';
  /** Says nothing to a reader, and so is left out of the history. */
  bookkeeping?: boolean;
};
/** The id of a thing in a list of the building, or of a thing around this one. A function, so that two lists may refer to each other. */
type ReferenceSpec = CommonOptions & { type: 'reference'; list: () => List };
type ChoiceSpec<Option extends string = string> = CommonOptions & { type: 'choice'; options: readonly Option[] };
type YesNoSpec = CommonOptions & { type: 'yes-no' };
type DateSpec = CommonOptions & { type: 'date' };
type Spec = NumberSpec | TextSpec | ChoiceSpec | YesNoSpec | DateSpec | ReferenceSpec;

interface Declared {
  /** The cell's name in the store: never rename one that has been released. */
  key: string;
  /** The kind of thing that holds it. */
  on: string;
  label: Message;
  help: Message | undefined;
  optionLabels: Readonly<Record<string, Message>>;
}

export type NumberField = NumberSpec & Declared;
export type TextField = TextSpec & Declared;
export type ChoiceField<Option extends string = string> = ChoiceSpec<Option> & Declared;
export type Field = Spec & Declared;
export type Fields = Readonly<Record<string, Field>>;

/** What a rule gets from a field. A number is in the field's own unit, whatever it was typed in. */
export type ValueOf<F extends Field> = F extends NumberSpec
  ? number
  : F extends ChoiceSpec<infer Option>
    ? Option
    : F extends YesNoSpec
      ? boolean
      : string;

export const field = {
  number: (unit: Unit, options: NumberOptions = {}): NumberSpec => ({ type: 'number', unit, ...options }),
  text: (options: Omit<TextSpec, 'type'> = {}): TextSpec => ({ type: 'text', ...options }),
  choice: <const Option extends string>(options: readonly Option[], more: CommonOptions = {}): ChoiceSpec<Option> => ({
    type: 'choice',
    options,
    ...more,
  }),
  yesNo: (options: CommonOptions = {}): YesNoSpec => ({ type: 'yes-no', ...options }),
  reference: (list: () => List, options: CommonOptions = {}): ReferenceSpec => ({
    type: 'reference',
    list,
    ...options,
  }),
  date: (options: CommonOptions = {}): DateSpec => ({ type: 'date', ...options }),
};

/** Declares fields on one kind of thing. Texts are `kind.name`, `kind.name.help` and `kind.name.option`. */
export function defineFields<Specs extends Record<string, Spec>>(
  texts: Catalogue,
  on: string,
  specs: Specs,
): { [Name in keyof Specs]: Specs[Name] & Declared } {
  const entries = Object.entries(specs).map(([name, spec]) => {
    const text = `${on}.${name}`;
    const options = spec.type === 'choice' ? spec.options : [];
    const declared: Declared = {
      key: `${texts.namespace}.${name}`,
      on,
      label: sayRequired(texts, text),
      help: sayIfDefined(texts, `${text}.help`),
      optionLabels: Object.fromEntries(options.map((option) => [option, sayRequired(texts, `${text}.${option}`)])),
    };
    return [name, { ...spec, ...declared }];
  });
  return Object.fromEntries(entries) as { [Name in keyof Specs]: Specs[Name] & Declared };
}

export function readField<F extends Field>(thing: Thing | undefined, wanted: F): ValueOf<F> | undefined {
  const stored = thing?.values[wanted.key];
  if (stored === undefined) return undefined;
  return (wanted.type === 'number' ? measureIn(wanted.unit, stored as Measure) : stored) as ValueOf<F>;
}

export const SOURCE_SUFFIX = '#source';

/** The cell that says where a field's value came from. */
export function sourceKey(sourced: Field): string {
  return sourced.key + SOURCE_SUFFIX;
}
