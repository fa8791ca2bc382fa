import { defineTexts } from '../../../core/base/messages.ts';

export const worksheetTexts = defineTexts('worksheets', {
  index: 'Worksheets',
  results: 'Results',
  none: 'Nothing here applies to this review',
});
