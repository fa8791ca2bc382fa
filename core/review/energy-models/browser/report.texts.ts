import { defineTexts } from '../../../base/messages.ts';

export const modelReportTexts = defineTexts('model-report', {
  title: 'Model review report',
  crossCheck: 'This is a cross-check',
  crossCheckHelp:
    'It sets out the applicant’s energy model and our checks of it. The verdict stays on the submitted results, and no figure here replaces them.',
  file: 'File',
  case: 'Case',
  program: 'Program',
  'program.wufi': 'WUFI Passive {version}',
  'program.hpxml': 'HPXML {version}',
  'program.phpp': 'PHPP {version}',
  submission: 'Submission',
  submissionNumber: 'No. {number}',
  imported: 'Imported',
  importedBy: '{day}, {by}',
  hash: 'SHA-256 of the file',
  notKept: 'The file was not kept.',
  typed: 'No model file was imported. The balance was typed in by the reviewer.',
  none: 'The project holds no energy model and no typed balance.',
  warnings: 'Warnings from reading the file',
  geometry: 'Geometry',
  tables: 'What the model holds',
  moreRows: 'and {count, number} more, which the app lists',
});
