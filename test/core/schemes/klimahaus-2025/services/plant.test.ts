import { describe, expect, test } from 'vitest';
import {
  boilers,
  burners,
  heatPumps,
  pumps,
  tanks,
} from '../../../../../core/schemes/klimahaus-2025/services/plant/fields.ts';
import { DECIDE, F, NA, OPEN, outcomeOf, P, resultOf } from './support.ts';

describe('heat pumps', () => {
  const pump = { drive: 'electric', media: 'air-water', flow: 35, hotWater: false, evidence: 'database' };
  const judge = (id, row, entries = {}) =>
    outcomeOf(id, { hasHeatPumps: true, ...entries }, heatPumps, { ...pump, ...row });

  test.each([
    [{}, {}, P],
    [{ evidence: 'maker', cop: 4.5, usedCop: 3.15 }, {}, P],
    [{ evidence: 'maker', cop: 4.5, usedCop: 3.16 }, {}, F],
    [{ evidence: 'maker', usedCop: 3 }, {}, OPEN],
    [{}, { zone: 'F' }, OPEN],
    [{}, { zone: null }, OPEN],
    [{ coldCop: 2.5 }, { zone: 'F' }, P],
    [{ media: 'brine-water' }, { zone: 'F' }, P],
    [{ flow: 44.9 }, {}, P],
    [{ flow: 45 }, {}, OPEN],
    [{ flow: 45, hotCop: 2.4 }, {}, P],
    [{ hotWater: true }, {}, OPEN],
    [{ drive: 'engine', engineFactor: 0.4 }, {}, P],
    [{ drive: 'engine', engineFactor: 0.41 }, {}, F],
  ])('K17 %j %j: %s', (row, entries, outcome) => expect(judge('heat-pump-data', row, entries)).toBe(outcome));

  test('K17 blocks on route S too', () => {
    expect(resultOf('heat-pump-data', { route: 'S' })).toMatchObject({ id: 'heat-pump-data', binding: true });
  });

  test.each([
    ['electric', 'air-air', 10, 3.9, 2.7, 3.1],
    ['electric', 'air-water', 34.9, 3.8, 2.7, 3.5],
    ['electric', 'air-water', 35.1, 3.1, 2.7, 3],
    ['electric', 'brine-air', 10, 4.3, null, 4],
    ['electric', 'brine-water', 10, 4.3, null, 4],
    ['electric', 'water-air', 10, 4.7, null, 4],
    ['electric', 'water-water', 10, 5.1, null, 4.5],
    ['absorption', 'air-air', 10, 1.46, 1.1, 0.6],
    ['engine', 'air-water', 10, 1.38, 1.1, 0.6],
    ['engine', 'brine-air', 10, 1.59, null, 0.6],
    ['engine', 'brine-water', 10, 1.47, null, 0.6],
    ['engine', 'water-air', 10, 1.6, null, 0.6],
    ['engine', 'water-water', 10, 1.56, null, 0.6],
  ])('K24, K25: %s %s of %d kW', (drive, media, power, cop, coldCop, eer) => {
    const id = drive === 'electric' ? 'electric-heat-pump' : 'gas-heat-pump';
    const row = { drive, media, power, cop, coldCop, eer, cools: true };
    const onSeal = (change) => judge(id, { ...row, ...change }, { route: 'R' });
    expect(onSeal({})).toBe(P);
    for (const key of ['cop', 'coldCop', 'eer'].filter((name) => row[name])) {
      expect([onSeal({ [key]: row[key] - 0.01 }), onSeal({ [key]: null })]).toEqual([F, OPEN]);
    }
    expect(onSeal({ cools: false, eer: 0.1 })).toBe(P);
    expect(judge(id, row, { route: 'S' })).toBeUndefined();
  });

  test.each([
    [3.8, P],
    [3.5, DECIDE],
    [3, F],
  ])('K24 at exactly 35 kW, a COP of %d: %s', (cop, outcome) => {
    expect(judge('electric-heat-pump', { power: 35, cop, coldCop: 3, cools: false }, { route: 'R' })).toBe(outcome);
  });
});

test.each([
  [14.9, true, P],
  [15, true, F],
  [10, false, F],
  [10, null, OPEN],
])('K18 at %d W/m², controller %s: %s', (electricPower, loadController, outcome) =>
  expect(outcomeOf('electric-heating', { electricOnly: true, electricPower, loadController })).toBe(outcome),
);

