import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  criticalMonth,
  requiredFrsi,
  saturationPressurePa,
  saturationTemperatureC,
} from '../../../core/physics/vapour.ts';

test.each([
  [20, 2337.0],
  [0, 610.5],
  [-10, 259.3],
])('saturation at %d °C is %d Pa', (celsius, pa) => {
  expect(Math.abs(saturationPressurePa(celsius) - pa)).toBeLessThanOrEqual(0.05);
});

test('the saturation temperature is the inverse, over water and over ice', () => {
  const property = fc.property(fc.double({ min: -70, max: 60, noNaN: true }), (celsius) => {
    expect(Math.abs(saturationTemperatureC(saturationPressurePa(celsius)) - celsius)).toBeLessThan(1e-9);
  });
  fc.assert(property, { seed: 13788 });
});

test.each([
  ['mould', 12.62, 0.705],
  ['condensation', 9.27, 0.571],
])('X14: 20 °C and 50 % inside, −5 °C outside, against %s', (risk, surfaceC, frsi) => {
  const required = requiredFrsi({ indoorC: 20, indoorHumidity: 0.5, outdoorC: -5 }, risk);
  expect(Math.abs(required.lowestSurfaceC - surfaceC)).toBeLessThanOrEqual(0.005);
  expect(Math.abs(required.frsi - frsi)).toBeLessThanOrEqual(0.0005);
});

test('a mild, humid month can be the critical one, and a warm one asks nothing', () => {
  const january = { indoorC: 20, indoorHumidity: 0.35, outdoorC: -5 };
  const october = { indoorC: 20, indoorHumidity: 0.65, outdoorC: 9 };
  const july = { indoorC: 20, indoorHumidity: 0.7, outdoorC: 20 };
  expect(criticalMonth([january, july, october], 'mould').month).toBe(october);
  expect(criticalMonth([july], 'mould')).toBeUndefined();
});
