import type { Calculation } from './base/calculation.ts';
import type { Catalogue } from './base/messages.ts';
import { baseTexts } from './base/texts.ts';
import { chartTexts } from './charts/texts.ts';
import { readingsTexts } from './formats/readings/texts.ts';
import { formatTexts } from './formats/texts.ts';
import { airtightnessCalculation } from './physics/airtightness/calculation.ts';
import { airtightnessFeature } from './review/airtightness/feature.ts';
import { commonTexts } from './review/building.ts';
import { conflictsFeature } from './review/conflicts/feature.ts';
import { dwellingTestsFeature } from './review/dwelling-tests/feature.ts';
import { evidenceFeature } from './review/evidence/feature.ts';
import { findingsFeature } from './review/findings/feature.ts';
import { instrumentsFeature } from './review/instruments/feature.ts';
import { createModel } from './review/model.ts';
import { reviewTexts } from './review/texts.ts';
import { signOffFeature } from './review/sign-off/feature.ts';
import { visitsFeature } from './review/visits/feature.ts';
import { SCHEMES } from './schemes/index.ts';

const FEATURES = [
  airtightnessFeature,
  instrumentsFeature,
  dwellingTestsFeature,
  visitsFeature,
  evidenceFeature,
  findingsFeature,
  conflictsFeature,
  signOffFeature,
];

export const model = createModel(SCHEMES, FEATURES);

/** The texts of every message that a project, a rule or a calculation can give. */
export const CORE_TEXTS: readonly Catalogue[] = [
  baseTexts,
  reviewTexts,
  commonTexts,
  chartTexts,
  formatTexts,
  readingsTexts,
  ...[...FEATURES, ...SCHEMES].flatMap(({ texts }) => texts),
];

export const CALCULATIONS: readonly Calculation[] = [
  airtightnessCalculation,
  ...SCHEMES.flatMap((scheme) => scheme.calculations),
];
