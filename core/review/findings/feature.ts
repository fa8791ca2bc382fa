import type { Feature } from '../feature.ts';
import { findings } from './fields.ts';
import { findingTexts } from './texts.ts';

export const findingsFeature: Feature = { lists: [findings], texts: [findingTexts] };
