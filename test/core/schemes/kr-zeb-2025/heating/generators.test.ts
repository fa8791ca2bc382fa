import { describe, expect, test } from 'vitest';
import { ratedEfficiency } from '../../../../../core/schemes/kr-zeb-2025/heating/method/boiler.ts';
import { generate } from '../../../../../core/schemes/kr-zeb-2025/heating/method/generation.ts';
import {
  carnotCop,
  copAtLoad,
  gasEngineCurves,
  operatingRange,
  performance,
} from '../../../../../core/schemes/kr-zeb-2025/heating/method/heat-pump-curve.ts';
import { reachOf } from '../../../../../core/schemes/kr-zeb-2025/heating/method/heat-pump-month.ts';
import {
  COEFFICIENTS,
  collectorEfficiency,
  solarHeat,
} from '../../../../../core/schemes/kr-zeb-2025/heating/method/solar.ts';
import { classShares } from '../../../../../core/schemes/kr-zeb-2025/heating/method/temperature-classes.ts';
import { all, bins, boiler, heatPumpOf, twoRatings } from './support.ts';

const heater = { machine: 'air-water', drive: 'electric', hasInverter: true, supplyC: 35, rating: twoRatings };
const [COLD_COP, MILD_COP] = [(10 + (5 * 8) / 22) / 5.2, 15 / 4.5];
const january = (pump, outputKwh = 1000, hotWater?) =>
  generate(pump, { heating: { outputKwh: all(outputKwh), hours: all(600) }, hotWater }, all(0));

test.each([
  [2, 13.86, 4.75, 2.92],
  [-7, 11.82, 5.2, 2.27],
])('E22: two ratings at %i °C', (sourceC, outputKw, inputKw, cop) => {
  const found = performance(heater, sourceC);
  expect([found.outputKw, found.outputKw / found.cop, found.cop].map((figure) => Number(figure.toFixed(2)))).toEqual([
    outputKw,
    inputKw,
    cop,
  ]);
});

test.each([
  [-10, 6.85, 3.08],
  [-5, 7.7, 3.47],
  [0, 8.8, 3.96],
  [5, 10.27, 4.62],
  [7, 11.01, 4.95],
  [10, 12.33, 5.55],
  [15, 15.41, 6.93],
])('E23: one rating at %i °C', (sourceC, carnot, cop) => {
  // The printed 4.95 is itself rounded: each COP of the table is 0.45 of its Carnot value.
  const rating = { basis: 'one', outputKw: (0.45 * 308.15) / 28, inputKw: 1, sourceC: 7, supplyC: 35 };
  expect(carnotCop({ sourceC, supplyC: 35 })).toBeCloseTo(carnot, 2);
  expect(performance({ ...heater, rating }, sourceC).cop).toBeCloseTo(cop, 2);
});

