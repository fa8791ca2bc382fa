import type { Feature } from '../feature.ts';
import { conflicts } from './fields.ts';
import { conflictTexts } from './texts.ts';

export const conflictsFeature: Feature = { lists: [conflicts], texts: [conflictTexts] };
