import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../../../core/base/refusal.ts';
import { analyseTest } from '../../../../core/physics/airtightness/analyse.ts';
import { FITS, METHOD_IDS } from '../../../../core/physics/airtightness/types.ts';
import { attempt } from '../../../../core/physics/airtightness/attempt.ts';
import { calmSeries, FIELD_TESTS, gap, numbersIn, pointsOnLaw, relativeGap } from '../../../fixtures/airtightness.ts';
import { itemAt, translatorIn } from '../../../fixtures/airtightness-project.ts';

const SEEDED = { seed: 9972, numRuns: 300 };
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const methods = fc.constantFrom(...METHOD_IDS.filter((method) => method !== 'resnet-380-single'));
const fits = fc.constantFrom(...FITS);

test('both fits recover a known coefficient and exponent', () => {
  const pressures = fc.uniqueArray(fc.integer({ min: -100, max: -8 }), { minLength: 3, maxLength: 15 });
  const property = fc.property(pressures, between(0.5, 1), between(1, 9000), fits, (pressuresPa, exponent, cL, fit) => {
    const series = [calmSeries(pointsOnLaw(pressuresPa, exponent, cL))];
    const found = itemAt(analyseTest({ method: 'iso-9972', fit, series }).series, 0);
    expect(gap(found.exponent, exponent)).toBeLessThanOrEqual(1e-9);
    expect(relativeGap(found.cL, cL)).toBeLessThanOrEqual(1e-9);
    expect(gap(found.r2, 1)).toBeLessThanOrEqual(1e-9);
  });
  fc.assert(property, SEEDED);
});

test('neither the order of the points nor a missing minus changes the result', () => {
  const [series] = FIELD_TESTS.H3.series;
  const shuffled = fc.shuffledSubarray([...series.points], { minLength: series.points.length });
  const property = fc.property(shuffled, methods, fits, fc.constantFrom(1, -1), (reordered, method, fit, sign) => {
    const points = reordered.map((point) => ({ ...point, buildingPa: sign * point.buildingPa }));
    const expected = analyseTest({ method, fit, series: [series] });
    const actual = analyseTest({ method, fit, series: [{ ...series, points }] });
    expect(relativeGap(actual.q50M3h, expected.q50M3h)).toBeLessThanOrEqual(1e-12);
    expect(actual.valid).toBe(expected.valid);
  });
  fc.assert(property, SEEDED);
});

test('any input is refused, or gives finite figures and readable checks', () => {
  const english = translatorIn('us');
  const point = fc.record({
    buildingPa: fc.oneof({ arbitrary: between(-100, -6), weight: 9 }, between(-2000, 0)),
    flowM3h: fc.oneof({ arbitrary: between(1, 1e5), weight: 9 }, between(0, Infinity)),
  });
  const weather = fc.record({
    indoorC: between(-90, 70),
    outdoorC: between(-90, 70),
    baselineBeforePa: between(-6, 6),
  });
  let calculated = 0;
  const property = fc.property(
    fc.array(point, { minLength: 3 }),
    weather,
    methods,
    fits,
    (points, more, method, fit) => {
      const outcome = attempt(() => analyseTest({ method, fit, volumeM3: 300, series: [calmSeries(points, more)] }));
      if (outcome instanceof Refusal) return;
      calculated += 1;
      expect(numbersIn(outcome).every(Number.isFinite)).toBe(true);
      expect(english.text(outcome.checks.map((check) => check.reason))).not.toMatch(/NaN|∞|undefined|\{/);
    },
  );
  fc.assert(property, SEEDED);
  expect(calculated).toBeGreaterThan(50);
});
