import { defineTexts } from '../../core/base/messages.ts';

export const componentTexts = defineTexts('ui', {
  cancel: 'Cancel',
  close: 'Close',
  progress: '{settled, number} of {total, number} settled',
  margin: '{amount} to spare',
  marginWithShare: '{amount} to spare ({share})',
  shortfall: 'Misses by {amount}',
  shortfallWithShare: 'Misses by {amount} ({share})',
  atLimit: 'At the limit',
});
