import { describe, expect, test } from 'vitest';
import { hygrothermalCalculation } from '../../../../core/physics/hygrothermal/calculation.ts';
import { AIR_PERMEABILITY } from '../../../../core/physics/hygrothermal/material.ts';
import { Weather } from '../../../../core/physics/hygrothermal/series.ts';
import { simulate } from '../../../../core/physics/hygrothermal/simulate.ts';
import { probe, profileOn, summarise } from '../../../../core/physics/hygrothermal/summary.ts';
import { attempt } from '../../../../core/physics/airtightness/attempt.ts';
import { saturationPressurePa } from '../../../../core/physics/vapour.ts';
import * as cases from './cases.ts';

const { air, BOARD, BRICK, WALL, WOOL } = cases;
const off = (value, expected) => Math.abs(value / expected - 1);
const calc = (input) => hygrothermalCalculation.run(hygrothermalCalculation.input.parse(input));
const seeded = (seed) => () => (seed = (seed * 16807) % 2147483647) / 2147483647;

function integral(profile, read) {
  return profile.slice(1).reduce((sum, point, at) => {
    const before = profile[at];
    return sum + ((point.depthMm - before.depthMm) / 2000) * (read(point) + read(before));
  }, 0);
}

describe('the benchmark of EN 15026, through calc', () => {
  const probesMm = [...cases.WATER_DEPTHS_MM, ...cases.TEMPERATURE_DEPTHS_MM];
  const { profiles } = calc({ ...cases.BENCHMARK, profileDays: [7, 30, 365], probesMm });

  test.each(profiles)('after $day days', ({ day, points }) => {
    cases.WATER_KG_M3[day].forEach((water, at) => expect(off(points[at].waterKgM3, water)).toBeLessThan(0.025));
    cases.TEMPERATURE_C[day].forEach((celsius, at) =>
      expect(off(points[8 + at].temperatureC, celsius)).toBeLessThan(0.01),
    );
  });
});

describe('against closed forms', () => {
  const dry = { sorption: [[100, 0]], density: 1000, specificHeat: 1000 };
  const layers = [
    { ...dry, thicknessMm: 15, conductivity: 0.5, mu: 10 },
    { resistance: 0, sdM: 5 },
    { ...dry, thicknessMm: 120, conductivity: 0.04, mu: 2 },
    { resistance: 0.18, sdM: 0.01, thicknessMm: 30 },
    { ...dry, thicknessMm: 20, conductivity: 1, sdM: 0.1 },
  ];

  test('the steady state has the U-value and the straight vapour profile', () => {
    const result = simulate({
      ...WALL,
      layers,
      inside: air(20, 40, 0.13, 0.008),
      outside: air(2, 70, 0.04, 0.003),
      days: 40,
    });
    const [insidePa, outsidePa] = [0.4 * saturationPressurePa(20), 0.7 * saturationPressurePa(2)];
    const [resistance, sdM] = [0.13 + 0.03 + 3 + 0.18 + 0.02 + 0.04, 0.008 + 0.15 + 5 + 0.24 + 0.01 + 0.1 + 0.003];
    const { heatWM2, vapourKgM2S } = result.endFlow;
    expect(off(vapourKgM2S, (AIR_PERMEABILITY * (insidePa - outsidePa)) / sdM)).toBeLessThan(1e-4);
    expect(off(heatWM2 - 2.5e6 * vapourKgM2S, 18 / resistance)).toBeLessThan(1e-4);
    const middle = probe(profileOn(result, 40), 75);
    expect(middle.temperatureC).toBeCloseTo(20 - (18 * 1.66) / resistance, 3);
    const middlePa = (middle.rh / 100) * saturationPressurePa(middle.temperatureC);
    expect(middlePa).toBeCloseTo(insidePa - ((insidePa - outsidePa) * 5.278) / sdM, 1);
  });

  test('condensate gathers on a tight sheet at the rate of Glaser’s method', () => {
    const wet = [
      { ...dry, thicknessMm: 100, conductivity: 0.04, mu: 1 },
      { resistance: 0, sdM: 1e6 },
    ];
    const result = simulate({
      ...WALL,
      layers: [{ resistance: 0, sdM: 3 }, ...wet],
      inside: air(20, 50, 0.13),
      outside: air(2, 80, 0.04),
      days: 60,
    });
    const planePa = saturationPressurePa(profileOn(result, 60).at(-1).temperatureC);
    const dailyKg = (86_400 * AIR_PERMEABILITY * (0.5 * saturationPressurePa(20) - planePa)) / 3.1;
    expect(off(result.freeWaterKgM2[60] - result.freeWaterKgM2[59], dailyKg)).toBeLessThan(1e-3);
    expect(summarise(result).layers[1].peaks.rh.value).toBe(100);
  });

  test('a constant Dw takes up water with the root of time', () => {
    const layer = { ...BRICK, thicknessMm: 1000, mu: 1e6, sorption: [[100, 200]], liquidDiffusivity: [[0, 1e-9]] };
    const still = { inside: air(20, 90), outside: air(20, 40, 0, 1e6), initial: { temperatureC: 20, rh: 40 } };
    const { waterKgM2 } = simulate({ ...WALL, ...still, layers: [layer], days: 30 });
    expect(off(waterKgM2[30] - waterKgM2[0], 2 * 100 * Math.sqrt((1e-9 * 30 * 86_400) / Math.PI))).toBeLessThan(0.005);
  });

  test('the heat that entered is what the dry material stores', () => {
    const result = simulate({
      ...WALL,
      layers: [layers[2]],
      inside: air(35, 20, 0.13),
      outside: air(25, 20, 0.04),
      days: 1,
    });
    const stored = integral(profileOn(result, 1), ({ temperatureC }) => 1e6 * (temperatureC - 20));
    expect(off(result.heatBalanceJM2.entered, stored)).toBeLessThan(1e-5);
  });
});

