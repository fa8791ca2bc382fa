import { expect, test } from 'vitest';
import { arrangeMonths } from '../../renderer/screens/climate/arrange-months.ts';

const NAMES = 'Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez'.split(' ');
const YEAR = NAMES.map((_, at) => [`−${at},5`, String(70 + at)]);
const across = (column) => YEAR.map((cells) => cells[column]);

test.each([
  ['down', YEAR],
  [
    'down, with names and headings',
    [['Monat', 'θe', 'φe'], ['', '°C', '%'], ...YEAR.map((cells, at) => [NAMES[at], ...cells])],
  ],
  ['across', [across(0), across(1)]],
  [
    'across, with names and headings',
    [
      ['', ...NAMES],
      ['θe', ...across(0)],
      ['φe', ...across(1)],
    ],
  ],
  [
    'across, with units for headings',
    [
      ['°C', ...across(0)],
      ['%', ...across(1)],
    ],
  ],
])('months copied %s', (_name, copied) => {
  expect(arrangeMonths(copied)).toEqual(YEAR);
});

test('a word among the figures stays, to be refused at its cell', () => {
  const rows = [
    ['n/a', '80'],
    ['2', '75'],
  ];
  expect(arrangeMonths(rows)).toEqual(rows);
});

test('a single word is left to its input', () => {
  expect(arrangeMonths([['cold']])).toEqual([['cold']]);
});
