import { expect, test } from 'vitest';
import { slab } from '../../../fixtures/assemblies.ts';
import { expectDigits, expectNear, remarksOf, wall } from './support.ts';

const CONCRETE = slab(200, 1.8, 2400, 1000);
const plastered = (blocks) => [slab(15, 0.7, 1400, 1000), blocks, slab(20, 0.8, 1600, 1000)];
const CASES = {
  D1: [CONCRETE],
  D2: [CONCRETE, slab(100, 0.04, 30, 1400), slab(5, 1, 1200, 1500)],
  D3: plastered(slab(365, 0.12, 700, 1000)),
  D4: plastered(slab(490, 0.08, 650, 1000)),
};
const FIGURES = ['sectionU', 'y11', 'y22', 'y12', 'decrement', 'shiftH', 'innerCapacityKjM2K', 'outerCapacityKjM2K'];

test.each([
  ['D1', '3.557 5.704 11.592 1.827 0.514 5.68 86.2 170.9'],
  ['D2', '0.359 5.942 0.847 0.0606 0.169 8.11 82.3 12.5'],
  ['D3', '0.307 2.757 3.921 0.0159 0.052 19.51 37.7 53.7'],
  ['D4', '0.158 2.520 3.582 0.0006 0.004 31.21 34.7 49.3'],
])('%s', (name, row) => {
  const { periodic } = wall(CASES[name]);
  for (const [at, printed] of row.split(' ').entries()) expectDigits(periodic[FIGURES[at]], printed);
});

test('D1 rounds to what ISO 13786 prints', () => {
  const { u, periodic: p } = wall(CASES.D1);
  expect([u, p.y11, p.y22, p.y12].map((one) => one.toFixed(2))).toEqual(['3.56', '5.70', '11.59', '1.83']);
  expect([p.shiftH.toFixed(1), p.penetrationDepthsM[0].toFixed(3)]).toEqual(['5.7', '0.144']);
});

test('only a shift beyond a day is also given wrapped', () => {
  expectDigits(wall(CASES.D4).periodic.shiftWithinDayH, '7.21');
  expect(remarksOf(wall(CASES.D4))).toContain('beyondDay');
  expect(wall(CASES.D3).periodic.shiftWithinDayH).toBeUndefined();
});

test.each([
  [0.1, slab(160, 0.04, 30, 1400)],
  [0.6, slab(160, 0.13, 500, 1600)],
])('with a bridge of %d, the largest section counts', (fraction, largest) => {
  const bridge = { fraction, conductivity: 0.13, density: 500, specificHeat: 1600 };
  const mixed = wall([CONCRETE, { ...slab(160, 0.04, 30, 1400), bridge }]);
  expectNear(mixed.periodic.shiftH, wall([CONCRETE, largest]).periodic.shiftH, 1e-9);
  expect(remarksOf(mixed)).toContain('largestSection');
});

test('corrections leave the decrement factor alone', () => {
  const corrected = wall(CASES.D2, { corrections: { fasteners: { perM2: 10, chi: 0.01 } } });
  expectDigits(corrected.periodic.decrement, '0.169');
});

test('without densities there are no periodic figures', () => expect(wall([slab(200, 1.8)]).periodic).toBeUndefined());
