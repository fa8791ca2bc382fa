import { anchorFields } from '../anchor.ts';
import { defineFields, field } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import { visits } from '../visits/fields.ts';
import { attachmentTexts as texts } from './texts.ts';

export const attachment = {
  ...anchorFields('attachment'),
  ...defineFields(texts, 'attachment', {
    original: field.text({ format: 'file' }),
    fileName: field.text(),
    sizeBytes: field.number('count', { min: 0, integer: true }),
    addedBy: field.text(),
    addedAt: field.text({ format: 'instant' }),
    caption: field.text(),
    visit: field.reference(() => visits),
    // By the camera's clock, which belongs to no time zone.
    takenOn: field.date(),
    takenTime: field.text(),
    // Upright JPEGs in three sizes. A document has none.
    picture: field.text({ format: 'file' }),
    smallPicture: field.text({ format: 'file' }),
    thumbnail: field.text({ format: 'file' }),
    quarterTurns: field.number('count', { min: 0, max: 3, integer: true }),
    leftOut: field.yesNo(),
  }),
};

export const attachments = defineList(texts, {
  kind: 'attachment',
  parent: BUILDING,
  fields: attachment,
  name: attachment.fileName,
});
