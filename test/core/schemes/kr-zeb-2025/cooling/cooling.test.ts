import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Steps } from '../../../../../core/review/working.ts';
import { addMonths } from '../../../../../core/schemes/kr-zeb-2025/common/months.ts';
import { hydraulicsOf } from '../../../../../core/schemes/kr-zeb-2025/cooling/auxiliaries.ts';
import { plantHours } from '../../../../../core/schemes/kr-zeb-2025/cooling/circuit.ts';
import { loadStep, onCurve, roomLoadStep } from '../../../../../core/schemes/kr-zeb-2025/cooling/generation.ts';
import { COMPRESSORS, STAGINGS } from '../../../../../core/schemes/kr-zeb-2025/cooling/input.ts';
import { coilUtilisation, roomUtilisation } from '../../../../../core/schemes/kr-zeb-2025/cooling/losses.ts';
import { ratedOf } from '../../../../../core/schemes/kr-zeb-2025/cooling/rated.ts';
import { coolingChapter, coolingSupply } from '../../../../../core/schemes/kr-zeb-2025/cooling/supply.ts';
import * as tables from '../../../../../core/schemes/kr-zeb-2025/cooling/tables.ts';
import { all, systemOf, weather, zoneOf } from './support.ts';

const APRIL = 3;
const tower = { kind: 'open', fan: 'axial', control: 'none', capacityKw: 45 };
const room = {
  kind: 'room-unit',
  rating: { powerKw: 10 },
  control: 'inverter-multi',
  location: 'sun',
  staging: 'single',
};
const air = {
  kind: 'air-cooled',
  rating: { powerKw: 10 },
  compressor: 'scroll-staged',
  location: 'sun',
  staging: 'single',
};
const water = {
  kind: 'water-cooled',
  rating: { powerKw: 6 },
  compressor: 'turbo-inverter',
  staging: 'single',
  tower: { ...tower, outletC: 35 },
};
const district = { kind: 'district', efficiency: 0.8 };
const absorption = { kind: 'absorption', heatRatio: 1.2, carrier: 'district-heat', tower };

function april(system, kwh = 4500, celsius = 29) {
  const { total } = coolingSupply(system, [zoneOf(kwh)], weather(celsius));
  return Object.fromEntries(Object.entries(total).map(([name, months]) => [name, months[APRIL]]));
}
/** Water at 16 °C reaches the rooms without loss. */
const lossless = (generator, more = {}) => systemOf(generator, { roomWaterC: 16, ...more });

describe('the course’s examples', () => {
  test.each([
    [339, 341, 122.8],
    [263, 330, 95.3],
    [639, 341, 231.5],
  ])('E20: %d kWh in %d h run for %d h', (kwh, available, hours) => {
    expect(plantHours(kwh, 4.6, available, true)).toBeCloseTo(hours, 1);
  });

  test.each([
    [3, 1, 3],
    [2, 0.8, 2.5],
    [6, 2, 3],
    [10, 3, 3.33],
    [34.8, 12.76, 2.73],
    [25, 9, 2.78],
    [20, 6, 3.33],
  ])('E21: %d kW from %d kW', (capacityKw, powerKw, eer) => {
    expect(ratedOf({ ...air, rating: { powerKw } }, { capacityKw }).eer).toBeCloseTo(eer, 2);
  });
});

