import type { Catalogue, Params } from '../../core/base/messages.ts';
import { Refusal } from '../../core/base/refusal.ts';
import { verbatim } from '../../core/base/texts.ts';
import { createTranslator } from '../../core/base/translator.ts';

/** A host's own texts, which it needs before there is a store to say the user's language. */
export function wordsOf<Key extends string>(texts: Catalogue<Key>) {
  const translator = createTranslator([texts]);
  const text = (key: Key, params?: Params) => translator.text(texts.say(key, params));
  return { text, refusal: (key: Key, params?: Params) => new Refusal(verbatim(text(key, params))) };
}

export const causeOf = (error: unknown) => (error instanceof Error ? error.message : String(error));
