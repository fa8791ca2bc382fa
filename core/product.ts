import type { Calculation } from './base/calculation.ts';
import type { Catalogue } from './base/messages.ts';
import { baseTexts } from './base/texts.ts';
import { chartTexts } from './charts/texts.ts';
import { airtightnessCalculation } from './physics/airtightness/calculation.ts';
import { leakageTexts } from './physics/airtightness/texts.ts';
import { airtightnessTests, testPoints, testSeries } from './review/airtightness/fields.ts';
import { airtightnessTexts } from './review/airtightness/texts.ts';
import { commonTexts } from './review/building.ts';
import { createModel } from './review/model.ts';
import { reviewTexts } from './review/texts.ts';
import { SCHEMES } from './schemes/index.ts';

export const model = createModel(SCHEMES, [airtightnessTests, testSeries, testPoints]);

/** The texts of every message that a project, a rule or a calculation can give. */
export const CORE_TEXTS: readonly Catalogue[] = [
  baseTexts,
  reviewTexts,
  commonTexts,
  leakageTexts,
  airtightnessTexts,
  chartTexts,
  ...SCHEMES.flatMap((scheme) => scheme.texts),
];

export const CALCULATIONS: readonly Calculation[] = [
  airtightnessCalculation,
  ...SCHEMES.flatMap((scheme) => scheme.calculations),
];
