// A working's monthly figures, as the screen and the page both set them.

import { quantity } from '../base/quantity.ts';
import type { Translator } from '../base/translator.ts';
import { workingTexts as texts } from './working.texts.ts';
import type { MonthlyStep } from './working.ts';

export const MOST_GAPS_NAMED = 12;

export function monthHeads(words: Pick<Translator, 'language' | 'text'>): string[] {
  const format = new Intl.DateTimeFormat(words.language, { month: 'short', timeZone: 'UTC' });
  const months = Array.from({ length: 12 }, (_, month) => format.format(Date.UTC(2001, month)));
  return [...months, words.text(texts.say('year'))];
}

export function monthRow(
  { label, unit, values, digits, year }: MonthlyStep,
  words: Pick<Translator, 'show' | 'text'>,
): { label: string; cells: string[] } {
  const show = (value: number) => words.show(quantity(value, unit, digits));
  const symbol = show(0).unit;
  return {
    label: words.text(symbol ? texts.say('withUnit', { label, unit: symbol }) : label),
    cells: [...values, year].map((value) => (value === undefined ? '' : show(value).number)),
  };
}
