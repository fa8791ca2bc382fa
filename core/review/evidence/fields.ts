import { anchorFields } from '../anchor.ts';
import { visits } from '../visits/fields.ts';
import { defineFields, field } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import { attachmentTexts as texts } from './texts.ts';

export const attachment = {
  ...anchorFields('attachment'),
  ...defineFields(texts, 'attachment', {
    original: field.text({ format: 'file' }),
    caption: field.text(),
    visit: field.reference(() => visits),
  }),
};

export const attachments = defineList(texts, { kind: 'attachment', parent: BUILDING, fields: attachment });
