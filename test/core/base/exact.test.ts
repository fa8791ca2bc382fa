import fc from 'fast-check';
import { expect, test } from 'vitest';
import { difference, exact, product, ratio, round, sum, toNumber } from '../../../core/base/exact.ts';

test.each([
  [product(100, ratio(difference(54, 43.2), 54)), 'down', 0, 20],
  [ratio(55, 100), 'up', 2, 0.55],
  [ratio(55.0001, 100), 'up', 2, 0.56],
  [-0.2, 'down', 0, -1],
  [-0.2, 'up', 0, 0],
  [2.35, 'half-up', 1, 2.4],
  [2.349, 'half-up', 1, 2.3],
  [sum(13.5, 15.8, 4.1, 4.3, 3.3, 4), 'down', 1, 45],
] as const)('%s rounded %s to %d decimals is %d', (value, rounding, decimals, expected) => {
  expect(toNumber(round(value, rounding, decimals))).toBe(expected);
});

test('a number comes back as it was', () => {
  const numbers = fc.double({ min: -1e30, max: 1e30, noNaN: true }).filter((value) => !Object.is(value, -0));
  fc.assert(
    fc.property(numbers, (value) => toNumber(exact(value)) === value),
    { seed: 7 },
  );
});

test('a sum of many unlike fractions still gives its float', () => {
  const terms = Array.from({ length: 400 }, (_, at) => 1000.003 + at);
  const expected = terms.reduce((total, term) => total + 1 / term, 0);
  expect(Math.abs(toNumber(sum(...terms.map((term) => ratio(1, term)))) - expected)).toBeLessThan(1e-12);
});
