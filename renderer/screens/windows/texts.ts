import { defineTexts } from '../../../core/base/messages.ts';

export const windowsScreenTexts = defineTexts('window-screen', {
  none: 'No windows or doors yet',
  noneHelp: 'Work out Uw and solar gain from glass, frame and size, and check a declared value against them.',
  part: 'Part',
  'part.results': 'Working',
  copy: 'Duplicate',
  remove: 'Remove',
  removed: 'Removed “{name}”.',
  library: 'Library of glazings and windows',
  libraryHelp: 'A project takes a copy, which later changes to the library leave alone. A window brings its glazings.',
  open: 'Office library',
  empty: 'Nothing here yet. Save one from a project’s Physics screen.',
  keep: 'Save to the office library',
  kept: 'Saved “{name}” to the office library.',
  alreadyKept: '“{name}” is already in the office library.',
  needsName: 'Give it a name first.',
  take: 'Use',
  inUse: '“{name}” stays, since these windows use it: {windows}.',
  restore: 'Undo',
});
