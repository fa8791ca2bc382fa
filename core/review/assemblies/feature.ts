import type { Feature } from '../feature.ts';

export const assembliesFeature: Feature = { lists: [], texts: [] };
