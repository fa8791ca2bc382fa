import type { Refusal } from '../../core/base/refusal.ts';
import { baseTexts } from '../../core/base/texts.ts';
import { createTranslator, type Translator, type TranslatorOptions } from '../../core/base/translator.ts';
import { CORE_TEXTS } from '../../core/product.ts';
import { backupTexts } from '../../db/backups/texts.ts';
import { storeTexts } from '../../db/texts.ts';
import { inspectTexts } from '../cli/commands/inspect.texts.ts';
import { commandTexts } from '../cli/commands/texts.ts';
import { documentTexts } from '../documents/texts.ts';
import { signingTexts } from '../signing/texts.ts';
import { writePath } from './parse-input.ts';
import { serviceTexts } from './service-texts.ts';

const CATALOGUES = [
  ...CORE_TEXTS,
  storeTexts,
  backupTexts,
  signingTexts,
  serviceTexts,
  documentTexts,
  commandTexts,
  inspectTexts,
];

export function translatorFor(options?: TranslatorOptions): Translator {
  return createTranslator(CATALOGUES, options);
}

export function describeRefusal(refusal: Refusal, options?: TranslatorOptions): { message: string; details: string[] } {
  const { reason, path, details } = refusal;
  const translator = translatorFor(options);
  const placed = path.length > 0 ? baseTexts.say('at', { place: writePath(path), problem: reason }) : reason;
  return { message: translator.text(placed), details: details.map((detail) => translator.text(detail)) };
}
