import { crc32, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { describe, expect, test } from 'vitest';
import { blankBox } from '../../../electron/documents/kit/box.ts';
import { image } from '../../../electron/documents/kit/image.ts';
import { writePdf } from '../../../electron/documents/kit/pdf.ts';
import { widthOf } from '../../../electron/documents/kit/runs.ts';
import { table } from '../../../electron/documents/kit/table.ts';
import { heading, paragraph, subheading } from '../../../electron/documents/kit/text.ts';
import { TYPE } from '../../../electron/documents/kit/theme.ts';
import { wrap } from '../../../electron/documents/kit/wrap.ts';
import { documentTexts } from '../../../electron/documents/texts.ts';
import { pdfText } from '../../support/pdf-text.ts';
import { context } from './fixtures.ts';

const frame = {
  office: 'OFFICE',
  title: 'TITLE',
  project: 'PROJECT',
  pageLabel: (n, m) => `${n}/${m}`,
  watermarks: [],
};
const write = (body, changes = {}) => writePdf({ frame, body }, { ...context, ...changes });
const withoutFrame = (page) => page.replace(/^OFFICE TITLE ?| ?PROJECT \d+\/\d+$/g, '');
const read = async (body) => (await pdfText(await write(body))).map(withoutFrame);
const raw = async (body, changes) => Buffer.from(await write(body, changes)).toString('latin1');
const numbered = (count, prefix) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);

describe('text', () => {
  test.each([
    'An efficient office floor, ﬁnished',
    'n₅₀ ≤ 0.6 h⁻¹, −3 ≥ −4 ★ ✓',
    'Größe, perché, Łódź, Nguyễn',
    '髙橋様邸 新築工事（東京都）',
    '서울특별시 한빛 아파트',
    '{name} <b>(\\) =1+1',
  ])('reads back as written: %s', async (text) => {
    expect(await read([paragraph(text)])).toEqual([text]);
  });

  test('reads back after an earlier document used its letters only within accented ones', async () => {
    await write([paragraph('Ӂ Ӝ')]);
    expect(await read([paragraph('Ж')])).toEqual(['Ж']);
  });

  test('keeps line ends, joins accents and drops what has no shape', async () => {
    const text = 'one\r\ntwo\u2028three\tfo\u0000u\u200br\u202e cafe\u0301\ufe0f';
    const lines = wrap([{ text, style: TYPE.body }], 400).map((line) => line.map((run) => run.text).join(''));
    expect(lines).toEqual(['one', 'two', 'three four café']);
  });

  test.each([
    ['The roof 🏠 leaks', '🏠', 'U+1F3E0'],
    ['Haus ש Nord', 'ש', 'U+05E9'],
  ])('refuses a character that no font has: %s', async (around, character, code) => {
    const reason = documentTexts.say('refusal.character', { character, code, around });
    await expect(write([paragraph(around)])).rejects.toMatchObject({ name: 'Refusal', reason });
  });

  test('wraps within its width and loses no character', () => {
    const texts = fc.string({ unit: fc.constantFrom(...'Wil- \n≤é東京。한'), maxLength: 200, size: 'max' });
    const property = fc.property(texts, fc.integer({ min: 12, max: 200 }), (text, width) => {
      const lines = wrap([{ text, style: TYPE.body }], width);
      for (const line of lines) expect(widthOf(line)).toBeLessThanOrEqual(width + 0.01);
      const printed = lines.flatMap((line) => line.map((run) => run.text)).join('');
      expect(printed.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('pages', () => {
  const columns = [{ title: 'Left' }, { title: 'Right', share: 1 }];

  test('a table repeats its head and keeps its rows in order', async () => {
    const names = numbered(150, 'row');
    const pages = await read([
      table(
        columns,
        names.map((name) => [name]),
      ),
    ]);
    expect(pages.length).toBeGreaterThan(2);
    for (const page of pages) expect(page).toMatch(/^Left Right row/);
    expect(pages.join(' ').match(/row\d+/g)).toEqual(names);
  });

  test('a row longer than a page breaks and loses nothing', async () => {
    const words = numbered(3000, 'word');
    const pages = await read([table(columns, [['first', words.join(' ')], ['last']])]);
    expect(pages.length).toBeGreaterThan(2);
    for (const page of pages) expect(page).toMatch(/^Left Right /);
    expect(pages.join(' ').match(/word\d+|last/g)).toEqual([...words, 'last']);
  });

  test('a word longer than a page breaks and loses nothing', async () => {
    const pages = await read([table(columns, [['first', 'x'.repeat(20_000)]])]);
    expect(pages.join('').match(/x/g)).toHaveLength(20_000);
  });

  test.each([560, 600, 620, 640, 660, 680, 700])('headings stay with their table after %i points', async (height) => {
    const body = [() => blankBox(height), ...heading('Chapter'), ...subheading('Part'), table(columns, [['cell']])];
    expect((await read(body)).at(-1)).toBe('Chapter Part Left Right cell');
  });

  test('every page has the frame and its number', async () => {
    const pages = await pdfText(await write([() => blankBox(700), () => blankBox(700)]));
    expect(pages).toEqual(['OFFICE TITLE PROJECT 1/2', 'OFFICE TITLE PROJECT 2/2']);
  });

  test('headings become bookmarks', async () => {
    const loading = getDocument({ data: await write([...heading('概要'), ...subheading('Part'), paragraph('Text')]) });
    expect(await (await loading.promise).getOutline()).toMatchObject([{ title: '概要', items: [{ title: 'Part' }] }]);
    await loading.destroy();
  });
});

describe('the file', () => {
  test.each([
    ['a4', '[0 0 595.28 841.89]'],
    ['letter', '[0 0 612 792]'],
  ])('is %s', async (paper, box) => {
    expect(await raw([paragraph('Text')], { paper })).toContain(`/MediaBox ${box}`);
  });

  test('declares PDF/A-3 and embeds only the fonts that it uses', async () => {
    const file = await raw([paragraph('Text 한')]);
    expect(file).toContain('<pdfaid:part>3</pdfaid:part>');
    expect(new Set(file.match(/(?<=\/BaseFont \/)\S+/g).map((name) => name.split('+')[1]))).toEqual(
      new Set(['NotoSans-Regular', 'NotoSansKR-Regular']),
    );
    expect(file.match(/\/FontFile2/g)).toHaveLength(2);
  });
});

describe('a picture', () => {
  function chunk(type, data) {
    const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), Buffer.from(data), Buffer.alloc(4)]);
    bytes.writeUInt32BE(data.length);
    bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
    return bytes;
  }
  const png = Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', [0, 0, 0, 1, 0, 0, 0, 1, 8, 6, 0, 0, 0]),
    chunk('IDAT', deflateSync(Buffer.from([0, 15, 92, 99, 255]))),
    chunk('IEND', []),
  ]);
  const cmykJpegHeader = Buffer.from('ffd8ffc00014080001000104011100021100031100041100ffd9', 'hex');
  const picture = (bytes) => [
    image(bytes, { name: documentTexts.say('logo'), height: 40, mostWidth: 90, align: 'left' }),
  ];

  test('is embedded', async () => {
    expect(await raw(picture(png))).toContain('/Subtype /Image');
  });

  test.each([
    ['no picture', Buffer.from('hello'), 'documents:refusal.image'],
    ['cut short', png.subarray(0, 45), 'documents:refusal.image'],
    ['in CMYK', cmykJpegHeader, 'documents:refusal.cmyk'],
  ])('is refused when it is %s', async (_, bytes, id) => {
    await expect(write(picture(bytes))).rejects.toMatchObject({ name: 'Refusal', reason: { id } });
  });
});
