import type { Calculation } from './base/calculation.ts';
import type { Catalogue } from './base/messages.ts';
import { baseTexts } from './base/texts.ts';
import { commonTexts } from './review/building.ts';
import { createModel } from './review/model.ts';
import { reviewTexts } from './review/texts.ts';
import { SCHEMES } from './schemes/index.ts';

export const model = createModel(SCHEMES, []);

/** The texts of every message that a project, a rule or a calculation can give. */
export const CORE_TEXTS: readonly Catalogue[] = [
  baseTexts,
  reviewTexts,
  commonTexts,
  ...SCHEMES.flatMap((scheme) => scheme.texts),
];

export const CALCULATIONS: readonly Calculation[] = [...SCHEMES.flatMap((scheme) => scheme.calculations)];