test.each(Array.from({ length: 25 }, (_, seed) => seed + 1))(
  'random assembly %i converges, and conserves water and heat',
  (seed) => {
    const random = seeded(seed * 7919);
    const pool = [
      BOARD,
      WOOL,
      BRICK,
      { resistance: 0, sdM: 1500 },
      {
        resistance: 0,
        sdM: [
          [20, 25],
          [90, 0.2],
        ],
      },
      { resistance: 0.18, sdM: 0.01 },
    ];
    const pick = () => pool[Math.floor(random() * pool.length)];
    const layers = [
      pick(),
      pick(),
      { ...pool[seed % 3], thicknessMm: 1 + 200 * random(), initialRh: 100 * random() },
      pick(),
      pick(),
    ];
    const series = (lowC, spanK) => ({
      temperatureC: Array.from({ length: 365 }, () => lowC + spanK * random()),
      rh: Array.from({ length: 365 }, () => Math.min(100, 30 + 80 * random())),
    });
    const [inside, outside] = [
      { ...WALL.inside, ...series(18, 8) },
      { ...WALL.outside, ...series(-20, 40) },
    ];
    const result = simulate({ ...WALL, layers, inside, outside, days: 12 });
    const waterOn = (day) => integral(profileOn(result, day), ({ waterKgM3 }) => waterKgM3) + result.freeWaterKgM2[day];
    expect(result.waterBalanceKgM2.entered).toBeCloseTo(waterOn(12) - waterOn(0), 4);
    expect(off(result.heatBalanceJM2.entered, result.heatBalanceJM2.stored)).toBeLessThan(1e-3);
  },
);

test('a grid and steps three times as fine change little', () => {
  const [coarse, fine] = [1, 3].map((refinement) => summarise(simulate({ ...WALL, refinement })));
  expect(off(coarse.peakKgM2.value, fine.peakKgM2.value)).toBeLessThan(0.002);
  expect(off(coarse.years[0].waterKgM2, fine.years[0].waterKgM2)).toBeLessThan(0.002);
  coarse.layers.forEach(({ peaks }, at) => {
    expect(peaks.rh.value).toBeCloseTo(fine.layers[at].peaks.rh.value, 1);
    expect(off(peaks.content.value, fine.layers[at].peaks.content.value)).toBeLessThan(0.005);
  });
});

