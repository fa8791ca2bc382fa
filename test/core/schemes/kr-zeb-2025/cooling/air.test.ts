import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { airPathOf } from '../../../../../core/schemes/kr-zeb-2025/air/air-path.ts';
import { withAirEffects } from '../../../../../core/schemes/kr-zeb-2025/air/behind.ts';
import { fanEfficiency, specificPowerWhM3 } from '../../../../../core/schemes/kr-zeb-2025/air/fans.ts';
import { SFP_CLASSES } from '../../../../../core/schemes/kr-zeb-2025/air/input.ts';
import * as moist from '../../../../../core/schemes/kr-zeb-2025/air/moist-air.ts';
import { groundC } from '../../../../../core/schemes/kr-zeb-2025/air/preheating.ts';
import { airSupply } from '../../../../../core/schemes/kr-zeb-2025/air/supply.ts';
import { addMonths } from '../../../../../core/schemes/kr-zeb-2025/common/months.ts';
import { SEOUL_DEMONSTRATION as seoul } from '../../../../../core/schemes/kr-zeb-2025/data/climate.ts';
import { all, handlerOf, weather, zoneOf } from './support.ts';

const APRIL = 3;
const flows = { supplyM3h: 1000, extractM3h: 1000, hoursPerDay: 10, recovery: { heating: 0.75, cooling: 0.6 } };
const heating = { kwh: all(2000), useDaysKwh: all(2000), setPointC: 20, peakW: 8000, hours: all(600) };
const aired = (more = {}) => zoneOf(1020, { air: flows, heating, ...more });
const supplyOf = (more, zone = aired(), climate = weather(0)) => airSupply(handlerOf(more), [zone], climate);

describe('the course’s examples', () => {
  test('E19: a fan’s efficiency, and the classes', () => {
    expect(fanEfficiency({ basis: 'power', flowM3h: 5400, pressurePa: 798, powerW: 2500 })).toBeCloseTo(0.48, 2);
    const classes = SFP_CLASSES.map((sfpClass) =>
      specificPowerWhM3('supply', { basis: 'class', sfpClass }, false, 0).toFixed(2),
    );
    expect(classes).toEqual(['0.08', '0.14', '0.21', '0.35', '0.56', '0.83', '1.25', '1.25']);
  });

  test('E24: air’s heat capacity and density, and the least flow', () => {
    expect(moist.heatCapacityWhM3K(0)).toBeCloseTo(0.33645, 5);
    expect(moist.densityKgM3(35)).toBeCloseTo(1.2, 3);
    const zone = aired({ air: { ...flows, supplyM3h: 46.42 * 4 }, cooling: undefined });
    expect(supplyOf({ volume: 'variable', cooledAir: { celsius: 15 } }, zone).total.supplyM3h[0]).toBeCloseTo(
      185.68,
      2,
    );
  });

  test('E25: a coil, its supply temperature and the constant flow', () => {
    const inlet = { celsius: 26.3, humidityPercent: 51.1 };
    const coil = moist.coilOf(
      { flowM3h: 3000, inlet, outlet: { celsius: 15, humidityPercent: 89.8 }, outputKw: 15 },
      25,
    );
    expect([coil.inletKgKg.toFixed(4), coil.outletKgKg.toFixed(4)]).toEqual(['0.0109', '0.0095']);
    expect(coil.sensibleW).toBeCloseTo(11_526, 0);
    // The slide goes on with the rounded humidities.
    const latentW = moist.latentW(3000, 0.0109 - 0.0095);
    expect(latentW).toBeCloseTo(3427, 0);
    expect(25 - moist.kelvinOf(15_000 - latentW, 3000)).toBeCloseTo(13.65, 2);
    expect(coil.supplyC).toBeCloseTo(25 - (15_000 - coil.latentW) / 1020, 9);
    const zone = aired({ cooling: { kwh: all(0), peakW: 5000, setPointC: 25 } });
    expect(supplyOf({ volume: 'constant', cooledAir: { celsius: 13.65 } }, zone).total.supplyM3h[0]).toBeCloseTo(
      1296,
      0,
    );
  });

  test('E26: behind a recovery unit on test', () => {
    const test = { outdoor: { celsius: 35, enthalpyKjKg: 71.672 }, room: { celsius: 24, enthalpyKjKg: 47.572 } };
    expect(moist.recoveryOnTest(test, 0.6, 0.55)).toMatchObject({
      celsius: expect.closeTo(28.4, 1),
      enthalpyKjKg: expect.closeTo(58.417, 3),
      vapourKjKg: expect.closeTo(29.8466, 4),
    });
  });
});

