import { defineFields, field } from '../fields.ts';
import { rounds } from '../findings/fields.ts';
import { defineList } from '../lists.ts';
import { BUILDING } from '../project.ts';
import { submissionTexts as texts } from './texts.ts';

const SUBMISSION = 'model-submission';

export const submission = defineFields(texts, SUBMISSION, {
  fileName: field.text(),
  original: field.text({ format: 'file' }),
  caseName: field.text(),
  importedBy: field.text(),
  importedAt: field.text({ format: 'instant' }),
  round: field.reference(() => rounds),
  /** One cell for the whole `EnergyModel`, which is never edited. See read.ts. */
  model: field.text({ format: 'json', bookkeeping: true }),
  /** What its import put into the project's cells, so that the next can tell them from typed values. */
  written: field.text({ format: 'json', bookkeeping: true }),
});

export const submissions = defineList(texts, {
  kind: SUBMISSION,
  parent: BUILDING,
  fields: submission,
  name: submission.fileName,
});
