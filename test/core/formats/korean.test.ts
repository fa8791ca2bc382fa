import { expect, test } from 'vitest';
import { parseDate, spellDay } from '../../../core/base/parse-date.ts';
import { createTranslator } from '../../../core/base/translator.ts';
import { readSeriesText } from '../../../core/formats/air-series.ts';
import { decodeText } from '../../../core/formats/decode-text.ts';
import { dayNamed, monthNamed, seriesNamed, systemNamed } from '../../../core/formats/monthly-climate-words.ts';
import { decodeAs, detectEncoding } from '../../../core/formats/readings/decode.ts';
import { readTableFile } from '../../../core/formats/table-file.ts';
import { readXml } from '../../../core/formats/xml.ts';
import { foldText } from '../../../db/search-text.ts';

// The bytes are those of Python's cp949 codec.
const hex = (digits) => Buffer.from(digits, 'hex');

test.each([
  ['81418c6394eec164c652', '갂똠뷁햏힣'],
  ['b0a1c8fea7b3a1c9cbefa2e6', '가힝㎡℃建€'],
  ['b02c31', '\ufffd,1'],
  ['31b0', '1\ufffd'],
])('CP949 %s reads as %s', (bytes, text) => {
  expect(decodeAs(hex(bytes), 'cp949')).toBe(text);
});

test('CP949 has each of the 11,172 syllables once', () => {
  const codes = Array.from({ length: 0x8000 }, (_, index) => [0x80 + (index >> 8), index & 0xff, 0x0a]);
  const syllables = decodeAs(Uint8Array.from(codes.flat()), 'cp949').match(/[가-힣]/g);
  expect([syllables?.length, new Set(syllables).size]).toEqual([11_172, 11_172]);
});

test.each(['ko', 'en'] as const)('a short table with extended syllables is read in %s', async (language) => {
  const bytes = hex('c0ccb8a72cb8e9c0fb0a8c63b9e620c4bfc7c799f62c3132');
  expect(detectEncoding(bytes)).toBe('cp949');
  expect((await readTableFile(bytes, 'a.csv', language)).rows).toEqual([
    ['이름', '면적'],
    ['똠방 커피숖', '12'],
  ]);
});

test('in Korean one syllable is enough, but a Western degree sign is not taken for one', async () => {
  const rows = async (bytes) => (await readTableFile(bytes, 'a.csv', 'ko')).rows;
  expect(await rows(hex('b9e62c31'))).toEqual([['방', '1']]);
  expect(await rows(Buffer.from('Room,°C', 'latin1'))).toEqual([['Room', '°C']]);
});

test('XML is read as CP949 only where it says so', () => {
  const xml = (name, body) =>
    Buffer.concat([Buffer.from(`<?xml version="1.0" encoding="${name}"?><a>`), body, Buffer.from('</a>')]);
  expect(JSON.stringify(readXml(decodeText(xml('EUC-KR', hex('8c63b9e6')))))).toContain('똠방');
  expect(decodeText(xml('EUC-KR', Buffer.from('똠방')))).toContain('똠방');
  expect(() => decodeText(xml('UTF-8', hex('8c63b9e6')))).toThrow();
});

test.each([
  '2026. 3. 1.',
  '2026.03.01',
  '2026년 3월 1일',
  '2026. 3. 1.(일)',
  '2026년 3월 1일 일요일',
  '2026년3월1일'.normalize('NFD'),
])('%s is a day', (text) => {
  expect(parseDate(text, 'ko')).toEqual({ kind: 'day', day: '2026-03-01' });
});

test('days print the Korean way', () => {
  const words = createTranslator([], { language: 'ko' });
  expect(words.date('2026-03-01')).toBe('2026. 3. 1.');
  expect(words.formalDate('2026-03-01')).toBe('2026년 3월 1일');
  expect(spellDay('ko', '2026-03-01')).toBe('2026년 3월 1일');
});

test('search folds decomposed Hangul to whole syllables', () => {
  expect(foldText('한빛 사옥'.normalize('NFD'))).toBe('한빛 사옥');
});

test('a climate table may be headed in Korean', () => {
  const headings = ['외기온도', '이슬점 온도', '천공온도', '북', '동향 일사량', '일사량(남)', '서', '수평면 전일사량'];
  expect(headings.map(seriesNamed)).toEqual(['air', 'dew', 'sky', 'north', 'east', 'south', 'west', 'global']);
  expect(['남동', '최고 기온', '지중온도', '서울'].filter(seriesNamed)).toEqual([]);
  expect([monthNamed('11월'), dayNamed('난방 2'), dayNamed('냉방')]).toEqual([11, 'heating2', 'cooling1']);
  expect(systemNamed('남 (kWh/㎡·일)', 'south')).toBe('unknown');
});

test('a series finds its columns by their Korean headings', () => {
  const { columns } = readSeriesText(`습도,온도\n${'60,5\n'.repeat(12)}`);
  expect(columns).toEqual({ temperature: '온도', humidity: '습도' });
});
