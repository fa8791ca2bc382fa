import type { Feature } from '../feature.ts';

export const instrumentsFeature: Feature = { lists: [], texts: [] };
