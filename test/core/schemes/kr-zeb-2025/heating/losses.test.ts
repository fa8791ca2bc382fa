import { describe, expect, test } from 'vitest';
import {
  balancingFactor,
  balancingRiseK,
  emitterRiseK,
  tallRiseK,
} from '../../../../../core/schemes/kr-zeb-2025/heating/method/emission.ts';
import { heatingLosses } from '../../../../../core/schemes/kr-zeb-2025/heating/method/heating-losses.ts';
import {
  hotWaterLosses,
  housingCirculationHours,
} from '../../../../../core/schemes/kr-zeb-2025/heating/method/hot-water-losses.ts';
import { circulationPumpKwh, heatingPumpKwh } from '../../../../../core/schemes/kr-zeb-2025/heating/method/pumps.ts';
import { runningHours } from '../../../../../core/schemes/kr-zeb-2025/heating/method/running.ts';
import {
  hotWaterStandbyKwh,
  outputRatio,
  pipeUWmK,
  waterC,
} from '../../../../../core/schemes/kr-zeb-2025/heating/method/water.ts';
import { all, radiators, taps, zoneOf } from './support.ts';

const freezing = { outdoorC: all(0), designC: -10 };

test.each([
  [0.32, 26.24, 23.33],
  [0.25, 25.16, 22.75],
  [0.13, 23.12, 21.67],
])('E17: water at a load ratio of %f', (ratio, flowC, returnC) => {
  expect(waterC(35, 20, ratio, 1.3)).toBeCloseTo(flowC, 2);
  expect(waterC(28, 20, ratio, 1.3)).toBeCloseTo(returnC, 2);
});

test.each([
  [90, 70, 70, 55, 63.8],
  [90, 70, 55, 45, 40.6],
  [90, 70, 35, 28, 11.3],
  [70, 55, 55, 45, 63.7],
  [70, 55, 35, 28, 17.8],
  [55, 45, 35, 28, 27.9],
])('E18: from %i/%i to %i/%i °C', (oldFlowC, oldReturnC, flowC, returnC, percent) => {
  expect(100 * outputRatio({ flowC: oldFlowC, returnC: oldReturnC }, { flowC, returnC }, 20, 1.3)).toBeCloseTo(
    percent,
    1,
  );
});

describe('emission', () => {
  test.each([
    [radiators.emitter, 36.25, 1.35],
    [radiators.emitter, 70, 1.65],
    [{ kind: 'wet-floor', isEmbedded: true, control: 'room', automation: 'room' }, 0, 1.7],
    [{ kind: 'fan-coil', grade: 'advanced' }, 0, 0.7],
    [{ kind: 'cav', grade: 'ordinary', control: 'extract' }, 0, 1.9],
    [{ kind: 'electric-inner', control: 'storage' }, 0, 2.8],
  ])('%o', (emitter, excessK, riseK) => {
    expect(emitterRiseK(emitter, excessK)).toBeCloseTo(riseK, 9);
  });

  test('balancing changes past eight and past ten emitters', () => {
    const withCount = (emitterCount) => ({ ...radiators.water, balancing: 'manual', emitterCount });
    expect([8, 9].map(withCount).map(balancingFactor)).toEqual([1, 1.02]);
    expect([10, 11].map(withCount).map(balancingRiseK)).toEqual([0.2, 0.3]);
    expect(balancingRiseK({ ...withCount(11), isIndividual: true })).toBe(0);
  });

  test('a room above 4 m takes the other table, or a typed rise', () => {
    expect(tallRiseK({ emitter: { kind: 'ceiling' }, tall: 'two-point' }, 8.6)).toBeCloseTo(0.6 + 1.7 + 0.3, 9);
    const lossAt = (heightM, tall?) =>
      heatingLosses({ ...radiators, tall }, [zoneOf('a', 100, 1000, { heightM })], freezing).emissionKwh[0];
    expect(lossAt(4, 3)).toBeCloseTo(65, 9);
    expect(lossAt(4.01, 3)).toBeCloseTo(150, 9);
    expect(() => lossAt(4.01, 'none')).toThrow('refuse.tall');
  });

  test('is nothing where it is as warm outdoors', () => {
    expect(heatingLosses(radiators, [zoneOf('a', 100, 1000)], { outdoorC: all(20) }).emissionKwh).toEqual(all(0));
  });
});

