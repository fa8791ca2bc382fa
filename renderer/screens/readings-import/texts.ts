import { defineTexts } from '../../../core/base/messages.ts';

// The reader runs in the window, so its refusals are worded here.
export { formatTexts } from '../../../core/formats/texts.ts';

export const importTexts = defineTexts('readings-import', {
  import: 'Import',
  title: 'Import readings',
  help: 'Choose or drop a CSV, text, .xlsx, HOT2000 or HPXML file, or paste a table from a spreadsheet or a PDF.',
  chooseFile: 'Choose a file',
  pasteInstead: 'Paste instead',
  pasted: 'Pasted table',
  reading: 'Reading…',
  stop: 'Stop',
  failed: 'This could not be read. Try again, or paste the table instead.',
  choose: 'Choose…',
  encoding: 'Encoding',
  'encoding.name':
    '{name, select, windows1252 {Windows-1252 (Western)} shiftjis {Shift JIS (Japanese)} cp949 {CP949 (Korean)} utf16le {UTF-16} utf16be {UTF-16, big-endian} other {UTF-8}}',
  separator: 'Separator',
  'separator.name': '{name, select, tab {Tab} semicolon {Semicolon} spaces {Spaces} other {Comma}}',
  decimal: 'Decimal mark',
  sheet: 'Sheet',
  test: 'Test in the file',
  allTests: 'All, as one test',
  direction: 'Positive pressures are',
  asStated: 'As the file says',
  preview: 'Rows as read',
  line: 'Line',
  use: 'Use line {line}',
  roleOf: 'Column {number}',
  unitOf: 'Unit of column {number}',
  unit: 'Unit…',
  moreRows: '{count, plural, one {# more row is} other {# more rows are}} not shown.',
  skipFaulty: '{count, plural, one {Leave that line out} other {Leave those # lines out}}',
  result: 'What is imported',
  series: '{count, plural, one {# reading} other {# readings}}, {from} to {to}',
  figure: '{label} {value}',
  toEnter: 'Still to enter: {missing}',
  into: 'Import into',
  newTest: 'A new test',
  intoHelp: 'Readings are added to those it has. A volume already entered is kept, and a reported figure is replaced.',
  imported: '{count, plural, =0 {The reported result was} one {# reading was} other {# readings were}} imported.',
});
