import { anchorFields } from '../anchor.ts';
import { visits } from '../visits/fields.ts';
import { defineFields, field } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import { findingTexts as texts } from './texts.ts';

export const finding = {
  ...anchorFields('finding'),
  ...defineFields(texts, 'finding', { title: field.text(), visit: field.reference(() => visits) }),
};

export const findings = defineList(texts, { kind: 'finding', parent: BUILDING, fields: finding });

export const rounds = defineList(texts, { kind: 'round', parent: BUILDING, fields: {} });
