import type { Feature } from '../feature.ts';

export const officeTablesFeature: Feature = { lists: [], texts: [] };
