import { defineFields, field } from '../../../review/fields.ts';
import { defineList } from '../../../review/lists.ts';
import { BUILDING } from '../../../review/project.ts';
import { krTexts as texts } from './texts.ts';

export const ZONE = 'kr-zone';

/** Each chapter adds its own fields to a zone. */
export const zone = defineFields(texts, ZONE, {
  name: field.text(),
  area: field.number('m2', { above: 0, max: 1_000_000 }),
  height: field.number('m', { above: 0, max: 100 }),
});

export const zones = defineList(texts, { kind: ZONE, parent: BUILDING, fields: zone, name: zone.name });
