import { expect, test } from 'vitest';
import { splitClipboard } from '../../renderer/editing/grid.ts';

test.each([
  [
    'a\tb\r\nc\td\r\n',
    [
      ['a', 'b'],
      ['c', 'd'],
    ],
  ],
  [
    'a\t\n\tb',
    [
      ['a', ''],
      ['', 'b'],
    ],
  ],
  ['"two\nlines"\t"say ""hi"""', [['two\nlines', 'say "hi"']]],
  ['2" pipe\t"open', [['2" pipe', '"open']]],
  ['', [['']]],
])('%j', (text, rows) => {
  expect(splitClipboard(text)).toEqual(rows);
});