describe('flows and fans', () => {
  test('a constant flow is never less than the outdoor air, and a variable one adds to it', () => {
    expect(supplyOf({ volume: 'constant', cooledAir: { celsius: 6 } }).total.supplyM3h[APRIL]).toBe(1000);
    expect(supplyOf({ volume: 'variable', cooledAir: { celsius: 16 } }).total.supplyM3h[APRIL]).toBeCloseTo(2000, 6);
  });

  test('default fans, with leakage, control and a preheater', () => {
    const frostHeater = { kind: 'brine', control: 'on-off', hours: all(0), degreeHoursKh: all(0) };
    const fan = { basis: 'class', motor: 'ec' };
    const more = {
      ductTightness: 'existing',
      unitTightness: undefined,
      flowControl: 'central',
      fanControl: 'inverter',
      frostHeater,
    };
    const { total } = supplyOf({ ...more, supplyFan: { ...fan, extras: ['hepaFilter'] }, extractFan: fan });
    expect(total.fansKwh[APRIL]).toBeCloseTo(((300 * (3000 + 40 / 0.35 + 1250)) / 3600) * 1.06 * 1.02 * 0.85 ** 2, 6);
  });

  test.each([
    ['cooledAir', { volume: 'constant' }],
    ['cooledAir', { volume: 'constant', cooledAir: { celsius: 25.1 } }],
    ['supplyFan', { supplyFan: undefined }],
    ['extractFan', { extractFan: undefined }],
    ['supplyFan', { supplyFan: { basis: 'pressure', pressurePa: 300 } }],
    ['supplyFan', { supplyFan: { basis: 'power', powerW: 99, flowM3h: 3600, pressurePa: 100 } }],
  ])('a refusal names %s (%#)', (name, more) => {
    expect(() => supplyOf(more)).toThrow(expect.objectContaining({ path: ['handler', name] }));
  });
});