describe('tables and their limits', () => {
  test('hours stop at those available', () => {
    expect([899, 900, 901].map((kwh) => plantHours(kwh, 10, 300, false))).toEqual([899 / 3, 300, 300]);
  });

  test('load steps', () => {
    expect([0.0499, 0.05, 0.1499, 0.15, 0.35, 0.9499, 0.95, 2].map(loadStep)).toEqual([0, 1, 1, 2, 4, 9, 10, 10]);
    expect([-5, 13.09, 13.1, 30.89, 30.9, 40].map(roomLoadStep)).toEqual([1, 1, 2, 9, 10, 10]);
  });

  test('each part-load row has ten steps', () => {
    const rows = [tables.ROOM_PART_LOAD, tables.AIR_PART_LOAD, tables.WATER_PART_LOAD].flatMap((table) =>
      Object.values(table),
    );
    expect(rows.map(({ length }) => length)).toEqual(Array(17).fill(10));
  });

  test.each([
    [tables.AIR_PISTON_CURVE, 35, 0.943],
    [tables.AIR_SCREW_CURVE, 35, 0.901],
    [tables.WET_CURVE, 33, 1.003],
    [tables.DRY_CURVE, 45, 0.998],
    [tables.DRY_SCREW_CURVE, 45, 0.998],
  ])('heat rejection at the rating point, and level beyond its range (%#)', (curve, celsius, factor) => {
    expect(onCurve(curve, celsius)).toBeCloseTo(factor, 3);
    expect(onCurve(curve, 99)).toBe(onCurve(curve, curve.mostC));
    expect(onCurve(curve, -9)).toBe(onCurve(curve, curve.leastC));
  });

  test('utilisation is interpolated', () => {
    expect(roomUtilisation(10)).toEqual({
      sensible: expect.closeTo(0.935),
      emission: 1,
      distribution: expect.closeTo(0.95),
    });
    expect(roomUtilisation(2)).toEqual(roomUtilisation(6));
    expect(coilUtilisation({ humidity: 'tolerant', hasPipesOutside: true }, 18)).toEqual({
      sensible: 1,
      emission: expect.closeTo(0.95),
      distribution: expect.closeTo(0.975),
    });
  });

  test.each([
    ['capacity', 1, 200, 3.15],
    ['capacity', 20, 200, 2.9],
    ['capacity', 1, 2000, 3.5],
    ['r134a', 1, 200, 3],
  ])('default EER by %s, %d units, %d kW', (table, units, capacityKw, eer) => {
    expect(ratedOf({ ...air, rating: { table, units } }, { capacityKw, chilledWaterC: 10 }).eer).toBeCloseTo(eer, 6);
  });
});

describe('generators, worked separately', () => {
  test('a room unit at its test temperatures', () => {
    expect(april(systemOf(room, { chilledWaterC: undefined })).deliveredKwh).toBeCloseTo((4500 * 1.06) / (3 * 1.06), 6);
  });

  test('an air-cooled chiller in milder air, with an ice store', () => {
    const system = lossless({ ...air, staging: 'series-2' }, { store: { medium: 'ice', duty: 'chiller' } });
    const plv = 1.03 * (0.00083 * 400 - 0.07753 * 20 + 2.64) * 1.03;
    expect(april(system, 4500, 20).deliveredKwh).toBeCloseTo((4500 * 1.03) / (3 * (44 / 35) * plv * 0.85), 6);
  });

  test('winter air is no better than air at 12 °C', () => {
    expect(april(lossless(air), 4500, -20).deliveredKwh).toBe(april(lossless(air), 4500, 6).deliveredKwh);
  });

  test('a water-cooled chiller and its tower', () => {
    const rejected = 4500 * (1 + 1 / (5 * 1.29));
    const result = april(lossless(water));
    expect(result.deliveredKwh).toBeCloseTo(
      4500 / (5 * 1.29 * (2.0164 - 0.0307 * (35 + (6 * rejected) / (300 * 45)))),
      6,
    );
    expect(result.auxiliaryKwh).toBeCloseTo(rejected * 0.033, 6);
    const held = april(lossless({ ...water, tower: { ...water.tower, control: 'variable', lowestInletC: 39 } }));
    expect(held.deliveredKwh).toBeCloseTo(4500 / (5 * 1.29 * (2.0164 - 0.0307 * 39)), 6);
    expect(held.auxiliaryKwh).toBeCloseTo(rejected * 0.033 * 0.8, 6);
  });

  test.each([
    [{ kind: 'gas-engine' }, 'fuel', 1.05 * 0.95],
    [absorption, 'district-heat', 1.2 * 0.95],
    [district, 'district-cooling', 0.8],
  ])('%j', (generator, carrier, ratio) => {
    const [service] = coolingSupply(lossless(generator), [zoneOf(4500)], weather(25)).services;
    expect(service.deliveredKwh).toEqual({ [carrier]: all(expect.closeTo(4500 / ratio, 6)) });
  });

  test('coils lose on top of their ducts', () => {
    const coils = { zoneIds: ['a'], humidity: 'none', hasPipesOutside: false, outsideDuctsM2: 10 };
    expect(april(systemOf(district, { chilledWaterC: 6, coils })).outputKwh).toBeCloseTo(
      (4500 + 27) * (1 + 0.1 + 0.13 + 0.05),
      6,
    );
  });

  test('a pump by the unshortened formula, and controls', () => {
    const pumps = [{ circuit: 'primary', powerW: 400, control: 'inverter', isBalanced: false }];
    const { flowM3h, powerW } = hydraulicsOf(30, 6, 100);
    expect([flowM3h, powerW]).toEqual([expect.closeTo(4.306, 3), expect.closeTo(38.88, 2)]);
    const pumpKwh = (powerW / 1000) * 300 * 0.5 * 1.25 * (400 / powerW) * (0.85 + 0.15 / 0.5);
    expect(april(lossless(district, { pumps, controlsW: 100 })).auxiliaryKwh).toBeCloseTo(pumpKwh + 30, 6);
  });

  test('too small a plant is warned of', () => {
    const notesAt = (kwh) => {
      const steps = new Steps();
      coolingSupply(lossless(district), [zoneOf(kwh)], weather(25), steps);
      return steps.notes.map(({ text }) => text.id);
    };
    expect(notesAt(8400)).not.toContain('kr-cooling:note.overload');
    expect(notesAt(8401)).toContain('kr-cooling:note.overload');
  });
});

