import { defineTexts } from '../../../core/base/messages.ts';

export const dwellingScreenTexts = defineTexts('dwelling-screen', {
  part: 'Part',
  notJudged: 'This review judges neither single dwellings nor zones.',
  show: 'Show',
  'filter.all': 'All {count, number}',
  'filter.open': 'To test {count, number}',
  'filter.failed': 'Failed {count, number}',
  'filter.passed': 'Passed {count, number}',
  noneShown: 'No dwelling is in this state.',
  progress: 'Progress',

  day: 'Conditions of the day',
  dayNeeded: 'Enter the conditions of the day to type tests into the rows. Each new test takes a copy of them.',
  notToday: 'New tests will be dated {date}.',
  useToday: 'Use today',

  baseline: 'Baseline',
  spread: 'Spread',
  pressure: 'Pressure',
  flow: 'Fan flow',
  atMost: '≤ {limit}',
  cell: '{field}, {name}',
  newDwelling: 'new dwelling',
  inEditor: 'Readings in the editor',
  addTest: 'Add a test of {name}',
  retest: 'Retest {name}',
  retestTooEarly: 'The test date is before the last test of {name}. Change it first.',
  open: 'Open the test of {name}',
  attempt: '{attempt}, {date}',
  hint: 'Enter moves on. Pasted rows that begin with a name find their dwelling or add it; new readings for a tested dwelling become a retest.',
  pasted:
    'Pasted {rows, plural, one {# row} other {# rows}}{added, plural, =0 {} one {; # new dwelling} other {; # new dwellings}}{retests, plural, =0 {} one {; # retest} other {; # retests}}.',
  pasteNoRow: 'Nothing was pasted: row {row, number} of the clipboard has no dwelling. Begin each row with a name.',
  pasteTwoNamed: 'Nothing was pasted: several dwellings are named {name}.',
  pasteNoDay: 'Nothing was pasted: enter the conditions of the day first.',

  addZoneTest: 'Add a test of {name}',
  zoneSum: 'Sum at {pressure}',
});
