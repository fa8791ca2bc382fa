import { defineTexts } from '../../../core/base/messages.ts';

export const materialsScreenTexts = defineTexts('materials-screen', {
  title: 'Library of materials',
  help: 'The office’s materials, for all its projects. A layer takes a copy, so a change here never alters a project.',
  open: 'Open the library',
  back: 'Back',
  cannotOpen: 'The library cannot be opened',
  search: 'Search materials',
  count: '{shown, number} of {count, plural, one {# material} other {# materials}}',
  clearSearch: 'Nothing was pasted. Clear the search first, so that no hidden row is overwritten.',
  pick: 'Choose a material',
  pickHelp: 'Type to search, then Enter. The layer takes a copy of the material’s values.',
  empty: 'The library is empty. Save a layer to it, or open it to type or paste the office’s materials.',
  noMatch: 'No material matches.',
  more: '{count, number} more. Type to narrow the list.',
  kept: '{name} is saved in the library.',
  alreadyKept: 'The library already has {name}, with the same values.',
  needsName: 'Give the material a name before you save it.',
});
