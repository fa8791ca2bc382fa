import { defineFields, field } from '../fields.ts';
import { defineList } from '../lists.ts';
import { REVIEW } from '../project.ts';
import { signOffTexts as texts } from './texts.ts';

export const signOff = defineFields(texts, 'sign-off', {
  by: field.text(),
  at: field.text({ format: 'instant' }),
  remark: field.text({ multiline: true }),
  inputs: field.text(),
});

export const signOffs = defineList(texts, { kind: 'sign-off', parent: REVIEW, fields: signOff });
