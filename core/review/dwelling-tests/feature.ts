import type { Feature } from '../feature.ts';
import type { Field } from '../fields.ts';
import { day, dayInstruments, sampling, shell, testScope, zones, zoning } from './fields.ts';
import { dwellingTestTexts } from './texts.ts';

export const dwellingTestsFeature: Feature = {
  lists: [zones],
  fields: [testScope, shell, sampling, day, dayInstruments, zoning].flatMap((group) => Object.values<Field>(group)),
  texts: [dwellingTestTexts],
};