describe('K19', () => {
  const has = { hasBiomass: true };

  test.each([
    ['automatic', 100, 89],
    ['manual', 500, 89.7],
    ['automatic', 501, 89],
    ['stove', 8, 85],
  ])('a %s of %d kW needs %d per cent', (kind, power, least) => {
    const judge = (efficiency, class5 = true) =>
      outcomeOf('biomass-efficiency', has, burners, { kind, power, efficiency, class5 });
    expect([judge(least), judge(least - 0.01), judge(95, false)]).toEqual([P, F, kind === 'stove' ? P : F]);
  });

  test('the store serves all generators, and is only advised for the seal', () => {
    const judge = (id, entries) => resultOf(id, { ...has, ...entries }, burners, { power: 12 }, { power: 8 });
    expect(judge('fuel-store', { fuelStore: 18 })).toMatchObject({ outcome: F, binding: true });
    expect(judge('fuel-store', { fuelStore: 18.1 }).outcome).toBe(P);
    expect(judge('fuel-store', { fuelStore: 18, route: 'R' })).toBeUndefined();
    expect(judge('fuel-store-advice', { fuelStore: 18, route: 'R' })).toMatchObject({ outcome: F, binding: false });
  });

  test.each([
    [400, P],
    [399, F],
  ])('a buffer of %d litres for 20 kW: %s', (buffer, outcome) => {
    const result = resultOf('biomass-buffer', has, burners, { kind: 'automatic', power: 20, buffer });
    expect(result).toMatchObject({ outcome, binding: false });
  });
});

describe('K20', () => {
  const judge = (route, row) =>
    resultOf('tank-insulation', { route, hasTanks: true }, tanks, { conductivity: 0.05, ...row });

  test.each([
    ['N', 'new', 'tank', 'unheated', 80],
    ['N', 'kept', 'electric', 'unheated', 80],
    ['N', 'new', 'tank', 'heated', 40],
    ['S', 'new', 'solar', 'outdoors', 80],
    ['R', 'new', 'heat-pump', 'heated', 40],
    ['R', 'kept', 'tank', 'unheated', 40],
  ])('%s, %s %s, %s: %d mm', (route, state, kind, place, least) => {
    const outcomes = [least, least - 1, null].map(
      (thickness) => judge(route, { state, kind, place, thickness }).outcome,
    );
    expect(outcomes).toEqual([P, F, OPEN]);
  });

  test.each([
    ['N', { kind: 'solar', place: 'outdoors', thickness: 200 }, F],
    ['R', { state: 'new', kind: 'tank', place: 'outdoors', thickness: 200 }, F],
    ['S', { state: 'new', kind: 'electric', place: 'heated', thickness: 0 }, NA],
    ['S', { state: 'kept', kind: 'tank', place: 'unheated', thickness: 0 }, NA],
    ['R', { state: 'kept', kind: 'tank', place: 'heated', thickness: 0 }, NA],
    ['R', { state: 'kept', kind: 'tank', place: 'unheated', thickness: 0, obstacle: 'Walled in' }, DECIDE],
    ['R', { state: 'new', kind: 'tank', place: 'unheated', thickness: 0, obstacle: 'Walled in' }, F],
  ])('%s %j: %s', (route, row, outcome) => expect(judge(route, row).outcome).toBe(outcome));

  test('a miss is noted on route S, and blocks the seal', () => {
    const bare = { state: 'new', kind: 'tank', place: 'heated', thickness: 10 };
    expect(judge('S', bare)).toMatchObject({ id: 'tank-insulation-noted', outcome: F, binding: false });
    expect(judge('R', bare)).toMatchObject({ outcome: F, binding: true });
  });
});

test('a no that hides listed plant is flagged', () => {
  const kindsOf = (...rows) =>
    resultOf('pump-efficiency', { hasPumps: false }, pumps, ...rows).notes.map(({ kind }) => kind);
  expect([kindsOf(), kindsOf({ index: 0.5 })]).toEqual([[], ['warning']]);
});

const RISER = { state: 'kept', duty: 'riser', index: 0.4, labelA: false };
const BLOCK = { route: 'R', central: true, storeys: 2, dwellingCount: 4 };

