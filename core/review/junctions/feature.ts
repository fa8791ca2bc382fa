import type { Feature } from '../feature.ts';

export const junctionsFeature: Feature = { lists: [], texts: [] };
