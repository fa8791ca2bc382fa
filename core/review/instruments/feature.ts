import type { Feature } from '../feature.ts';
import { forbidReviewOfLibrary, libraryTexts } from '../library.ts';
import { instrumentRings, instruments } from './fields.ts';
import { instrumentTexts } from './texts.ts';

export const instrumentsFeature: Feature = {
  lists: [instruments, instrumentRings],
  texts: [instrumentTexts, libraryTexts],
  forbids: forbidReviewOfLibrary,
};
