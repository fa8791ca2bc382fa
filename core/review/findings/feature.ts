import type { Feature } from '../feature.ts';
import { comments, findings, rounds } from './fields.ts';
import { forbidsFrozen } from './frozen.ts';
import { letterSharedNumbers } from './letters.ts';
import { findingTexts } from './texts.ts';

export const findingsFeature: Feature = {
  lists: [findings, comments, rounds],
  texts: [findingTexts],
  forbids: forbidsFrozen,
  afterMerge: letterSharedNumbers,
};