describe('what a handler adds to the needs', () => {
  const conditions = {
    outdoorC: 0,
    roomC: 20,
    preheatK: 0,
    recovery: 0.75,
    outdoorM3h: 1000,
    supplyM3h: 2000,
    extractM3h: 2000,
    ductLeakage: 1,
  };

  test('recovery and mixing are not counted again', () => {
    expect(airPathOf(conditions, undefined)).toMatchObject({
      recoveryK: 15,
      mixingK: 2.5,
      supplyC: 17.5,
      extraLossW: expect.closeTo(0, 9),
    });
    expect(supplyOf({}).effects).toEqual([{ zoneId: 'a', heatingKwh: all(0), coolingKwh: all(0) }]);
  });

  test('ducts lose heat, inside and outside', () => {
    const plain = { ...conditions, supplyM3h: 1000, extractM3h: 1000 };
    const share = 1 - Math.exp(-0.1);
    expect(airPathOf(plain, { place: 'outside', inwardWK: 34, outwardWK: 0, fx: 1 }).extraLossW).toBeCloseTo(
      340 * 15 * share,
      6,
    );
    expect(airPathOf(plain, { place: 'inside', inwardWK: 34, outwardWK: 0, fx: 0 }).extraLossW).toBeCloseTo(
      340 * 20 * share * 0.75,
      6,
    );
    expect(airPathOf(plain, { place: 'inside', inwardWK: 0, outwardWK: 34, fx: 0 }).extraLossW).toBeCloseTo(
      340 * 15 * share,
      6,
    );
  });

  test('a frost heater costs its heat, and saves what recovery would not have', () => {
    const frostHeater = { kind: 'electric', control: 'on-off', hours: all(100), degreeHoursKh: all(400) };
    const supplyFan = { basis: 'pressure', pressurePa: 300, motor: 'ec' };
    const { total, effects } = supplyOf({ frostHeater, supplyFan });
    expect([total.auxiliaryKwh[APRIL], effects[0].heatingKwh[APRIL]]).toEqual([
      expect.closeTo(136 * 1.6),
      expect.closeTo(-34),
    ]);
    const small = supplyOf({
      frostHeater: { ...frostHeater, kind: 'water', control: 'modulating', powerKw: 0.68 },
      supplyFan,
    });
    expect([small.total.auxiliaryKwh[APRIL], small.effects[0].heatingKwh[APRIL]]).toEqual([0, expect.closeTo(68 - 17)]);
  });

  test('the ground lags the air, and swings less with depth', () => {
    const [shallow, deep] = [2, 30].map((depthM) => groundC({ depthM, soil: 'moist-soil' }, seoul.outdoorC));
    expect(shallow.indexOf(Math.min(...shallow))).toBe(1);
    expect(deep).toEqual(all(expect.closeTo(12.74, 1)));
  });

  test('humidifiers', () => {
    const humidifier = { supplyKgKg: 0.006, device: { kind: 'steam', carrier: 'fuel' } };
    expect(supplyOf({ humidifier }).services[0].deliveredKwh.fuel[APRIL]).toBeCloseTo(
      1000 * 1.2 * 0.68 * 0.004 * 300,
      6,
    );
    expect(supplyOf({ humidifier }, aired(), weather(25, 0.01)).total.steamKwh).toEqual(all(0));
    const pumped = (control) =>
      supplyOf({ humidifier: { ...humidifier, device: { kind: 'water', pumpW: 100, control, waterKgH: 9.6 } } }).total
        .auxiliaryKwh[APRIL];
    expect(['none', 'on-off', 'speed'].map(pumped)).toEqual([30, expect.closeTo(15), expect.closeTo(30 * 0.5 ** 2.5)]);
  });

  test('the zones’ shares add up, and no need falls below nothing', () => {
    const amount = fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 3000 }));
    const zones = fc.array(fc.tuple(amount, amount, amount, fc.integer({ min: 1, max: 24 })), {
      minLength: 1,
      maxLength: 4,
    });
    const property = fc.property(
      zones,
      fc.constantFrom('outdoor-air', 'constant', 'variable'),
      fc.constantFrom('inside', 'outside'),
      (given, volume, place) => {
        const served = given.map(([supplyM3h, extractM3h, kwh, hoursPerDay], index) =>
          zoneOf(kwh, {
            id: `${index}`,
            air: { ...flows, supplyM3h, extractM3h, hoursPerDay },
            heating: { ...heating, kwh: all(kwh) },
          }),
        );
        const handler = handlerOf({
          zoneIds: served.map(({ id }) => id),
          volume,
          cooledAir: { celsius: 15 },
          supplyFan: { basis: 'class', motor: 'ac' },
          ducts: { place, inwardWK: 20, outwardWK: 20, fx: 0.5 },
          earthTube: { uWm2K: 10, areaM2: 60, depthM: 2, soil: 'wet-clay' },
          frostHeater: { kind: 'electric', control: 'on-off', hours: all(50), degreeHoursKh: all(100) },
          humidifier: {
            supplyKgKg: 0.006,
            enthalpyEfficiency: 0.66,
            device: { kind: 'steam', carrier: 'electricity' },
          },
        });
        const { services, effects, total } = airSupply(handler, served, seoul);
        const shared = addMonths(
          services.flatMap(({ deliveredKwh, auxiliaryKwh }) => [deliveredKwh.electricity, auxiliaryKwh]),
        );
        expect(shared).toEqual(
          addMonths([total.fansKwh, total.steamKwh, total.auxiliaryKwh]).map((kwh) => expect.closeTo(kwh, 6)),
        );
        const needs = withAirEffects(served, effects).flatMap((zone) => [...zone.heating.kwh, ...zone.cooling.kwh]);
        expect(needs.every((kwh) => Number.isFinite(kwh) && kwh >= 0)).toBe(true);
      },
    );
    fc.assert(property, { seed: 2025, numRuns: 100 });
  });
});
