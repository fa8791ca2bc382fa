import { defineTexts } from '../../base/messages.ts';

export const attachmentTexts = defineTexts('evidence', {
  'list.attachment': 'Photos and documents',
  'list.attachment.one': 'Attachment',
  'list.attachment.add': 'Add attachment',
  'attachment.original': 'File',
  'attachment.caption': 'Caption',
  'attachment.visit': 'Site visit',
});
