import { defineTexts } from '../base/messages.ts';

export const tableFileTexts = defineTexts('table-file', {
  empty: '{file} has no rows.',
  notTable: '{file} cannot be read as a table. Save it as CSV or .xlsx.',
  tooLarge: '{file} is too large for a table.',
  oneSheet: 'Only the sheet “{sheet}” of {file} was read.',
  percent:
    'Nothing was read: the workbook may hold “{field}” as fractions, such as 0.85 for 85%. Paste the cells, or save them as CSV.',
});
