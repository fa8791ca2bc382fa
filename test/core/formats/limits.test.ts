import { deflateSync, strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readJson } from '../../../core/formats/json.ts';
import { openArchive } from '../../../core/formats/project-file/archive.ts';
import { checkMerges } from '../../../core/formats/project-file/merges.ts';
import { writeProjectFile } from '../../../core/formats/project-file/write.ts';
import { BrokenZip, unpackEntry } from '../../../core/formats/project-file/zip-reader.ts';
import { readWorkbook } from '../../../core/formats/workbook.ts';
import { readXml } from '../../../core/formats/xml.ts';
import { model } from '../../../core/product.ts';
import { z } from 'zod';
import { refusedOrDone, withParts } from '../../fixtures/damage.ts';
import { hpxml, PLAIN } from '../../fixtures/readings.ts';
import { sampleContents, STAMP } from '../../fixtures/store.ts';
import { workbookOf } from '../../fixtures/workbook.ts';
import { read as readReadings } from './readings/read.ts';

const MB = 2 ** 20;
const SHEET = 'xl/worksheets/sheet1.xml';
const contents = sampleContents();
const file = writeProjectFile(contents);
const book = unzipSync(await workbookOf({ One: [['a', 1]] }));

const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels);
const zeros = (values) => `[${'0,'.repeat(values - 2)}0]`;
const fillers = (count) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`x${at}`, new Uint8Array()]));
const padded = (parts, count) => zipSync({ ...parts, ...fillers(count - Object.keys(parts).length) }, { level: 0 });
const readLog = (text) => openArchive(withParts(file, { 'log.json': text }), 'a').json('log.json', z.unknown());
const readBook = (parts) => readWorkbook(zipSync({ ...book, ...parts }, { level: 0 }), 'a.xlsx');
const rewritten = (part, from, to) => readBook({ [part]: strToU8(strFromU8(book[part]).replace(from, to)) });
const readRows = (rows) => rewritten(SHEET, /<sheetData>.*<\/sheetData>/s, `<sheetData>${rows}</sheetData>`);
const cellAt = (column, row) => `<row r="${row}"><c r="${column}${row}"><v>1</v></c></row>`;

/** The file with the stated size of one part's contents changed. */
function claiming(zip, part, unpackedBytes) {
  const copy = Buffer.from(zip);
  copy.writeUInt32LE(unpackedBytes, copy.lastIndexOf(part) - 22);
  return copy;
}

/** The file, far into one that is otherwise empty. */
function stretchedTo(length) {
  const [start, tail] = [length - file.length, 2 ** 17];
  const subarray = (from, to) =>
    (to <= file.length ? file : Buffer.concat([Buffer.alloc(tail), file])).subarray(
      ...(to <= file.length ? [from, to] : [from - start + tail, to - start + tail]),
    );
  return { length, subarray };
}

function readBranches(count) {
  const edit = { action: 'edit', ...STAMP, changes: [], follows: [contents.log[0].id] };
  const brings = Array.from({ length: count + 1 }, (_, at) => ({ ...edit, id: `e${at}` }));
  checkMerges(
    model,
    { ...contents, log: [...contents.log, { ...edit, id: 'm', action: 'merge', brings }] } as never,
    'a',
  );
}

function readBookInFileOf(sizeBytes) {
  const withPicture = (size) => zipSync({ ...book, 'xl/media/a.png': new Uint8Array(size) }, { level: 0 });
  return readWorkbook(withPicture(sizeBytes - withPicture(0).length), 'a.xlsx');
}

function readBookOf(sizeBytes) {
  const own = Object.entries(book).filter(([name]) => name.startsWith('xl/'));
  const filler = new Uint8Array(sizeBytes - own.reduce((sum, [, part]) => sum + part.length, 0));
  return readWorkbook(zipSync({ ...book, 'xl/filler.xml': filler }, { level: 1 }), 'a.xlsx');
}

