import type { Feature } from '../feature.ts';
import { visits } from './fields.ts';
import { visitTexts } from './texts.ts';

export const visitsFeature: Feature = { lists: [visits], texts: [visitTexts] };
