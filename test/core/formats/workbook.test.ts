import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readWorkbook } from '../../../core/formats/workbook.ts';
import { workbookOf } from '../../fixtures/workbook.ts';

const SHEET = 'xl/worksheets/sheet1.xml';
const OLD = [0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1];
const plain = await workbookOf({ One: [['a', 1]] });

function withRows(rows: string) {
  const parts = unzipSync(plain);
  const xml = strFromU8(parts[SHEET]).replace(/<sheetData>.*<\/sheetData>/s, `<sheetData>${rows}</sheetData>`);
  return zipSync({ ...parts, [SHEET]: strToU8(xml) });
}

test('reads every sheet, with rows and columns in their places', async () => {
  const bytes = await workbookOf({ One: [['=1+1', 0.1 + 0.2], [null], [null, true]], 二: [['圧力']] });
  expect(await readWorkbook(bytes, 'a.xlsx')).toEqual([
    {
      name: 'One',
      rows: [
        ['=1+1', 0.3],
        ['', ''],
        ['', 'TRUE'],
      ],
    },
    { name: '二', rows: [['圧力']] },
  ]);
});

test('keeps an error as its text', async () => {
  const bytes = withRows('<row r="1"><c r="A1" t="e"><v>#DIV/0!</v></c></row>');
  expect((await readWorkbook(bytes, 'a.xlsx'))[0].rows).toEqual([['#DIV/0!']]);
});

test.each([
  ['damaged', plain.subarray(0, plain.length - 40)],
  ['old', Uint8Array.from(OLD)],
  ['locked', Uint8Array.from([...OLD, ...Buffer.from('EncryptedPackage', 'utf16le')])],
  ['notWorkbook', strToU8('a,b')],
  ['notWorkbook', zipSync({ 'content.xml': strToU8('<a/>') })],
  ['tooLarge', withRows('<row r="50001"><c r="A50001"><v>1</v></c></row>')],
  ['tooLarge', withRows('<row r="40000"><c r="XFD40000"><v>1</v></c></row>')],
  ['tooLarge', zipSync({ 'xl/workbook.xml': new Uint8Array(65 * 2 ** 20) }, { level: 1 })],
])('refuses a file as %s (%#)', async (why, bytes) => {
  const reason = { id: `formats:workbook.${why}`, params: { file: 'a.xlsx' } };
  await expect(readWorkbook(bytes, 'a.xlsx')).rejects.toMatchObject({ reason });
});
