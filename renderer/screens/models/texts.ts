import { defineTexts } from '../../../core/base/messages.ts';

export const modelsScreenTexts = defineTexts('models-screen', {
  index: 'Energy model',
  'model-files': 'Files',
  'model-browser': 'Model',
  'model-audit': 'Audit',
  'model-changes': 'Changes',
  'model-balance': 'Balance',
  'model-what-if': 'What-if',
  shown: 'Model on show',
  report: 'Report',
  none: 'No energy model yet',
  noneHelp: 'Drop the applicant’s file here: WUFI Passive XML, HPXML or a PHPP workbook.',
  unreadable: 'This model cannot be shown',
});
