import { defineTexts } from '../base/messages.ts';

export const workingTexts = defineTexts('working', {
  lacks: 'Not computable without',
  more: 'and {count, number} more',
  year: 'Year',
  withUnit: '{label} [{unit}]',
});
