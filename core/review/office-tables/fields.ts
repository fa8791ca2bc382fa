import { defineFields, field } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import { officeTableTexts as texts } from './texts.ts';

const KIND = 'office-table';

export const confirmation = defineFields(texts, KIND, {
  by: field.text(),
  at: field.text({ format: 'instant' }),
  document: field.text(),
  version: field.text(),
  basis: field.text(),
});

/** In the library and in a project alike. A thing's id is its table's, so two laptops that take a copy add one thing. */
export const officeTables = defineList(texts, { kind: KIND, parent: BUILDING, fields: confirmation });
