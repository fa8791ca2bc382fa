import { defineTexts } from '../../base/messages.ts';

export const signOffTexts = defineTexts('sign-off', {
  'list.sign-off': 'Sign-offs',
  'list.sign-off.one': 'Sign-off',
  'list.sign-off.add': 'Sign off',
  'sign-off.by': 'Second reviewer',
  'sign-off.at': 'Signed off',
  'sign-off.remark': 'Remark',
  'sign-off.inputs': 'Fingerprint of the inputs',

  'state.none': 'No second reviewer has signed off this review.',
  'state.voided': 'The project has been edited since {by} signed it off on {day}, so that sign-off is void.',
  'state.own': '{by} signed it off on {day}, and so cannot issue it too. Someone else must sign off, or issue.',
  'state.valid': '{by} signed it off on {day}.',

  required: 'This office requires a second reviewer’s sign-off before a certificate is issued.',
  notCertifiable: 'Only a certifiable review can be signed off.',
  needsName: 'Enter the second reviewer’s name.',
  frozen: 'A sign-off cannot be changed. Sign off again instead.',
  stale: 'The project changed before the sign-off was stored. Look at it again, and then sign off.',
});
