import { defineTexts } from '../../../../core/base/messages.ts';

export const auditScreenTexts = defineTexts('model-audit-screen', {
  raise: 'Raise finding',
  'raise.label': 'Raise finding: {title}',
  finding: 'Finding {number}',
});
