import { expect, test } from 'vitest';
import { dwelling, dwellings } from '../../core/review/building.ts';
import { field } from '../../core/review/fields.ts';
import { readTyped } from '../../core/review/read-typed.ts';
import { dataRows } from '../../renderer/editing/grid.ts';
import { draftOf, us } from '../core/schemes/support.ts';

const columns = [dwelling.name, dwelling.bedrooms].map((one) => ({ field: one }));
const DATA = [
  ['101', '2'],
  ['102', ''],
];

test.each([
  ['no heading', []],
  ['a heading', [['Name', 'Bedrooms']]],
  ['a title, a gap and a heading', [['Unit schedule'], [''], ['Name', 'Bedrooms (count)']]],
])('a paste with %s gives its figures', (_, above) => {
  expect(dataRows([...above, ...DATA], columns)).toEqual(DATA);
});

test('words among the figures are kept, to be refused in their cell', () => {
  const rows = [DATA[0], ['103', 'two'], DATA[0]];
  expect(dataRows(rows, columns)).toEqual(rows);
});

test('a pasted name finds its dwelling, unless none or several have it', () => {
  const draft = draftOf();
  const [first] = ['2B', '3A', '3a'].map((name) => draft.add(dwellings, { name }));
  const read = (text) =>
    readTyped(
      field.reference(() => dwellings),
      text,
      us,
      undefined,
      draft.project,
    );
  expect(read(' ２b ')).toEqual({ kind: 'value', value: first.id });
  expect(us.text(read('3A').problem)).toMatch(/^Several entries under Dwellings/);
  expect(us.text(read('9').problem)).toMatch(/no such entry under Dwellings/);
});
