import { defineTexts } from './messages.ts';

export const dateTexts = defineTexts('date', {
  unreadable: 'Enter a whole date with its year, such as {example} or 2026-03-31.',
  shortYear: 'Write the year with four digits or with its era, such as 2026 or R8.',
  noSuchDay: 'There is no day {day} in month {month} of {year}.',
  noSuchMonth: 'There is no month {month}.',
  beforeEra: '{typed} does not exist: {era} began on {from}, in its year 1.',
  afterEra: '{typed} does not exist: {era} ended on {until}.',
  twoYears: 'The two years disagree: {eraYear} is {year}.',
  ambiguous: 'This can be read as {first} or as {second}.',
});
