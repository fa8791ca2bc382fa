import type { Feature } from '../feature.ts';
import { PART_LISTS, windows } from './fields.ts';
import { windowResultTexts, windowTexts } from './texts.ts';

export const windowsFeature: Feature = { lists: [windows, ...PART_LISTS], texts: [windowTexts, windowResultTexts] };
