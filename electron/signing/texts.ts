import { defineTexts } from '../../core/base/messages.ts';

export const signingTexts = defineTexts('signing', {
  needsPassphrase: 'The office’s key is protected. Enter its passphrase.',
  wrongPassphrase: 'That is not the passphrase of the office’s key.',
});
