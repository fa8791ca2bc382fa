import type { Feature } from '../feature.ts';
import { submissions } from './fields.ts';
import { submissionTexts } from './texts.ts';

export const energyModelsFeature: Feature = { lists: [submissions], texts: [submissionTexts] };
