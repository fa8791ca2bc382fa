import type { Topic } from '../../../review/topic.ts';
import { buildingFieldTexts } from './building-fields.texts.ts';
import { phiusCogeneration, phiusTargetEstimate } from './calculations.ts';
import { estimateWorksheet } from './estimate.ts';
import { estimateTexts } from './estimate.texts.ts';
import { partFieldTexts } from './part-fields.texts.ts';
import { partTexts } from './parts.texts.ts';
import { supplyTexts } from './supply.texts.ts';
import { testAreaTexts } from './test-area.ts';
import { typeTexts } from './type.texts.ts';
import { SCOPE_WORKSHEETS } from './worksheets.ts';

/** Its rules stand among the others in rules/index.ts, in the order in which they are read. */
export const scopesTopic: Topic = {
  texts: [buildingFieldTexts, partFieldTexts, partTexts, supplyTexts, typeTexts, testAreaTexts, estimateTexts],
  worksheets: [...SCOPE_WORKSHEETS, estimateWorksheet],
  calculations: [phiusCogeneration, phiusTargetEstimate],
};
