import type { Feature } from '../feature.ts';
import { entries, signatures, visits } from './fields.ts';
import { forbidsVisitChanges } from './frozen.ts';
import { visitTexts } from './texts.ts';

export const visitsFeature: Feature = {
  lists: [visits, entries, signatures],
  texts: [visitTexts],
  forbids: forbidsVisitChanges,
};
