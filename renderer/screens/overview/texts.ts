import { defineTexts } from '../../../core/base/messages.ts';

export const overviewTexts = defineTexts('overview', {
  toSettle:
    '{count, plural, one {# thing stands} other {# things stand}} between this review and its {issues, select, letter {design letter} statement {statement} other {certificate}}.',
  allSettled: 'Every binding rule and item is settled and met.',
  toDocuments: 'Go to the {issues, select, letter {design letter} statement {statement} other {certificate}}',
  headlines: 'Headline figures',
  blockers: 'What blocks the {issues, select, letter {design letter} statement {statement} other {certificate}}',
  warnings: 'Worth a look',
  checklists: 'Checklists',
  limit: 'Limit {sign} {limit}',
  lacks: '{count, plural, =0 {See why} one {# input missing} other {# inputs missing}}',
  count: '{settled, number} / {total, number}',
  secondReviewer: 'Second reviewer',
  'signOff.none': 'Not signed off',
  'signOff.voided': 'Sign-off void',
  'signOff.own': 'Signed off by you',
  'signOff.valid': 'Signed off',
  signOff: 'Sign off',
  signOffTitle: 'Sign off this review',
  signOffHelp: 'It records that you have checked the review as it is now. Any later edit voids it.',
  signOffOptional: 'A second reviewer can sign off this review. This office does not require it.',
  signOffLater: 'It can be signed off once it is certifiable.',
  signOffName: 'Second reviewer’s name',
  signOffNameHelp: 'Someone other than the reviewer who will issue the certificate.',
  signOffRemark: 'Remark (optional)',
  noReview: 'This project has no review',
});
