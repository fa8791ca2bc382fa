import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../../../core/base/refusal.ts';
import { attempt } from '../../../../core/physics/airtightness/attempt.ts';
import { groundOf } from '../../../../core/physics/assembly/ground.ts';
import { numbersIn } from '../../../fixtures/airtightness.ts';
import { expectNear, wall } from './support.ts';

const check = (property, numRuns = 150) => fc.assert(property, { seed: 6946, numRuns });
/** Evenly spread, which `fc.double` is not. */
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);
const powerOfTen = (min, max) => between(min, max).map((exponent) => 10 ** exponent);
const expectSame = (value, expected) => expectNear(value, expected, 1e-9 * Math.abs(expected) + 1e-12);

const solid = fc.record({
  thicknessMm: between(1, 200),
  conductivity: powerOfTen(-1.5, 0.4),
  density: between(15, 2400),
  specificHeat: between(800, 2100),
  mu: powerOfTen(0, 3),
});
const solids = fc.array(solid, { minLength: 1, maxLength: 5 });
const year = (values) => fc.array(values, { minLength: 12, maxLength: 12 });
const climates = fc.record({
  outdoorC: year(between(-20, 35)),
  outdoorRh: year(between(0, 100)),
  indoorC: year(between(15, 28)),
  indoorRh: year(between(0, 100)),
});

test('cutting a layer in two changes nothing', () => {
  check(
    fc.property(solid, solids, between(0.05, 0.95), (first, rest, share) => {
      const halves = [share, 1 - share].map((part) => ({ ...first, thicknessMm: part * first.thicknessMm }));
      const [whole, cut] = [wall([first, ...rest]), wall([...halves, ...rest])];
      expectSame(cut.u, whole.u);
      for (const name of ['y11', 'y22', 'y12', 'shiftH']) expectSame(cut.periodic[name], whole.periodic[name]);
    }),
  );
});

test('turning an element round swaps its admittances, and keeps what passes through', () => {
  check(
    fc.property(solids, (layers) => {
      const [one, turned] = [wall(layers).periodic, wall(layers.toReversed(), { rsi: 0.04, rse: 0.13 }).periodic];
      expectSame(turned.y11, one.y22);
      expectSame(turned.y12, one.y12);
      expectSame(turned.shiftH, one.shiftH);
      expect(one.decrement).toBeLessThanOrEqual(1 + 1e-12);
    }),
  );
});

test('a further layer lowers U and lengthens the shift', () => {
  check(
    fc.property(solids, solid, (layers, further) => {
      const [before, after] = [wall(layers), wall([...layers, further])];
      expect(after.u).toBeLessThan(before.u);
      expect(after.periodic.shiftH).toBeGreaterThan(before.periodic.shiftH);
    }),
  );
});

test('a bridged element lies between its two materials, and its upper bound above its lower', () => {
  check(
    fc.property(solids, between(0.01, 0.99), between(1, 4), ([first, ...rest], fraction, ratio) => {
      const other = { ...first, conductivity: Math.min(9, first.conductivity * ratio) };
      const mixed = wall([{ ...first, bridge: { ...other, fraction } }, ...rest]);
      expect(mixed.upperResistance).toBeGreaterThanOrEqual(mixed.lowerResistance - 1e-12);
      expect(mixed.u).toBeGreaterThanOrEqual(wall([first, ...rest]).u - 1e-12);
      expect(mixed.u).toBeLessThanOrEqual(wall([other, ...rest]).u + 1e-12);
    }),
  );
});

test('in any climate, vapour stays below saturation inside, and the water adds up', () => {
  check(
    fc.property(solids, climates, fc.boolean(), (layers, climate, roofCooling) => {
      const { condensation } = wall(layers, { climate, roofCooling });
      const [{ months }] = condensation.sections;
      const within = months.flatMap(({ nodes }) => nodes.slice(1, -1));
      expect(within.every((node) => node.pressurePa <= node.saturationPa * (1 + 1e-6) && node.waterGm2 >= 0)).toBe(
        true,
      );
      const gained = months.reduce((total, { changeGm2 }) => total + changeGm2, 0);
      expectNear(gained, condensation.remainderGm2, 1e-9 * condensation.peakGm2);
      expect(condensation.peakGm2).toBeGreaterThanOrEqual(condensation.worstPlanePeakGm2);
    }),
    60,
  );
});

test('twice the vapour resistance gives half the water', () => {
  check(
    fc.property(solids, climates, (layers, climate) => {
      const tighter = layers.map((layer) => ({ ...layer, mu: 2 * layer.mu }));
      expectSame(2 * wall(tighter, { climate }).condensation.peakGm2, wall(layers, { climate }).condensation.peakGm2);
    }),
    40,
  );
});

test('any mix of layers gives finite figures or a refusal', () => {
  const gap = fc.record({
    thicknessMm: between(0, 320),
    air: fc.record({ openingsMm2: between(0, 1800), emissivityInner: between(0.01, 1) }),
  });
  const known = fc.record({ resistance: fc.constantFrom(0, 0.1, 4), sdM: fc.constantFrom(0, 0.01, 1e5) });
  const bridged = fc
    .tuple(solid, solid, between(0, 1))
    .map(([own, other, fraction]) => ({ ...own, bridge: { ...other, fraction } }));
  const layers = fc.array(fc.oneof(solid, gap, known, bridged), { maxLength: 4 });
  check(
    fc.property(layers, climates, fc.constantFrom(0, 0.04), (mix, climate, rse) => {
      const result = attempt(() => wall(mix, { climate, rse }));
      if (!(result instanceof Refusal)) expect(numbersIn(result).every(Number.isFinite)).toBe(true);
    }),
    80,
  );
});

test('the soil always helps a slab', () => {
  check(
    fc.property(between(10, 2000), between(0, 10), between(1, 4), (areaM2, floorResistance, soilConductivity) => {
      const { floorU } = groundOf({
        areaM2,
        perimeterM: 4 * Math.sqrt(areaM2),
        wallThicknessMm: 300,
        floorResistance,
        soilConductivity,
      });
      expect(floorU).toBeGreaterThan(0);
      expect(floorU).toBeLessThan(1 / (0.21 + floorResistance));
    }),
  );
});
