import type { Shown } from '../../core/base/format-number.ts';
import type { Param, Params } from '../../core/base/messages.ts';
import { createTranslator, type Translator } from '../../core/base/translator.ts';
import { CORE_TEXTS } from '../../core/product.ts';
import type { Scheme } from '../../core/review/scheme.ts';
import type { DocumentContext } from './context.ts';
import { documentTexts } from './texts.ts';

type Key = Parameters<typeof documentTexts.say>[0];

/** A translator that also knows the documents' own texts by their keys. */
export interface Wording extends Translator {
  say(key: Key, params?: Params): string;
  /** "Label:", to go before a text. */
  label(label: Param): string;
  /** For a table: a figure keeps its number and unit apart. */
  cell(value: Param): string | Shown;
}

export function createWording({ language, units }: DocumentContext, scheme?: Scheme): Wording {
  const translator = createTranslator([...CORE_TEXTS, ...(scheme?.texts ?? []), documentTexts], { language, units });
  const say: Wording['say'] = (key, params) => translator.text(documentTexts.say(key, params));
  return {
    ...translator,
    say,
    label: (label) => say('label', { label }),
    cell(value) {
      if (typeof value === 'number') return { number: translator.text(value), unit: '' };
      return typeof value === 'object' && 'unit' in value ? translator.show(value) : translator.text(value);
    },
  };
}
