import { defineTexts } from '../../../core/base/messages.ts';

export const verifyTexts = defineTexts('verify', {
  title: 'Verify a certificate',
  back: 'Back',
  choose: 'Choose a PDF',
  chooseAnother: 'Choose another PDF',
  empty: 'Drop a certificate here',
  emptyHelp:
    'Plumbline checks its signature, tells whose key signed it, recomputes its result and looks it up in our register. Nothing leaves this computer.',
  checking: 'Checking “{file}”…',
  cannotCheck: 'This file cannot be checked',
  trust: 'Compare the fingerprint…',
});
