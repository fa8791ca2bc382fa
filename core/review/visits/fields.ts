import { defineFields, field } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import { visitTexts as texts } from './texts.ts';

export const visit = defineFields(texts, 'visit', { date: field.date(), inspector: field.text() });

export const visits = defineList(texts, { kind: 'visit', parent: BUILDING, fields: visit });
