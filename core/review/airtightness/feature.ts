import type { Feature } from '../feature.ts';
import { opinionTexts } from '../../physics/airtightness/opinion-texts.ts';
import { leakageTexts } from '../../physics/airtightness/texts.ts';
import { airtightnessTests, testPoints, testSeries } from './fields.ts';
import { airtightnessTexts } from './texts.ts';

export const airtightnessFeature: Feature = {
  lists: [airtightnessTests, testSeries, testPoints],
  texts: [leakageTexts, opinionTexts, airtightnessTexts],
};