test('months stand at their middles and repeat', () => {
  const weather = new Weather(WALL.outside);
  expect(weather.at(15.5 * 24).temperatureC).toBe(-3);
  expect(weather.at(2 * 8760).temperatureC).toBe(-2.5);
  expect(weather.at(8760 + 45 * 24)).toEqual({ temperatureC: -1, rh: 80 });
  expect(new Weather({ temperatureC: [0, 10], rh: [50, 50], hours: [0, 760] }).at(4760).temperatureC).toBe(5);
});

test('the start month chooses the season', () => {
  const outerC = (startMonth) => profileOn(simulate({ ...WALL, startMonth, days: 15 }), 15).at(-1).temperatureC;
  expect(outerC(1)).toBeCloseTo(-2.6, 0);
  expect(outerC(7)).toBeCloseTo(20, 0);
});

test('a run that does not converge gives no result', () => {
  const refusal = attempt(() => simulate(WALL, { mostIterations: 1 }));
  expect(refusal.reason).toMatchObject({ id: 'hygrothermal:refusal.noConvergence', params: { day: 1 } });
});

const withWool = (more) => ({ layers: [BOARD, { ...WOOL, ...more }] });

test.each([
  [{ layers: [] }, 'noLayers', 'layers'],
  [{ layers: [{ resistance: 1, sdM: 1 }] }, 'noLayers', 'layers'],
  [{ layers: Array(31).fill(WOOL) }, 'manyLayers', 'layers'],
  [{ layers: [{ resistance: 1, sdM: 1, density: 5 }] }, 'notForSheet', 'layers.0.density'],
  [withWool({ density: undefined }), 'needed', 'layers.1.density'],
  [withWool({ sorption: [] }), 'noPoints', 'layers.1.sorption'],
  [withWool({ sorption: [[95, 4]] }), 'saturation', 'layers.1.sorption'],
  [
    withWool({
      sorption: [
        [80, 4],
        [100, 3],
      ],
    }),
    'falling',
    'layers.1.sorption.1',
  ],
  [
    withWool({
      mu: [
        [80, 4],
        [80, 3],
      ],
    }),
    'order',
    'layers.1.mu.1',
  ],
  [withWool({ liquidDiffusivity: [[5, 2.5]] }), 'range', 'layers.1.liquidDiffusivity.0'],
  [withWool({ sdM: 1 }), 'oneVapour', 'layers.1.mu'],
  [withWool({ liquidDiffusivity: [[5, 0]], liquidConductivity: [[5, 0]] }), 'oneLiquid', 'layers.1.liquidConductivity'],
  [{ inside: { ...WALL.inside, rh: [50, 50] } }, 'lengths', 'inside.rh'],
  [{ inside: { ...WALL.inside, temperatureC: [20, 21], rh: [50, 50] } }, 'count', 'inside.temperatureC'],
  [{ inside: { ...WALL.inside, hours: [8760] } }, 'hours', 'inside.hours.0'],
  [{ inside: air(20, 101) }, 'range', 'inside.rh.0'],
  [{ profileDays: [366] }, 'range', 'profileDays.0'],
  [{ probesMm: [0, 400] }, 'range', 'probesMm.1'],
])('refusal %#', (change, key, path) => {
  const refusal = attempt(() => calc({ ...WALL, ...change }));
  expect([refusal.reason.id, refusal.path.join('.')]).toEqual([`hygrothermal:refusal.${key}`, path]);
});

test('a humidity-dependent membrane converges between a saturated layer and dry air', () => {
  const membrane = {
    resistance: 0,
    sdM: [
      [20, 18],
      [60, 2],
      [85, 0.1],
    ],
  };
  const layers = [{ ...WOOL, initialRh: 100 }, membrane];
  const result = simulate({ ...WALL, layers, initial: { temperatureC: 28, rh: 2 }, days: 5 });
  expect(result.waterKgM2[0]).toBeCloseTo(0.32, 9);
  expect(result.waterBalanceKgM2.entered).toBeCloseTo(result.waterBalanceKgM2.stored, 6);
});