test('a heating circuit, worked by hand', () => {
  const losses = heatingLosses(radiators, [zoneOf('a', 100, 1000)], freezing);
  // β = 1065/3000, so the water is at 30.65 °C; then β = 1117.95/3000, and the buffer is at 31.1795 °C.
  expect(losses.distributionKwh[0]).toBeCloseTo(52.95, 9);
  expect(losses.storageKwh[0]).toBeCloseTo((1.2 * 18.1795 * 20 * 1.8) / 45, 9);
  expect(losses.auxiliaryKwh[0]).toBeCloseTo(0.043 * 0.37265 * 600, 9);
  expect(() =>
    heatingLosses({ ...radiators, water: { ...radiators.water, returnC: 55 } }, [zoneOf('a', 1, 1)], freezing),
  ).toThrow('refuse.return');
});

test.each([
  ['continuous', 0, 600],
  ['off', 0, 300],
  ['setback', 0, 450],
  ['setback', 12, 300],
  ['setback', -12, 600],
])('%s at night and %i °C', (night, outdoorC, hours) => {
  const use = { hours: all(600), hoursPerDay: 12, useDays: all(20) };
  expect(
    runningHours({ night, nonUseDays: 'continuous' }, use, { outdoorC: all(outdoorC), designC: -10 })[0],
  ).toBeCloseTo(hours, 9);
});

test('a pipe’s transmittance follows from its insulation', () => {
  const uWmK = { outerDiameterMm: 40, layers: [{ thicknessMm: 20, conductivityWmK: 0.04 }], hasFoil: false };
  expect(pipeUWmK({ uWmK })).toBeCloseTo(1 / (2.75795 + 0.39278), 4);
});

test('hot water, worked by hand', () => {
  const losses = hotWaterLosses(taps, [zoneOf('a', 100, 1000)], { outdoorC: [14.9, ...all(15).slice(1)] });
  expect(losses.emissionKwh[0]).toBeCloseTo(10, 9);
  expect(losses.distributionKwh[0]).toBeCloseTo(24 + 40 + 16.8, 9);
  expect(losses.distributionKwh[1]).toBeCloseTo(14.4 + 31 + 4.2, 9);
  expect(losses.storageKwh[0]).toBeCloseTo(1.2 * 20 * 0.82, 9);
  expect(losses.zones[0].gainsKwh[0]).toBeCloseTo(24, 9);
});

test('tanks change formula past 1000 L', () => {
  expect(hotWaterStandbyKwh(1000)).toBeCloseTo(4.883, 3);
  expect(hotWaterStandbyKwh(1001)).toBeCloseTo(4.877, 3);
  expect(hotWaterStandbyKwh(500, 500)).toBeCloseTo(1.785, 3);
});

test('only housing has a formula for its circulation hours', () => {
  expect(housingCirculationHours(1000)).toBeCloseTo(18.333, 3);
  expect(housingCirculationHours(1e6)).toBe(24);
  const circuit = { ...taps, circulation: { pipes: [], waterC: 55 } };
  expect(() => hotWaterLosses(circuit, [zoneOf('a', 1, 1)], freezing)).toThrow('refuse.circulation');
});

test('pumps', () => {
  const pump = {
    hydraulicW: 20,
    electricW: 100,
    control: 'variable',
    management: 'outdoor',
    circuitFactor: 1,
    efficiencyIndex: 0.2,
  };
  const load = { loadRatio: all(0.5), hours: all(600) };
  expect(heatingPumpKwh(pump, load)[0]).toBeCloseTo(0.02 * 0.5 * 600 * 0.75 * 5 * (0.9 + 0.1 / 0.5) * 0.8, 9);
  expect(() => heatingPumpKwh({ ...pump, electricW: 19 }, load)).toThrow('refuse.pump');
  const loop = { hydraulicW: 5, electricW: 20, isControlled: true };
  expect(circulationPumpKwh(loop, { useDays: all(20), circulationHoursPerDay: 10 })[0]).toBeCloseTo(4.52, 9);
});
