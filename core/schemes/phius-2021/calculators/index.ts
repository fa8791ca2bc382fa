import type { Topic } from '../../../review/topic.ts';
import { CALCULATIONS, calculationTexts } from './calculations.ts';
import { conversionTexts } from './conversions.texts.ts';
import { CONVERSION_WORKSHEETS } from './conversions.ts';
import { loadTexts } from './loads.texts.ts';
import { loadsWorksheet } from './loads.ts';
import { MODEL_RULES } from './model/rules.ts';
import { modelTexts } from './model/texts.ts';
import { modelWorksheet } from './model/worksheet.ts';

export const calculatorsTopic: Topic = {
  texts: [loadTexts, conversionTexts, modelTexts, calculationTexts],
  rules: MODEL_RULES,
  worksheets: [loadsWorksheet, ...CONVERSION_WORKSHEETS, modelWorksheet],
  calculations: CALCULATIONS,
};
