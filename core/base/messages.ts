import type { Measure, Quantity } from './quantity.ts';

export type Language = 'en' | 'de' | 'it' | 'ja' | 'ko';

/** A calendar day, "2026-03-01", or the day of an ISO instant. */
export interface Day {
  day: string;
}

/** A string is a user's text and is never read as a pattern. A list prints as "a, b and c". */
export type Param = string | number | Quantity | Measure | Day | Message | readonly Param[];
export type Params = Readonly<Record<string, Param>>;

/** Text that is not yet in any language or unit system. */
export interface Message {
  id: string;
  params?: Params;
}

/** One folder's texts, as ICU message patterns. English is complete; other languages fall back to it. */
export interface Catalogue<Key extends string = string> {
  namespace: string;
  patterns: { en: Readonly<Record<Key, string>> } & { [Other in Language]?: Readonly<Partial<Record<Key, string>>> };
  say(key: Key, params?: Params): Message;
}

export function defineTexts<Key extends string>(
  namespace: string,
  en: Record<Key, string>,
  translations: { [Other in Exclude<Language, 'en'>]?: Partial<Record<NoInfer<Key>, string>> } = {},
): Catalogue<Key> {
  return {
    namespace,
    patterns: { ...translations, en },
    say: (key, params) => (params ? { id: `${namespace}:${key}`, params } : { id: `${namespace}:${key}` }),
  };
}

/** For declarations that find their texts by name: the message, if the catalogue has it. */
export function sayIfDefined(texts: Catalogue, key: string): Message | undefined {
  return Object.hasOwn(texts.patterns.en, key) ? texts.say(key) : undefined;
}

/** As `sayIfDefined`, but a missing text stops the program as it loads. */
export function sayRequired(texts: Catalogue, key: string): Message {
  const message = sayIfDefined(texts, key);
  if (!message) throw new Error(`No text "${key}" in ${texts.namespace}`);
  return message;
}
