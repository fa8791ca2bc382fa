import type { Feature } from '../feature.ts';
import { attachments } from './fields.ts';
import { attachmentTexts } from './texts.ts';

export const evidenceFeature: Feature = { lists: [attachments], texts: [attachmentTexts] };