test.each([
  [{}, { duty: 'circuit', index: 0.229 }, P],
  [{}, { duty: 'circuit', index: 0.23, labelA: true }, F],
  [{}, { duty: 'solar' }, NA],
  [{ route: 'S' }, { state: 'new', duty: 'circuit', labelA: true }, P],
  [{ route: 'S' }, { state: 'new', duty: 'circuit', index: 0.23 }, OPEN],
  [{ route: 'S' }, { state: 'new', duty: 'circuit', index: 0.23, labelA: false }, F],
  [BLOCK, RISER, NA],
  [{ ...BLOCK, storeys: 3 }, RISER, F],
  [{ ...BLOCK, dwellingCount: 5 }, RISER, F],
  [{ ...BLOCK, dwellingCount: null }, RISER, OPEN],
  [{ ...BLOCK, storeys: 3, central: false }, RISER, NA],
  [{ ...BLOCK, storeys: 3, route: 'S' }, RISER, NA],
  [{ ...BLOCK, storeys: 3 }, { ...RISER, duty: 'circuit' }, NA],
])('K21 %j %j: %s', (entries, row, outcome) => {
  expect(outcomeOf('pump-efficiency', { hasPumps: true, ...entries }, pumps, row)).toBe(outcome);
});

describe('boilers', () => {
  const judge = (id, row, entries = {}) => outcomeOf(id, { route: 'R', hasBoilers: true, ...entries }, boilers, row);

  test.each([
    ['standard', '1993-10-28', 86],
    ['condensing-gas', '1993-10-29', 88],
    ['low-temperature', '1997-12-31', 88],
    ['standard', '2005-10-07', 88],
    ['low-temperature', '1998-01-01', 90.5],
    ['condensing-gas', '1998-01-01', 93],
    ['condensing-gas', '2005-10-08', 93],
    ['standard', '2005-10-08', 91],
    ['condensing-oil', '2005-10-08', 91],
    ['air-heater', '1993-10-28', 81],
    ['air-heater', '1993-10-30', 84],
  ])('K22: a %s of %s and 100 kW has to exceed %d', (kind, installed, limit) => {
    const at = (measured) => judge('kept-generator', { state: 'kept', kind, installed, power: 100, measured });
    expect([at(limit + 0.1), at(limit), at(limit - 0.1)]).toEqual([P, DECIDE, F]);
  });

  test.each([
    [{ kind: 'condensing-gas', installed: '2005-10-07', power: 10, measured: 91.5 }, F],
    [{ kind: 'condensing-gas', installed: '2005-10-08', power: 10, measured: 91.5 }, P],
    [{ kind: 'standard', installed: '1990-01-01', power: 4000, measured: 87.21 }, P],
    [{ kind: 'standard', installed: '1990-01-01', power: 4000, measured: 87.2 }, F],
    [{ kind: 'air-heater', installed: '1993-10-29', power: 100, measured: 82 }, DECIDE],
    [{ kind: 'condensing-oil', installed: '2001-01-01', power: 100, measured: 89 }, DECIDE],
  ])('K22 %j: %s', (row, outcome) => expect(judge('kept-generator', { state: 'kept', ...row })).toBe(outcome));

  test('K22 spares one flat on central heating', () => {
    const outcomes = [true, false].map((central) =>
      judge('kept-generator', { state: 'kept' }, { singleFlat: true, central }),
    );
    expect(outcomes).toEqual([NA, OPEN]);
  });

  test.each([
    [{}, P],
    [{ fullLoad: 97 }, F],
    [{ partLoad: 94 }, F],
    [{ kind: 'low-temperature' }, F],
    [{ power: 1000, fullLoad: 98.21, partLoad: 95.81 }, P],
    [{ power: 1000, fullLoad: 98.2, partLoad: 95.81 }, F],
  ])('K23 %j: %s', (row, outcome) => {
    const boiler = { state: 'new', kind: 'condensing-gas', power: 100, fullLoad: 97.1, partLoad: 94.1 };
    expect(judge('new-boiler', { ...boiler, ...row })).toBe(outcome);
  });

  test.each([
    [45, 45, P],
    [60, 46, F],
    [44, 35, P],
    [44, 36, F],
  ])('K23 flow %d, return %d: %s', (flow, back, outcome) => {
    expect(judge('boiler-return', { state: 'new', kind: 'condensing-gas', flow, return: back })).toBe(outcome);
  });
});

describe('K28', () => {
  test.each([
    [2.6, P],
    [2.59, F],
  ])('a water heater with a COP of %d: %s', (cop, outcome) => {
    const result = resultOf('water-heater-cop', { hasTanks: true }, tanks, { kind: 'heat-pump', cop });
    expect(result).toMatchObject({ outcome, binding: false });
  });

  test.each([
    [100, 20, false, NA],
    [101, 14.9, false, NA],
    [101, 15, false, F],
    [101, 15, true, P],
    [101, null, true, OPEN],
  ])('%d kW, %s °fH, softened %s: %s', (firingPower, hardness, softened, outcome) => {
    const result = resultOf('water-softening', { route: 'S', newGenerator: true, firingPower, hardness, softened });
    expect(result).toMatchObject({ outcome, binding: false });
  });
});
