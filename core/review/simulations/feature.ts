import type { Feature } from '../feature.ts';

export const simulationsFeature: Feature = { lists: [], texts: [] };
