import { defineTexts, type Message } from './messages.ts';

export const baseTexts = defineTexts('base', {
  verbatim: '{text}',
  at: '{place}: {problem}',
  within: '{outer}, {inner}',
  sentences: '{first} {second}',
  calculating: 'Calculating…',
  chart: '{title}, in {unit}. {bars}',
  yes: 'Yes',
  no: 'No',
  data: 'Stored data',
});

/** A user's own words, where a message is expected. */
export const verbatim = (text: string) => baseTexts.say('verbatim', { text });

/** One after the other, where a list would put “and” between them. There must be at least one. */
export const sentences = (all: readonly Message[]) =>
  all.reduce((first, second) => baseTexts.say('sentences', { first, second }));
