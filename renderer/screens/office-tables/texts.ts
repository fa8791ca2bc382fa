import { defineTexts } from '../../../core/base/messages.ts';

export const officeTablesScreenTexts = defineTexts('office-tables-screen', {
  title: 'The office’s tables of limits',
  settingsHelp: 'Limits that are known only at second hand, for the office to correct and confirm.',
  back: 'Back',
  open: 'Edit the limits',
  cannotOpen: 'The office’s tables could not be opened',
  none: 'This scheme has no table of limits',
  copies: 'A new project takes a copy. Existing projects keep theirs until you take this one over in them.',
  unit: 'Unit',
  provenance: '{kind}. {text}',
  shipped: 'Shipped: {value}',
  blank: 'blank',
  restore: 'Restore the shipped values',
  confirmed: 'Confirmed',
  marked: 'Results and documents are marked “{caveat}”.',
  confirm: 'Confirm…',
  confirmTitle: 'Confirm “{table}”',
  confirmHelp:
    'You state, as {name}, that every value in the table agrees with the document named here. Any later edit lapses this.',
  confirmAction: 'Confirm',
  required: 'Name what the table was checked against.',
  refused: 'What is typed under “{entry}” could not be stored. Correct it first.',

  projectHelp: 'This project’s own copy. It gives the same results on any computer, whatever the office’s table says.',
  edit: 'Edit the office’s table',
  noCopy: 'This project has no copy of “{table}” yet, so nothing can be judged against it.',
  differs:
    '{count, plural, =0 {The office’s table “{table}” has the same limits as this project’s copy, but is confirmed differently.} one {The office’s table “{table}” differs from this project’s copy in # limit.} other {The office’s table “{table}” differs from this project’s copy in # limits.}}',
  office: 'Office: {value}',
  officeState: 'The office’s table: {state}',
  takeHelp:
    'Taking it over judges the project again. Anything already issued stays as it is, and is marked out of date.',
  take: 'Take over the office’s table',
  taken: 'The project now holds the office’s table.',
  alike: 'It is the same as the office’s table.',
  compare: 'Compare',
});
