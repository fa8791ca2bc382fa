import writeXlsxFile from 'write-excel-file/node';
import { expect, test } from 'vitest';
import { defineTexts } from '../../core/base/messages.ts';
import { createTranslator } from '../../core/base/translator.ts';
import { readFigure } from '../../core/formats/readings/figures.ts';
import { readTableFile } from '../../core/formats/table-file.ts';
import { defineFields, field } from '../../core/review/fields.ts';
import { readTyped } from '../../core/review/read-typed.ts';
import { arrangeRows } from '../../renderer/editing/grid.ts';
import { shortcutKey } from '../../renderer/editing/ime.ts';
import { arrangeMonths } from '../../renderer/screens/climate/arrange-months.ts';

const texts = defineTexts('rooms', { 'room.name': '室名', 'room.area': '面積', 'room.share': '割合' });
const room = defineFields(texts, 'room', {
  name: field.text(),
  area: field.number('m2'),
  share: field.number('percent'),
});
const columns = Object.values(room).map((one) => ({ field: one }));
const [japanese, english] = (['ja', 'en'] as const).map((language) => createTranslator([texts], { language }));
const area = (text, translator = japanese) => {
  const typed = readTyped(room.area, text, translator);
  return typed.value?.decimal ?? typed.kind;
};

test.each([
  ['　１２．５　', '12.5'],
  ['１２。５', '12.5'],
  ['－３', '-3'],
  ['△1.5', '-1.5'],
  ['▲　１，２５０', '-1250'],
  ['１、２５０', '1250'],
  ['1.250', '1.250'],
  ['８５．５㎡', '85.5'],
  ['85.5 m2', '85.5'],
  ['85.5㎥', 'problem'],
  ['△', 'problem'],
  ['△-1', 'problem'],
  ['1△', 'problem'],
  ['①', 'problem'],
])('%s is read as %s', (text, decimal) => {
  expect(area(text)).toBe(decimal);
});

test('in English 1,250 is still asked about', () => {
  expect(area('1,250', english)).toBe('ambiguous');
});

test('a tester’s file may write a minus as a triangle', () => {
  expect(readFigure('▲５０．１Pa')).toMatchObject({ number: { decimal: '-50.1' }, unit: 'Pa' });
});

test.each(['ja', 'en'])('a short CP932 file is read with the app in %s', async (language) => {
  const bytes = Buffer.from('8740b7afc1dd2c825082518144825487750d0a2c0d0afbfc8bb42c22312c323530220d0a', 'hex');
  expect((await readTableFile(bytes, 'a.csv', language)).rows).toEqual([
    ['①ｷｯﾁﾝ', '１２．５㎡'],
    ['髙橋', '1,250'],
  ]);
});

test('a German file keeps its umlauts and its decimal commas', async () => {
  const read = async (text) => (await readTableFile(Buffer.from(text, 'latin1'), 'a.csv', 'de')).rows;
  expect(await read('Außenwände;12,5\nKüche;3,25')).toEqual([
    ['Außenwände', '12,5'],
    ['Küche', '3,25'],
  ]);
  expect(await read('12,5\n3,25')).toEqual([['12,5'], ['3,25']]);
});

test.each([
  ['', 'empty'],
  ['%PDF-1.7\n1 0 obj', 'notTable'],
])('%j is refused', async (text, key) => {
  await expect(readTableFile(Buffer.from(text), 'a.csv', 'ja')).rejects.toMatchObject({
    reason: { id: `table-file:${key}` },
  });
});

test('a workbook’s figures are never ambiguous, and its fractions never taken for percentages', async () => {
  const read = async (share) => {
    const bytes = await writeXlsxFile([[101, 1.234, share]]).toBuffer();
    return arrangeRows((await readTableFile(bytes, 'a.xlsx', 'en')).rows, columns, english).rows;
  };
  const [[name, figure]] = await read(85);
  expect([name, area(figure, english)]).toEqual(['101', '1.234']);
  await expect(read(0.85)).rejects.toMatchObject({ reason: { id: 'table-file:percent' } });
});

test('titles, numbered headings and a row of units are left out', () => {
  const data = ['居間', '１２．５', '４０'];
  const rows = [['面積表'], ['部屋', '①床面積', '②率'], ['', '（㎡）', '％'], data];
  expect(arrangeRows(rows, columns, japanese).rows).toEqual([data]);
});

test('a total is no row, and a spreadsheet’s exponents are figures', () => {
  const rows = [
    ['時計室', '1.234E+00'],
    ['計量室', '5E-07'],
    ['合　計', '1.234'],
  ];
  const arranged = arrangeRows(rows, columns, english);
  expect(arranged.rows.map(([name, figure]) => [name, area(figure, english)])).toEqual([
    ['時計室', '1.234'],
    ['計量室', '0.0000005'],
  ]);
  expect(arranged.totals).toBe(1);
});

test('a heading that names the grid’s columns decides their order', () => {
  const arranged = arrangeRows(
    [
      ['面積（㎡）', '室名'],
      ['12', '居間'],
    ],
    columns,
    japanese,
  );
  expect(arranged).toEqual({ rows: [['12', '居間']], columns: [columns[1], columns[0]] });
});

test('1月 is a month’s name, not a figure', () => {
  expect(
    arrangeMonths([
      ['月', '気温'],
      ['１月', '△２．５'],
      ['2月', '0.5'],
    ]),
  ).toEqual([['△２．５'], ['0.5']]);
});

test.each([
  ['Process', 'KeyV', 'v'],
  ['ひ', 'KeyV', 'v'],
  ['ｖ', 'Period', 'v'],
  ['・', 'Slash', '/'],
  ['é', 'Digit2', 'é'],
])('the key %s at %s is the shortcut %s', (key, code, shortcut) => {
  expect(shortcutKey({ key, code })).toBe(shortcut);
});
