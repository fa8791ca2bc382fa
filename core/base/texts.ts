import { defineTexts } from './messages.ts';

export const baseTexts = defineTexts('base', {
  verbatim: '{text}',
  at: '{place}: {problem}',
  within: '{outer}, {inner}',
  yes: 'Yes',
  no: 'No',
  data: 'Stored data',
});

/** A user's own words, where a message is expected. */
export const verbatim = (text: string) => baseTexts.say('verbatim', { text });
