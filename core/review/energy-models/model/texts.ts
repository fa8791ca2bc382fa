import { groupTexts } from './groups.texts.ts';
import { inputTexts } from './inputs.texts.ts';
import { optionTexts } from './options.texts.ts';

export const MODEL_INPUT_TEXTS = [groupTexts, inputTexts, optionTexts];
