import { defineTexts } from '../../../core/base/messages.ts';

export const worksheetTexts = defineTexts('worksheets', {
  index: 'Worksheets',
  results: 'Results',
  duplicate: 'Duplicate',
  copyName: '{name} (copy)',
  none: 'Nothing here applies to this review',
});
