import type { Feature } from '../feature.ts';
import { submissions } from './fields.ts';
import { importTexts } from './import/texts.ts';
import { modelTakeOffTexts } from './take-off/texts.ts';
import { submissionTexts } from './texts.ts';
import { modelToBalanceTexts } from './to-balance/texts.ts';

export const energyModelsFeature: Feature = {
  lists: [submissions],
  texts: [modelTakeOffTexts, modelToBalanceTexts, submissionTexts, importTexts],
};
