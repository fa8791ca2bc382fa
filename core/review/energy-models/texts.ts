import { defineTexts } from '../../base/messages.ts';

export const submissionTexts = defineTexts('model-submission', {
  'list.model-submission': 'Energy models',
  'list.model-submission.one': 'Energy model',
  'list.model-submission.add': 'Import a model',
  'model-submission.fileName': 'File',
  'model-submission.original': 'Original file',
  'model-submission.caseName': 'Case',
  'model-submission.importedBy': 'Imported by',
  'model-submission.importedAt': 'Imported on',
  'model-submission.round': 'Round',
  'model-submission.model': 'Model',
  'model-submission.written': 'Values taken from the model',
  label: 'Model {number}: {file}',
  damaged: 'The stored model of “{file}” cannot be read. Import its file again.',
  unknownWarning: 'A warning that this version of Plumbline cannot show.',
  newer: 'The model of “{file}” was imported by a newer version of Plumbline. Update Plumbline to see it.',
});
