import type { Feature } from '../../feature.ts';
import { defineFields, field } from '../../fields.ts';
import { findings } from '../../findings/fields.ts';
import { defineList } from '../../lists.ts';
import { submissions } from '../fields.ts';
import { modelChangeTexts as texts } from './texts.ts';

const LINK = 'model-change-link';

/** A finding that was written by hand names no input, so the reviewer says which changes it asked for. */
export const changeLink = defineFields(texts, LINK, {
  inputs: field.text({ format: 'json' }),
  finding: field.reference(() => findings),
});

export const changeLinks = defineList(texts, { kind: LINK, parent: submissions.kind, fields: changeLink });

export const modelChangesFeature: Feature = { lists: [changeLinks], texts: [texts] };
