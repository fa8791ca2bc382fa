import type { Feature } from '../feature.ts';
import { GLAZING_PARTS, glazings } from './fields.ts';
import { declaredTexts, glazingTexts } from './texts.ts';

export const glazingsFeature: Feature = {
  lists: [glazings, ...GLAZING_PARTS],
  texts: [glazingTexts, declaredTexts],
};
