import { defineTexts } from '../../../core/base/messages.ts';

export const photoTexts = defineTexts('photos', {
  search: 'Search captions, items and names',
  visit: 'Site visit',
  everyVisit: 'All visits',
  noVisit: 'No visit',
  count: '{total, plural, one {# file} other {# files}}',
  countFound: '{count, number} of {total, number}',
  empty: 'No photos or documents yet',
  emptyHelp: 'Drop or paste them here, or on the checklist item or input that they show.',
  noMatch: 'Nothing matches',
});
