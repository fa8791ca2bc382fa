import { defineTexts } from '../../core/base/messages.ts';

export const backupTexts = defineTexts('backup', {});
