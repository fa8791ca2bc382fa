import { defineTexts } from '../../base/messages.ts';

export const conflictTexts = defineTexts('conflict', {
  'list.conflict': 'Conflicts',
  'list.conflict.one': 'Conflict',
  'list.conflict.add': 'Add conflict',
  'conflict.dispute': 'Versions',
  blocker: '{count, plural, one {# entry was} other {# entries were}} changed differently on two laptops',
});
