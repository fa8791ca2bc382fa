import { anchorFields } from '../anchor.ts';
import { defineFields, field } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import type { Form } from '../scheme.ts';
import { visitTexts as texts } from './texts.ts';

const VISIT = 'visit';
const ENTRY = 'visit-entry';
const SIGNATURE = 'visit-signature';

export const visit = defineFields(texts, VISIT, {
  name: field.text(),
  date: field.date(),
  inspector: field.text(),
  weather: field.text(),
  attendees: field.text({ multiline: true }),
  summary: field.text({ multiline: true }),
  startedBy: field.text(),
  endedAt: field.text({ format: 'instant' }),
});

/** A copy of what was entered at an anchor during a visit, which a later visit may then overwrite in the project. */
export const entry = {
  ...anchorFields(ENTRY),
  ...defineFields(texts, ENTRY, { text: field.text({ multiline: true }), data: field.text({ multiline: true }) }),
};

export const signature = defineFields(texts, SIGNATURE, {
  name: field.text(),
  role: field.text(),
  signedAt: field.text({ format: 'instant' }),
  strokes: field.text({ multiline: true }),
});

export const visits = defineList(texts, { kind: VISIT, parent: BUILDING, fields: visit, name: visit.name });
export const entries = defineList(texts, { kind: ENTRY, parent: VISIT, fields: entry, bookkeeping: true });
export const signatures = defineList(texts, {
  kind: SIGNATURE,
  parent: VISIT,
  fields: signature,
  name: signature.name,
});

export const VISIT_FORM: Form = {
  id: VISIT,
  title: texts.say('form'),
  fields: [visit.name, visit.date, visit.inspector, visit.weather, visit.attendees, visit.summary],
};
