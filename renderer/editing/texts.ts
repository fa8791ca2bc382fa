import { defineTexts } from '../../core/base/messages.ts';

export const editingTexts = defineTexts('editing', {
  needed: 'Needed',
  stillStored: 'Still stored: {value}.',
  typedIn: 'This was typed in {unit}, before the units were switched.',
  calendar: 'Calendar (Alt+↓)',
  yearBefore: 'Previous year',
  monthBefore: 'Previous month',
  monthAfter: 'Next month',
  yearAfter: 'Next year',
  fromFile: 'Read a CSV or Excel file…',
  fromFileAt: 'Read a CSV or Excel file, from {start}…',
  ambiguous: 'Which did you mean?',
  choose: 'Choose…',
  source: 'Source',
  sourceOf: 'Source of {field}',
  cell: '{field}, row {row}',
  rowNumber: 'Row',
  actions: 'Actions',
  removeRow: 'Remove row {row}',
  removed: 'Row {row} removed. Undo brings it back.',
  gridHint:
    'Type in the last row to add one, or paste from a spreadsheet. Enter moves on; arrows move around; Space opens a list.',
  pasted:
    'Pasted {rows, plural, one {# row} other {# rows}}.{headings, plural, =0 {} one { The heading was left out.} other { # lines of headings were left out.}}',
  totalsLeftOut: '{count, plural, one {# row of totals was} other {# rows of totals were}} left out.',
  outcome: 'Outcome',
  count: '{count, plural, one {# row} other {# rows}}',
  neededHere: 'Needed: {what}',
  proposed: '{count, plural, =0 {There was nothing to add.} one {Added # row.} other {Added # rows.}}',
  pastedWithProblems:
    '{count, plural, one {# pasted cell was} other {# pasted cells were}} not stored. The text is kept in the grid, with the reason.',
  pasteTooWide:
    'Nothing was pasted: the clipboard has {columns} columns, and there is room for {room} from this cell on.',
  pasteSkipped: 'These columns have no place in the grid and were left out: {headings}.',
  pasteTooLong: 'Nothing was pasted: the clipboard has more than {most, number} rows.',
});
