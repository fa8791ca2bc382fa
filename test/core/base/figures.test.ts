import fc from 'fast-check';
import { expect, test } from 'vitest';
import { defineTexts } from '../../../core/base/messages.ts';
import { measure, meets, quantity } from '../../../core/base/quantity.ts';
import { createTranslator } from '../../../core/base/translator.ts';
import { convert } from '../../../core/base/units.ts';
import { compare } from '../../../core/review/verdicts.ts';

const texts = defineTexts('t', { hello: 'Hello {name}', plain: 'Plain' }, { de: { hello: 'Hallo {name}' } });
const us = createTranslator([texts], { units: 'us' });
const si = createTranslator([texts], { units: 'si' });

test.each([
  [1, 'cfm', 'm3/h', 1.6990108, 1e-7],
  [1, 'cfm/ft2', 'm3/h/m2', 18.288, 1e-12],
  [-40, 'celsius', 'fahrenheit', -40, 1e-12],
  [68, 'fahrenheit', 'celsius', 20, 1e-12],
  [24.5, 'kBtu/ft2/yr', 'kWh/m2/yr', 77.3, 0.05],
] as const)('%s %s in %s', (value, from, to, expected, tolerance) => {
  expect(Math.abs(convert(value, from, to) - expected)).toBeLessThanOrEqual(tolerance);
});

test.each([
  [0.1 + 0.2, '<=', 0.3, true],
  [0.1 + 0.2, '>', 0.3, false],
  [0.3000001, '<=', 0.3, false],
  [0.3, '<', 0.3, false],
  [NaN, '<=', 1, false],
  [-Infinity, '<=', 1, false],
] as const)('%s %s %s is %s', (value, relation, limit, expected) => {
  expect(meets(value, relation, limit)).toBe(expected);
});

test('a figure that misses its limit never prints like it, in either system', () => {
  const property = fc.property(
    fc.double({ min: 1e-8, max: 0.1, noNaN: true }),
    fc.constantFrom(us, si),
    (share, translator) => {
      const { outcome, comparison } = compare(quantity(0.06 * (1 + share), 'cfm/ft2'), '<=', quantity(0.06, 'cfm/ft2'));
      expect(outcome).toBe('fail');
      expect(translator.text(comparison.value)).not.toBe(translator.text(comparison.limit));
      expect(translator.show(comparison.margin).number).toMatch(/[1-9]/);
    },
  );
  fc.assert(property, { seed: 2 });
});

test('a typed value keeps its digits, and a figure that is no number prints as a dash', () => {
  expect(us.show(measure('5.30', 'kBtu/ft2/yr')).number).toBe('5.30');
  expect(si.show(measure('43419', 'ft2'))).toEqual({ number: '4,033.8', unit: 'm²' });
  expect(si.show(quantity(Infinity, 'Pa')).number).toBe('–');
});

test('a user’s text is never read as a pattern, and a missing translation falls back to English', () => {
  const german = createTranslator([texts], { language: 'de' });
  expect(german.text(texts.say('hello', { name: '{x} <b>' }))).toBe('Hallo {x} <b>');
  expect(german.text(texts.say('plain'))).toBe('Plain');
  expect(german.show(quantity(1174.6, 'm3')).number).toBe('1.174,6');
});

test.each([
  ['en', 'kWh/(m²·yr)'],
  ['de', 'kWh/(m²·a)'],
  ['it', 'kWh/(m²·a)'],
  ['ja', 'kWh/(m²·年)'],
] as const)('the year in a unit is written as %s writes it', (language, symbol) => {
  const translator = createTranslator([texts], { language });
  expect(translator.unit('kWh/m2/yr')).toBe(symbol);
  expect(translator.show(quantity(15, 'kWh/m2/yr')).unit).toBe(symbol);
  expect(translator.show({ decimal: '15', unit: 'kWh/m2/yr' }).unit).toBe(symbol);
});

test('Japanese writes persons and days in a unit in kanji too', () => {
  const japanese = createTranslator([texts], { language: 'ja' });
  expect(japanese.unit('kWh/person/yr')).toBe('kWh/(人·年)');
  expect(japanese.unit('L/person/d')).toBe('L/(人·日)');
});
