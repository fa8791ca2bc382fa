import { defineTexts } from '../../../core/base/messages.ts';

export const conflictsScreenTexts = defineTexts('conflicts-screen', {
  title: '{count, plural, one {# conflict} other {# conflicts}}',
  help: 'These were changed differently on two laptops. Choose which stands; the history keeps both. Everything else is merged.',
  none: 'No conflicts',
  noneHelp: 'The work of both laptops is merged.',
  toOverview: 'To the overview',
  empty: 'Empty',
  kept: 'Keep it, with the work done in it',
  removed: 'Remove it',
  doubled: 'Both laptops added to this list, perhaps the same thing. Keep both only if both should count.',
  keptDouble: 'Keep it',
  addedOwn: '{by} added another, {when}',
  madeBy: '{by}, {when}',
  shown: 'Shown for now',
  all: 'Take all of {name}’s',
});
