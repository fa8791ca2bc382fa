import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseNumber } from '../../../core/base/parse-number.ts';

test.each([
  ['1.174,6', '1174.6'],
  ['1,174.6', '1174.6'],
  ['1 174,6', '1174.6'],
  ['1’174.6', '1174.6'],
  ['1.174.600', '1174600'],
  ['５０', '50'],
  ['−50', '-50'],
  ['－０．５', '-0.5'],
  ['0,060', '0.060'],
  [',5', '0.5'],
  ['7.', '7'],
  ['+007', '7'],
  ['-0', '0'],
  ['1174,600', '1174.600'],
])('%s is %s', (text, decimal) => {
  expect(parseNumber(text)).toEqual({ kind: 'number', decimal });
});

test.each(['1,174', '1.174'])('%s is ambiguous', (text) => {
  expect(parseNumber(text)).toEqual({ kind: 'ambiguous', asWhole: '1174', asFraction: '1.174' });
});

test.each(['abc', '1e3', 'NaN', 'Infinity', '0x10', '1.2.3', '1,23,4', '12 34', '10²', '½', '--1', '-', '5 Pa'])(
  '%s is no number',
  (text) => {
    expect(parseNumber(text)).toEqual({ kind: 'invalid' });
  },
);

test('a number as any of our locales prints it is never misread', () => {
  const printed = fc.tuple(
    fc.constantFrom('en', 'de', 'it', 'ja', 'ko', 'fr', 'de-CH'),
    fc.integer(),
    fc.integer({ min: 0, max: 4 }),
  );
  const property = fc.property(printed, ([locale, units, digits]) => {
    const value = units / 10 ** digits;
    const parsed = parseNumber(
      value.toLocaleString(locale, { minimumFractionDigits: digits, maximumFractionDigits: digits }),
    );
    const readings = parsed.kind === 'ambiguous' ? [parsed.asWhole, parsed.asFraction] : [parsed.decimal];
    expect(readings.map(Number)).toContain(value);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
