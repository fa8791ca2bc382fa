import { defineTexts } from '../../base/messages.ts';

export const readingsTexts = defineTexts('readings', {});
