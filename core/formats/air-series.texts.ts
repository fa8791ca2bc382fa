import { defineTexts } from '../base/messages.ts';

export const airSeriesTexts = defineTexts('air-series', {
  noRows: 'No rows with a temperature and a relative humidity were found.',
  tooLarge: 'A series is one year: at most {rows} lines and {megabytes} MB.',
  whichColumn:
    'It is not clear which columns to read. Head one “Temperature” and one “Humidity”, or give only those two, in that order.',
  notNumber: 'Line {line}: “{text}” is not a number.',
  empty: 'Line {line} lacks its temperature or its humidity.',
  ragged: 'Line {line} has {count} columns, and the table has {expected}. Are decimal commas unquoted?',
  range: 'Line {line}: {value} is not between {min} and {max}.',
  fractions: 'No humidity is above 1. Give it in percent.',
  start: 'Line {line}: “{text}” is not the start of the year. The series has to run from 1 January.',
  order: 'Line {line}: “{text}” does not come after the line before it. The rows have to be in the order of time.',
  column: 'column {number}',
});
