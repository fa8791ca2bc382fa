import { describe, expect, test } from 'vitest';
import { analyseTest } from '../../../../core/physics/airtightness/analyse.ts';
import { flowAtM3h, halfWidthAt } from '../../../../core/physics/airtightness/curve.ts';
import { studentT95 } from '../../../../core/physics/airtightness/statistics.ts';
import {
  calmSeries,
  FIELD_TESTS,
  flowPoints,
  gap,
  HOT2000_RESULTS,
  pointsOnLaw,
  RECOMPUTED_RESULTS,
  relativeGap,
} from '../../../fixtures/airtightness.ts';
import { itemAt } from '../../../fixtures/airtightness-project.ts';

describe('field tests', () => {
  test.each(HOT2000_RESULTS)('%s gives HOT2000’s published results', (id, n50, areaCm2) => {
    const analysis = analyseTest({ method: 'hot2000', fit: 'unweighted', ...FIELD_TESTS[id] });
    expect(relativeGap(analysis.n50, n50)).toBeLessThanOrEqual(0.0002);
    expect(relativeGap(analysis.leakageAreaCm2, areaCm2)).toBeLessThanOrEqual(0.0002);
    expect(analysis.fit).toBe('flow-squared');
    expect(itemAt(analysis.series, 0).q50LowM3h).toBeUndefined();
  });

  test.each([
    ['H1', 0.7435, 0.0413, 0.9969, 31.65, 32.93, 603.6, 587.2, 620.5, 124.3],
    ['H2', 0.5774, 0.1183, 0.9787, 43.15, 44.61, 427.0, 405.5, 449.7, 114.9],
    ['H3', 0.7904, 0.0782, 0.9926, 152.93, 157.45, 3467.1, 3333.6, 3606.0, 662.3],
    ['H4', 0.6703, 0.0141, 0.9996, 239.33, 237.48, 3269.1, 3240.1, 3298.3, 757.6],
    ['H5', 0.7336, 0.0718, 0.9905, 16.61, 16.8, 296.2, 283.0, 310.0, 62.0],
    ['H6', -0.2044, 1.5901, 0.0162, 3737.03, 3661.68, 1646.0, 634.9, 4267.5, 1558.9],
  ] as const)('%s under ISO 9972', (id, exponent, halfWidth, r2, cEnv, cL, q50, low, high, areaCm2) => {
    const series = itemAt(analyseTest({ method: 'iso-9972', ...FIELD_TESTS[id] }).series, 0);
    expect(gap(series.exponent, exponent)).toBeLessThanOrEqual(0.0001);
    expect(gap(series.exponentHigh, series.exponent + halfWidth)).toBeLessThanOrEqual(0.0001);
    expect(gap(series.exponentLow, series.exponent - halfWidth)).toBeLessThanOrEqual(0.0001);
    expect(gap(series.r2, r2)).toBeLessThanOrEqual(0.0001);
    expect(gap(series.cEnv, cEnv)).toBeLessThanOrEqual(0.01);
    expect(gap(series.cL, cL)).toBeLessThanOrEqual(0.01);
    expect(gap(series.q50M3h, q50)).toBeLessThanOrEqual(0.1);
    expect(gap(series.q50LowM3h, low)).toBeLessThanOrEqual(0.1);
    expect(gap(series.q50HighM3h, high)).toBeLessThanOrEqual(0.1);
    expect(gap(series.leakageAreaCm2, areaCm2)).toBeLessThanOrEqual(0.1);
  });

  test.each(RECOMPUTED_RESULTS)('%s has its ISO n50 and its E779 flow', (id, n50, q50M3h) => {
    expect(gap(analyseTest({ method: 'iso-9972', ...FIELD_TESTS[id] }).n50, n50)).toBeLessThanOrEqual(0.0001);
    expect(gap(analyseTest({ method: 'astm-e779', ...FIELD_TESTS[id] }).q50M3h, q50M3h)).toBeLessThanOrEqual(0.1);
  });

  test('the mislabelled ring of H6 stands out, and excluding it mends the fit', () => {
    const [series] = FIELD_TESTS.H6.series;
    const points = series.points.map((point, index) => ({ ...point, excluded: index === 0 }));
    const mended = itemAt(analyseTest({ method: 'iso-9972', series: [{ ...series, points }] }).series, 0);
    expect(mended.r2).toBeGreaterThan(0.999);
    expect(mended.points.map((point) => Math.abs(point.deviationPercent) > 2)).toEqual(
      points.map((one) => one.excluded),
    );
    expect(itemAt(mended.points, 0).deviationPercent).toBeLessThan(-80);
  });
});

