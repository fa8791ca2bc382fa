import type { Feature } from '../../feature.ts';
import { defineFields, field } from '../../fields.ts';
import { findings } from '../../findings/fields.ts';
import { hitTexts } from './texts.ts';

/** On a finding: the id of the hit that it was raised from, and the inputs that it asked about. */
export const hitFinding = defineFields(hitTexts, findings.kind, { origin: field.text({ format: 'json' }) });

export const modelHitsFeature: Feature = { lists: [], fields: Object.values(hitFinding), texts: [hitTexts] };
