import { anchorFields } from '../anchor.ts';
import { defineFields, field } from '../fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import { visits } from '../visits/fields.ts';
import { findingTexts as texts } from './texts.ts';

export const FINDING_STATES = ['open', 'answered', 'closed', 'waived'] as const;
export type FindingState = (typeof FINDING_STATES)[number];

export const round = defineFields(texts, 'round', {
  date: field.date(),
  replyBy: field.date(),
  words: field.text({ multiline: true }),
  closedAt: field.text({ format: 'instant' }),
  closedBy: field.text(),
  snapshot: field.text({ format: 'file' }),
});

export const rounds = defineList(texts, { kind: 'round', parent: BUILDING, fields: round });

export const finding = {
  ...anchorFields('finding'),
  ...defineFields(texts, 'finding', {
    number: field.number('count', { integer: true, min: 1 }),
    letter: field.text(),
    title: field.text(),
    visit: field.reference(() => visits),
  }),
};

export const findings = defineList(texts, { kind: 'finding', parent: BUILDING, fields: finding, name: finding.title });

/** One entry of a thread. A finding's state, and whether it blocks, are held nowhere else. */
export const comment = defineFields(texts, 'comment', {
  round: field.reference(() => rounds),
  side: field.choice(['reviewer', 'applicant']),
  by: field.text(),
  at: field.text({ format: 'instant' }),
  text: field.text({ multiline: true }),
  sets: field.choice([...FINDING_STATES, 'unchanged']),
  blocking: field.yesNo(),
  seen: field.number('count', { integer: true, min: 0 }),
  sheet: field.reference(() => rounds),
});

export const comments = defineList(texts, { kind: 'comment', parent: findings.kind, fields: comment });
