import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readJson } from '../../../core/formats/json.ts';
import { refusalOf } from '../../fixtures/store.ts';

const TEXT = '{"name": "Süd 東京 🏠"}';

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 LE without a mark', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16 BE without a mark', Buffer.from(TEXT, 'utf16le').swap16()],
])('reads %s', (_name, bytes) => {
  expect(readJson(bytes)).toEqual({ name: 'Süd 東京 🏠' });
});

test.each([
  [' \n', /empty/],
  ['{\n"a": 1,\n}', /line 3, column 1/],
  ['{\r\n"a": NaN\r\n}', /line 2, column 6, at “NaN”/],
  ['{\r"a": 1,5\r}', /line 2, column 8/],
  ['{\n"a": [1,\n2,]}', /line 3, column 3/],
  ['{\n  // note\n}', /line 2, column 3/],
  ['{"a": "one\ntwo"}', /line 1, column 11/],
  ['{}\n{}', /line 2, column 1/],
  ['{\n"a": [1, 2\n', /ends too early, at line 2/],
  ['{"a": {"a": "}"},\n"a": 2}', /“a” is given twice, the second time at line 2/],
])('refuses %j', (text, reason) => {
  expect(refusalOf(() => readJson(Buffer.from(text)))).toMatch(reason);
});

test('a legacy code page is refused with its line', () => {
  expect(refusalOf(() => readJson(Buffer.from('{\n"name": "Süd"}', 'latin1')))).toMatch(/Line 2 is not UTF-8/);
});

test('any JSON is read, and a stray character after any part of it is found on its line', () => {
  const property = fc.property(fc.json(), fc.nat(), (json, seed) => {
    const text = JSON.stringify(JSON.parse(json), undefined, 1);
    expect(readJson(Buffer.from(text))).toEqual(JSON.parse(text));
    const lines = text.split('\n');
    const index = seed % lines.length;
    const broken = lines.with(index, `${lines[index]}?`).join('\n');
    expect(refusalOf(() => readJson(Buffer.from(broken)))).toContain(`line ${index + 1},`);
  });
  fc.assert(property, { seed: 2026, numRuns: 200 });
});