test.each([
  ['compressor', systemOf({ ...water, compressor: 'scroll-inverter' })],
  ['table', systemOf({ ...air, rating: { table: 'r717', units: 1 } })],
  ['powerKw', systemOf({ ...air, rating: { powerKw: 10_000 } })],
  ['powerKw', systemOf({ ...absorption, tower: { ...tower, kind: 'dry', fan: 'centrifugal' } })],
  ['lowestInletC', systemOf({ ...water, tower: { ...water.tower, control: 'constant' } })],
  ['chilledWaterC', systemOf(room)],
  ['roomWaterC', systemOf(air, { roomWaterC: 6 })],
  [0, systemOf(air, { zoneIds: ['nowhere'] })],
])('a refusal names %s', (last, system) => {
  const input = coolingChapter.input.parse({ system, zones: [zoneOf(1)], climate: weather(20) });
  expect(() => coolingChapter.compute(input)).toThrow(
    expect.objectContaining({ path: expect.arrayContaining([last]) }),
  );
});

test('output is need and losses, and the zones’ shares add up to the system’s', () => {
  const needs = fc.array(fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 9000 })), { minLength: 12, maxLength: 12 });
  const zones = fc.array(fc.record({ kwh: needs, areaM2: fc.integer({ min: 1, max: 900 }), isOnCoil: fc.boolean() }), {
    minLength: 1,
    maxLength: 5,
  });
  const airCooled = fc
    .record({ compressor: fc.constantFrom(...COMPRESSORS), staging: fc.constantFrom(...STAGINGS) })
    .map((chosen) => ({ ...air, ...chosen }));
  const generators = fc.oneof(airCooled, fc.constantFrom(water, absorption, district));
  const property = fc.property(
    zones,
    generators,
    fc.integer({ min: 0, max: 20 }),
    fc.integer({ min: -40, max: 45 }),
    (given, generator, chilledWaterC, celsius) => {
      const cooled = given.map(({ kwh, areaM2 }, index) => zoneOf(kwh, { id: `${index}`, areaM2 }));
      const zoneIds = cooled.map(({ id }) => id);
      const coils = {
        zoneIds: zoneIds.filter((id) => given[Number(id)].isOnCoil),
        humidity: 'none',
        hasPipesOutside: true,
        outsideDuctsM2: 30,
        airEmission: 0.9,
      };
      const pumps = ['primary', 'coils', 'rooms', 'condenser'].map((circuit) => ({
        circuit,
        powerW: 300,
        control: 'none',
        isBalanced: true,
      }));
      const system = systemOf(generator, {
        zoneIds,
        chilledWaterC,
        coils,
        pumps,
        controlsW: 10,
        store: { medium: 'water', duty: 'peak' },
      });
      const { services, total } = coolingSupply(system, cooled, weather(celsius));
      const near = (months) => months.map((kwh) => expect.closeTo(kwh, 6));
      expect(addMonths(services.flatMap(({ needKwh, lossesKwh }) => [needKwh, lossesKwh]))).toEqual(
        near(total.outputKwh),
      );
      expect(addMonths(services.flatMap(({ deliveredKwh }) => Object.values(deliveredKwh)))).toEqual(
        near(total.deliveredKwh),
      );
      expect(addMonths(services.map(({ auxiliaryKwh }) => auxiliaryKwh))).toEqual(near(total.auxiliaryKwh));
      expect(
        Object.values(total)
          .flat()
          .every((figure) => Number.isFinite(figure) && figure >= 0),
      ).toBe(true);
    },
  );
  fc.assert(property, { seed: 2025, numRuns: 100 });
});
