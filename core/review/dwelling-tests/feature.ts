import type { Feature } from '../feature.ts';

export const dwellingTestsFeature: Feature = { lists: [], texts: [] };
