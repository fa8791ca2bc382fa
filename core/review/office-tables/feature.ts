import type { Feature } from '../feature.ts';
import { officeTables } from './fields.ts';
import { officeTableTexts } from './texts.ts';

export const officeTablesFeature: Feature = { lists: [officeTables], texts: [officeTableTexts] };
