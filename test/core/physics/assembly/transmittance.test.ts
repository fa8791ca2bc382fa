import { describe, expect, test } from 'vitest';
import { airResistance } from '../../../../core/physics/assembly/air-layer.ts';
import { slab } from '../../../fixtures/assemblies.ts';
import { expectDigits, expectNear, remarksOf, wall } from './support.ts';

const studs = (thicknessMm, fraction, more = {}) => ({
  ...slab(thicknessMm, 0.04),
  bridge: { fraction, conductivity: 0.13, ...more },
});

test.each([
  ['up', 0.1],
  ['horizontal', 0.13],
  ['down', 0.17],
])('heat flow %s has Rsi %d', (heatFlow, rsi) => {
  expectNear(wall([slab(100, 0.1)], { heatFlow }).u, 1 / (rsi + 1 + 0.04), 1e-12);
});

test('U1: studs', () => {
  const result = wall([slab(12.5, 0.25), studs(160, 0.1), slab(60, 0.05)]);
  expectDigits(result.upperResistance, '4.9073');
  expectDigits(result.lowerResistance, '4.6853');
  expectDigits(result.u, '0.2085');
  expectDigits(result.errorPercent, '2.3');
});

describe('corrections', () => {
  const LAYERS = [slab(15, 0.7), slab(250, 0.5), { ...slab(120, 0.035), insulation: true }, slab(10, 0.8)];
  const PINS = { perM2: 5, diameterMm: 5, conductivity: 50 };
  const corrected = (corrections) => wall(LAYERS, { corrections });
  const Q = (0.12 / 0.035 / (0.17 + 0.015 / 0.7 + 0.5 + 0.12 / 0.035 + 0.0125)) ** 2;

  test('U2: gaps and steel pins', () => {
    const result = corrected({ airVoids: 'gaps', fasteners: PINS });
    expectDigits(result.uncorrectedU, '0.2420');
    expectDigits(result.corrections[0].deltaU, '0.0069');
    expectDigits(result.corrections[1].deltaU, '0.0225');
    expectDigits(result.u, '0.2714');
  });

  test.each([
    ['circulation', { airVoids: 'circulation' }, 0.04 * Q],
    ['a known χ', { fasteners: { perM2: 6, chi: 0.002 } }, 0.012],
    ['recessed pins', { fasteners: { ...PINS, lengthMm: 60 } }, (Q * 0.4 * 50 * Math.PI * 0.0025 ** 2 * 5) / 0.12],
    ['pins of λ 1', { fasteners: { ...PINS, conductivity: 1 } }, (Q * 0.8 * Math.PI * 0.0025 ** 2 * 5) / 0.12],
    ['pins below λ 1', { fasteners: { ...PINS, conductivity: 0.99 } }, 0],
    ['ties across an empty cavity', { fasteners: { ...PINS, acrossEmptyCavity: true } }, 0],
    ['rain', { invertedRoof: { rainMmPerDay: 3 } }, 0.12 * Q],
    ['rain on a drained roof', { invertedRoof: { rainMmPerDay: 3, drainageFactor: 0.01 } }, 0.03 * Q],
  ])('%s', (_, corrections, deltaU) => {
    const { u, uncorrectedU } = corrected(corrections);
    expectNear(u - uncorrectedU, deltaU, 1e-12);
  });

  test('a total below 3 % is added too, and said to be small', () => {
    const small = corrected({ airVoids: 'gaps' });
    expect(small.u).toBeGreaterThan(small.uncorrectedU);
    expect(remarksOf(small)).toContain('smallCorrection');
    expect(remarksOf(corrected({ airVoids: 'circulation' }))).not.toContain('smallCorrection');
  });
});

describe('air layers', () => {
  const MM = [5, 7, 10, 15, 25, 50, 100, 300];

  test.each([
    ['up', [0.11, 0.13, 0.15, 0.16, 0.16, 0.16, 0.16, 0.16]],
    ['horizontal', [0.11, 0.13, 0.15, 0.17, 0.18, 0.18, 0.18, 0.18]],
    ['down', [0.11, 0.13, 0.15, 0.17, 0.19, 0.21, 0.22, 0.23]],
  ])('the table for heat flow %s is the formula, rounded', (heatFlow, row) => {
    for (const [at, mm] of MM.entries()) {
      expectNear(airResistance(mm, heatFlow, {}).resistance, row[at], 1e-12);
      expectNear(airResistance(mm, heatFlow, { meanC: 10 }).resistance, row[at], 0.005);
    }
  });

  test('the table is interpolated', () => expectNear(airResistance(20, 'down', {}).resistance, 0.18, 1e-12));

  test('a shiny face takes the formula', () => {
    expectDigits(airResistance(25, 'horizontal', { emissivityOuter: 0.05 }).resistance, '0.664');
  });

  test.each([
    ['up', 1.14 * 2],
    ['horizontal', 0.73 * 2],
    ['down', 0.09 * 8 ** 0.187 * 0.1 ** -0.44],
  ])('8 K across it, heat flow %s', (heatFlow, convection) => {
    const radiation = (4 * 5.67e-8 * 283.15 ** 3) / (2 / 0.9 - 1);
    expectNear(airResistance(100, heatFlow, { differenceK: 8 }).resistance, 1 / (convection + radiation), 1e-12);
  });

  test.each([
    [0, '3.5751'],
    [500, '3.5751'],
    [800, '3.5098'],
    [1500, '3.3573'],
    [9000, '3.3573'],
  ])('U3: a cavity with openings of %d mm²', (openingsMm2, total) => {
    const layers = [
      slab(15, 0.7),
      slab(175, 0.8),
      slab(100, 0.035),
      { thicknessMm: 40, air: { openingsMm2 } },
      slab(115, 0.9),
    ];
    expectDigits(wall(layers).totalResistance, total);
  });
});

test.each([
  ['crossed', {}, [0.72, 0.18, 0.08, 0.02]],
  ['in line', { aligned: true }, [0.8, 0.1, 0.1]],
])('battens %s', (_, more, fractions) => {
  const { sections } = wall([studs(160, 0.1), studs(60, 0.2, more)]);
  expect(sections.map(({ fraction }) => fraction)).toEqual(fractions.map((one) => expect.closeTo(one, 12)));
});

test('crossed battens, worked through', () => {
  const [a, b, c, d] = [4, 0.16 / 0.13, 1.5, 0.06 / 0.13];
  const upper = 1 / (0.72 / (0.17 + a + c) + 0.18 / (0.17 + a + d) + 0.08 / (0.17 + b + c) + 0.02 / (0.17 + b + d));
  const lower = 0.17 + 0.16 / 0.049 + 0.06 / 0.058;
  expectNear(wall([studs(160, 0.1), studs(60, 0.2)]).u, 2 / (upper + lower), 1e-12);
});