test.each([
  ['JSON, levels', 100, (count) => readJson(strToU8(nested(count))), /nested more than 100 levels/],
  ['JSON, values', 1e6, (count) => readJson(strToU8(zeros(count))), /1,000,000 values/],
  ['XML, levels', 100, (count) => readXml('<a>'.repeat(count) + '</a>'.repeat(count)), /100 levels deep at line 1/],
  ['XML, elements', 5e5, (count) => readXml(`<a>${'<b/>'.repeat(count - 1)}</a>`), /500,000 elements/],
  ['project file, bytes', 64 * 2 ** 30, (count) => openArchive(stretchedTo(count), 'a'), /64 GB/],
  ['project file, parts', 5e4, (count) => openArchive(padded(unzipSync(file), count), 'a'), /50,000 parts/],
  ['project file, levels', 100, (count) => readLog(nested(count)), /log.json is nested more than 100/],
  ['project file, values', 5e6, (count) => readLog(zeros(count)), /5,000,000 values/],
  ['project file, branches', 2000, readBranches, /branch 2,000 times/],
  ['workbook, parts', 2000, (count) => readWorkbook(padded(book, count), 'a.xlsx'), /2,000 parts/],
  ['workbook, bytes', 64 * MB, readBookInFileOf, /64 MB/],
  ['workbook, unpacked bytes', 64 * MB, readBookOf, /64 MB/],
  ['workbook, rows', 5e4, (count) => readRows(cellAt('A', count)), /50,000 rows/],
  ['workbook, rows of 100 cells', 2e4, (count) => readRows(cellAt('CV', count)), /2,000,000 cells/],
  ['readings, bytes', 16 * MB, (count) => readReadings(hpxml({}).padEnd(count)), /16 MB/],
  ['readings, rows', 5000, (count) => readReadings('\n'.repeat(count - 4) + PLAIN), /5,000 rows/],
  ['readings, columns', 100, (count) => readReadings(`${PLAIN}-20,600${','.repeat(count - 2)}x`), /100 short cells/],
  ['readings, line length', 5000, (count) => readReadings(`${'x'.repeat(count)}\n${PLAIN}`), /5,000 rows/],
])('%s: %d are taken, and one more is refused', async (_name, limit, work, reason) => {
  expect(await refusedOrDone(() => work(limit))).toBeUndefined();
  expect(await refusedOrDone(() => work(limit + 1))).toMatch(reason);
});

test('brackets and commas in text count towards no limit', () => {
  const text = '\\"[,'.repeat(2e6);
  expect(readJson(strToU8(JSON.stringify([text])))).toEqual([text]);
});

test('the limits on data and on a photo are applied to the stated sizes, before anything is unpacked', async () => {
  const room = 256 * MB - unzipSync(file)['manifest.json'].length;
  const readData = (size) => openArchive(claiming(file, 'log.json', size), 'a').bytes('log.json');
  expect(await refusedOrDone(() => readData(room))).toMatch(/damaged/);
  expect(await refusedOrDone(() => readData(room + 1))).toMatch(/256 MB/);
  const withPhoto = withParts(file, { 'evidence/photo': 'x' });
  const list = (size) => openArchive(claiming(withPhoto, 'evidence/photo', size), 'a').evidence(['photo']);
  expect(list(100 * MB).size).toBe(1);
  expect(await refusedOrDone(() => list(100 * MB + 1))).toMatch(/100 MB/);
});

describe('a zip entry', () => {
  const bytes = Uint8Array.from({ length: MB }, (_, at) => (at * at) >>> 9);
  const unpack = (method, packed, unpackedBytes) =>
    unpackEntry({ name: 'a', method, packedBytes: packed.length, unpackedBytes }, packed);

  test.each([
    ['stored', 0, bytes],
    ['deflated', 8, deflateSync(bytes)],
    ['deflated into stored blocks', 8, deflateSync(bytes, { level: 0 })],
  ])('that is %s must hold just what it says', (_name, method, packed) => {
    expect(Buffer.compare(unpack(method, packed, MB), bytes)).toBe(0);
    for (const size of [0, MB - 1, MB + 1]) expect(() => unpack(method, packed, size)).toThrow(BrokenZip);
  });

  test('that runs on after its end is stopped', () => {
    expect(() => unpack(8, Buffer.concat([deflateSync(bytes), Buffer.alloc(64 * MB)]), MB)).toThrow(BrokenZip);
  });
});

test.each([
  ['understates a size', () => readWorkbook(claiming(zipSync(book), SHEET, 10), 'a.xlsx'), /damaged/],
  ['declares entities', () => rewritten(SHEET, '<worksheet', '<!DOCTYPE a [<!ENTITY b "c">]>$&'), /entities/],
  ['is nested too deeply', () => readRows('<a>'.repeat(99) + '</a>'.repeat(99)), /100 levels/],
  ['lists a sheet twice', () => rewritten('xl/workbook.xml', /<sheet [^>]*>/, '$&$&'), /damaged/],
  ['has too many rows, unnumbered', () => readRows('<row><c><v>1</v></c></row>'.repeat(50_001)), /too large/],
  ['has an empty cell beyond any sheet', () => readRows('<row r="1"><c r="ZZZZZZ1"/></row>'), /too large/],
])('a workbook that %s is refused by name', async (_name, work, reason) => {
  const refusal = await refusedOrDone(work);
  expect(refusal).toMatch(reason);
  expect(refusal).toContain('“a.xlsx”');
});