describe('heat pumps', () => {
  test('default tables are interpolated, and a blank is refused', () => {
    const rating = { basis: 'table', outputKw: 10, age: 'old' };
    expect(performance({ ...heater, rating, supplyC: 40 }, 2).cop).toBeCloseTo(2.55, 9);
    expect(() => performance({ ...heater, machine: 'split', rating }, 2)).toThrow('refuse.table');
  });

  test('the gas engine’s curves are 1 at their reference', () => {
    for (const figure of Object.values(gasEngineCurves({ sourceC: 10, supplyC: 50 }))) expect(figure).toBeCloseTo(1, 1);
  });

  test('the part-load curve, on both sides of a rated load of 0.8', () => {
    const [cold, mild] = [operatingRange(heater, -7), operatingRange(heater, 7)];
    expect([0.2, 0.6, 1].map((load) => copAtLoad(cold, load) - COLD_COP)).toEqual(
      [0, 0.2, 0].map((gain) => expect.closeTo(gain, 9)),
    );
    expect(mild.mostKw).toBeCloseTo(19.566, 3);
    expect(mild.copAtMost).toBeCloseTo(MILD_COP - 0.4, 9);
  });

  test('heat is split by degree hours, and a gas engine recovers some', () => {
    const electricKwh = 500 / COLD_COP + 500 / MILD_COP;
    expect(january(heatPumpOf()).heating.deliveredKwh.electricity[0]).toBeCloseTo(electricKwh, 9);
    expect(january(heatPumpOf({}, { drive: 'gas' })).heating.deliveredKwh.fuel[0]).toBeCloseTo(
      (electricKwh * 1.11) / 1.4,
      9,
    );
  });

  test.each([
    [{ mode: 'shortfall' }, 0],
    [{ mode: 'alternative' }, 500],
    [{ mode: 'alternative', switchC: -10 }, 500],
    [{ mode: 'alternative', switchC: -11 }, 0],
    [{ mode: 'parallel' }, (500 * 8) / 30],
    [{ mode: 'part-parallel', cutOffC: -10 }, 500],
    [{ mode: 'part-parallel', cutOffC: -11 }, (500 * 8) / 30],
  ])('the backup’s share with %o', (mode, kwh) => {
    const pump = heatPumpOf({ backup: { carrier: 'fuel', efficiency: 0.5, ...mode } });
    expect(january(pump).heating.deliveredKwh.fuel[0]).toBeCloseTo(2 * kwh, 9);
  });

  test('heat beyond its output goes to the backup, and is never dropped', () => {
    const backed = heatPumpOf({ backup: { carrier: 'fuel', efficiency: 1, mode: 'shortfall' } });
    expect(january(backed, 6000).heating.deliveredKwh.fuel[0]).toBeCloseTo(3000 - 200 * 5.2 * COLD_COP, 9);
    expect(january(heatPumpOf(), 6000).heating.deliveredKwh.electricity[0]).toBeCloseTo(
      3000 / COLD_COP + 3000 / MILD_COP,
      9,
    );
  });

  test('combined operation is charged half and half', () => {
    const pump = heatPumpOf({}, { hotWater: { seasonalCop: 2, combined: { hoursPerDay: 1.5, outputKw: 10, cop: 3 } } });
    const { heating, hotWater } = january(pump, 1000, { outputKwh: all(100), useDays: all(20) });
    expect(heating.deliveredKwh.electricity[0]).toBeCloseTo(400 / COLD_COP + 300 / MILD_COP + 50, 9);
    expect(hotWater.deliveredKwh.electricity[0]).toBeCloseTo(50 + 50, 9);
  });

  test('one in the ground needs no classes', () => {
    const rating = { basis: 'table', outputKw: 10, age: 'new' };
    const { heating } = january(heatPumpOf({ rating, weather: undefined, sourcePumpW: 100 }, { machine: 'borehole' }));
    expect(heating.deliveredKwh.electricity[0]).toBeCloseTo(1000 / 4.48, 9);
    expect(heating.auxiliaryKwh[0]).toBeCloseTo(100 / 10.36, 9);
  });

  test('water above its highest temperature is left to the backup', () => {
    expect([reachOf(60, 50, 60), reachOf(65, 55, 60), reachOf(75, 61, 60)]).toEqual([1, 0.5, 0]);
  });

  test('hours that cannot be are refused', () => {
    const one = (hours, degreeHours) => ({ hours: all(hours), degreeHoursKh: all(degreeHours) });
    expect(() => classShares({ classes: [one(100, 1000), one(0, 0), one(0, 0)] }, undefined, 0)).toThrow(
      'refuse.degreeHours',
    );
    expect(() => classShares({ ...bins, bins: [{ outdoorC: 0, hours: all(700) }] }, undefined, 1)).toThrow(
      'refuse.hours',
    );
  });
});

describe('solar heat and boilers', () => {
  const load = { outputKwh: all(300), useDays: all(30) };

  test('a collector’s efficiency is never below nothing', () => {
    expect(collectorEfficiency(COEFFICIENTS['flat-new'], 30, 600)).toBeCloseTo(0.693 - 0.175 - 0.03, 9);
    expect(collectorEfficiency(COEFFICIENTS['flat-new'], 30, 100)).toBe(0);
  });

  test('the formula sums the hours of a mean day', () => {
    const irradianceWm2 = Array.from({ length: 18 }, (_, hour) => all(hour === 8 ? 600 : 0));
    const { yieldKwhM2 } = solarHeat(
      { areaM2: 1, pumpKwhPerYear: 0, yieldKwhM2: { type: 'flat-new', facing: 's', irradianceWm2 } },
      load,
    );
    expect(yieldKwhM2[0]).toBeCloseTo((415.8 - 77.7 - 9.8568) * 0.031, 9);
  });

  test('no more is used than is needed, and the boiler supplies the rest', () => {
    const run = (areaM2) =>
      generate(boiler, { hotWater: { ...load, solar: { areaM2, pumpKwhPerYear: 0, yieldKwhM2: all(56) } } }, []);
    expect(run(1.0609).hotWater.deliveredKwh.fuel[0]).toBeCloseTo(244 / 0.8, 9);
    expect(run(100).solar.usefulAreaM2).toBeCloseTo(10.609, 9);
    expect(run(100).hotWater.deliveredKwh.fuel).toEqual(all(0));
  });

  test('only fuel on net value can pass 100 %', () => {
    const run = (calorificBasis) =>
      january({ ...boiler, seasonalEfficiency: 1.05, calorificBasis }, 105).heating.deliveredKwh.fuel[0];
    expect(run('net')).toBeCloseTo(100, 9);
    expect(() => run('gross')).toThrow('refuse.efficiency');
  });

  test('the rated efficiency stops rising at 400 kW', () => {
    expect(ratedEfficiency({ type: 'standard', outputKw: 100 })).toBeCloseTo(0.89, 9);
    expect(ratedEfficiency({ type: 'standard', outputKw: 4000 })).toBeCloseTo(0.902, 3);
  });
});
