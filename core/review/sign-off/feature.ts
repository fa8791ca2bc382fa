import type { Feature } from '../feature.ts';

export const signOffFeature: Feature = { lists: [], texts: [] };
