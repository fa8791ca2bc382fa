import { defineTexts } from '../../../core/base/messages.ts';

export const overviewTexts = defineTexts('overview', {
  toSettle: '{count, plural, one {# thing stands} other {# things stand}} between this review and its certificate.',
  allSettled: 'Every binding rule and item is settled and met.',
  toDocuments: 'Go to the certificate',
  headlines: 'Headline figures',
  blockers: 'What blocks the certificate',
  warnings: 'Worth a look',
  checklists: 'Checklists',
  limit: 'Limit {sign} {limit}',
  lacks: '{count, plural, =0 {See why} one {# input missing} other {# inputs missing}}',
  count: '{settled, number} / {total, number}',
  noReview: 'This project has no review',
});