test('Ghiaus’s teaching example', () => {
  const points = flowPoints([10, 20, 30, 40, 50, 60], [237, 364, 444, 625, 688, 704]);
  const series = itemAt(analyseTest({ method: 'iso-9972', series: [calmSeries(points)] }).series, 0);
  const t = studentT95(4);
  expect(gap(series.exponent, 0.6434)).toBeLessThanOrEqual(0.00005);
  expect(gap(series.cL, 53.3956)).toBeLessThanOrEqual(0.00005);
  expect(gap(series.r2, 0.9815)).toBeLessThanOrEqual(0.00005);
  expect(gap(((series.exponentHigh ?? 0) - series.exponent) / t, 0.0442)).toBeLessThanOrEqual(0.00005);
  expect(gap((series.cL * Math.log((series.cLHigh ?? 0) / series.cL)) / t, 8.1475)).toBeLessThanOrEqual(0.00005);
  // The example takes air at 1.2 kg/m³.
  expect(gap(series.leakageAreaCm2 * Math.sqrt(1.2 / 1.2041), 159.9)).toBeLessThanOrEqual(0.05);
  const high = flowAtM3h(series, 50) * Math.exp(halfWidthAt(series, 50) ?? 0);
  expect(relativeGap(series.q50HighM3h, high)).toBeLessThanOrEqual(1e-12);
});

test.each([
  [1, 12.706],
  [2, 4.303],
  [3, 3.182],
  [4, 2.776],
  [5, 2.571],
  [6, 2.447],
  [7, 2.365],
  [8, 2.306],
  [30, 2.042],
  [1000, 1.962],
])('Student’s t with %i degrees of freedom is %f', (freedom, t) => {
  expect(gap(studentT95(freedom), t)).toBeLessThanOrEqual(0.0005);
});

describe('air', () => {
  test.each([
    ['70 °F in and 0 °F out', { indoorC: 21.111, outdoorC: -17.778 }, 0, 0.883],
    ['1524 m up', {}, 1524, 1.027],
  ])('RESNET 380 corrects for %s', (_name, weather, elevationM, factor) => {
    const { q50M3h } = analyseTest({ method: 'resnet-380', elevationM, series: [calmSeries(pointsOnLaw(), weather)] });
    expect(gap(q50M3h / (30 * 50 ** 0.65), factor)).toBeLessThanOrEqual(0.0005);
  });

  test('a pressurising fan moves outdoor air', () => {
    const points = flowPoints([58.8, 49.1, 39, 28.7, 19.2, 9.3], [302, 268, 233, 190, 148, 95]);
    const frost = { indoorC: 21, outdoorC: -12, baselineBeforePa: -1.4, baselineAfterPa: -1 };
    const series = calmSeries(points, { direction: 'pressurisation', ...frost });
    expect(gap(analyseTest({ method: 'iso-9972', series: [series] }).q50M3h, 284.4)).toBeLessThanOrEqual(0.1);
  });

  // The usual textbook densities at 20 °C.
  test.each([
    [101_325, 0, 1.2041],
    [101_325, 100, 1.1936],
    [85_000, 0, 1.0101],
  ])('air at %i Pa and %i percent weighs %f kg/m³', (barometricPa, humidityPercent, density) => {
    const series = [calmSeries(pointsOnLaw())];
    const { cEnv } = itemAt(analyseTest({ method: 'iso-9972', barometricPa, humidityPercent, series }).series, 0);
    expect(gap(1.2041 * (30 / cEnv) ** 2, density)).toBeLessThanOrEqual(0.0001);
  });
});

describe('two directions', () => {
  const series = [
    calmSeries(pointsOnLaw(undefined, 0.55, 50)),
    calmSeries(pointsOnLaw([10, 20, 30, 40, 50], 0.8, 20), { direction: 'pressurisation' }),
  ];

  test('the result is the mean of their flows, and the rest follows from it', () => {
    const analysis = analyseTest({ method: 'iso-9972', volumeM3: 400, envelopeAreaM2: 320, floorAreaM2: 150, series });
    const q50M3h = (50 * 50 ** 0.55 + 20 * 50 ** 0.8) / 2;
    expect(relativeGap(analysis.q50M3h, q50M3h)).toBeLessThanOrEqual(1e-12);
    expect(relativeGap(analysis.n50, q50M3h / 400)).toBeLessThanOrEqual(1e-12);
    expect(relativeGap(analysis.qE50, q50M3h / 320)).toBeLessThanOrEqual(1e-12);
    expect(relativeGap(analysis.qF50, q50M3h / 150)).toBeLessThanOrEqual(1e-12);
  });

  test.each([
    ['iso-9972', 10, (2.15533 * (50 * 10 ** 0.05 + 20 * 10 ** 0.3)) / 2],
    ['astm-e779', 4, 2.15533 * 35 * 4 ** 0.175],
    ['resnet-380', 4, (2.15305 * (50 * 4 ** 0.05 + 20 * 4 ** 0.3)) / 2],
  ] as const)('%s has its own leakage area, at %i Pa', (method, atPa, areaCm2) => {
    const analysis = analyseTest({ method, series });
    expect(analysis.leakageAreaAtPa).toBe(atPa);
    expect(relativeGap(analysis.leakageAreaCm2, areaCm2)).toBeLessThanOrEqual(0.0001);
  });
});
