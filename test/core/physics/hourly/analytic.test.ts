import { expect, test } from 'vitest';
import type { HourlyInput } from '../../../../core/physics/hourly/input.ts';
import { operationOf } from '../../../../core/physics/hourly/operation.ts';
import { modelOf, run } from '../../../../core/physics/hourly/run.ts';
import { simulate } from '../../../../core/physics/hourly/simulate.ts';
import { SparseStepper } from '../../../../core/physics/hourly/stepper.ts';
import { layers, LIGHT_WALL } from '../../../support/hourly/bestest.ts';
import { stillWeather } from '../../../support/hourly/weather.ts';
import { building, leak } from './buildings.ts';

const face = { convection: 9, emittance: 0 };
const wall = { tiltDeg: 90, azimuthDeg: 180, coefficient: 23, emittance: 0 };
const held = (setPointC: number) => ({ volumeM3: 1, heating: { setPointC }, cooling: { setPointC } });
const cold = { warmUpDays: 0, stepSeconds: 3600 } as const;

function stepperOf(input: HourlyInput) {
  const model = modelOf(input);
  const operation = operationOf(input, model.calendar);
  return { model, operation, stepper: new SparseStepper(model.network, operation, model.stepSeconds) };
}

function atEnd(input: HourlyInput) {
  const { model, operation, stepper } = stepperOf(input);
  run(model, operation, stepper, () => {});
  return stepper;
}

const close = (values: number[], digits = 3) => values.map((value) => expect.closeTo(value, digits));

test.each([
  ['as given', LIGHT_WALL],
  ['sliced finer', layers([5, 0.16, 950, 840], [7, 0.16, 950, 840], [66, 0.04, 200, 840], [9, 0.14, 530, 900])],
  ['without mass', [{ resistance: 0.012 / 0.16 + 0.066 / 0.04 + 0.009 / 0.14 }]],
])('a steady wall, %s', (_, made) => {
  const beyond = { kind: 'outdoors', ...wall, absorptance: 0 } as const;
  const end = atEnd(building({ rooms: [held(20)], surfaces: [{ room: 0, areaM2: 10, layers: made, face, beyond }] }));
  expect([end.removedW[0], end.temperaturesC.at(-1), end.temperaturesC[1]]).toEqual(close([-102.887, 18.857, 0.447]));
});

test('the ground holds the last face at its temperature', () => {
  const beyond = { kind: 'ground', temperatureC: 10 } as const;
  const floor = { room: 0, areaM2: 10, layers: layers([200, 1, 2000, 900]), face, beyond };
  expect(atEnd(building({ rooms: [held(20)], surfaces: [floor] })).removedW[0]).toBeCloseTo(-100 / (0.2 + 1 / 9), 6);
});

test('one node cools down, and half the step halves the error', () => {
  const node = building({ ...cold, initialC: 20, airFlows: [leak(0, 100)] });
  const { airC } = simulate(node).rooms[0];
  expect([airC[0], airC[9], airC[23]]).toEqual(close([18.182, 7.711, 2.031]));
  const errorAt = (stepSeconds: 900 | 1800) => atEnd({ ...node, stepSeconds }).temperaturesC[0] - 20 * Math.exp(-2.4);
  expect(errorAt(1800) / errorAt(900)).toBeCloseTo(2, 1);
});

test('two rooms exchange air', () => {
  const airFlows = [leak(0, 50), leak(1, 30), { from: 0, to: 1, m3h: 40, bothWays: true }];
  const heated = { volumeM3: 1, gains: [{ watts: 1000, radiantShare: 0 }] };
  const free = atEnd(building({ rooms: [heated, { volumeM3: 1 }], airFlows }));
  expect([...free.temperaturesC]).toEqual(close([14.894, 8.511]));
  const pinned = atEnd(building({ rooms: [held(20), { volumeM3: 1 }], airFlows }));
  expect([pinned.temperaturesC[1], pinned.removedW[0]]).toEqual(close([11.429, -1342.857]));
});

test('air that flows one way warms only the room that receives it', () => {
  const airFlows = [
    { from: 'outdoors', to: 0, m3h: 50 },
    { from: 0, to: 1, m3h: 50 },
    { from: 1, to: 'outdoors', m3h: 50 },
  ] as const;
  const room = { volumeM3: 1, gains: [{ watts: 500, radiantShare: 0 }] };
  expect([...atEnd(building({ rooms: [room, room], airFlows: [...airFlows] })).temperaturesC]).toEqual(close([10, 20]));
});

test('a gain falls as the room warms', () => {
  const rooms = [{ volumeM3: 1, gains: [{ watts: 300, wattsPerK: -10, radiantShare: 0 }] }];
  const { airC, gainsW } = simulate(building({ weather: stillWeather(10), rooms, airFlows: [leak(0, 50)] })).rooms[0];
  expect([airC[0], gainsW[0]]).toEqual(close([13.333, 166.667]));
});

test('two panes pass on a part of the sun that they absorb', () => {
  const optics = { transmitted: 0, absorbed: [0.2, 0.1] };
  const outside = { ...wall, tiltDeg: 180 };
  const window = { room: 0, areaM2: 1, gaps: [6], face: { ...face, sunShare: 1 }, outside, diffuse: optics };
  const windows = [{ ...window, byAngle: [{ angleDeg: 0, ...optics }] }];
  const weather = { ...stillWeather(), globalWM2: new Array(8760).fill(500) };
  expect(atEnd(building({ weather, groundReflectance: 1, rooms: [held(0)], windows })).removedW[0]).toBeCloseTo(
    46.241,
    3,
  );
  expect(atEnd(building({ rooms: [held(1)], windows })).removedW[0]).toBeCloseTo(-3.1128, 4);
});

test.each([
  [3600, 0.4884, 2.393],
  [900, 0.5036, 2.528],
] as const)('a daily wave in a slab, at %d s', (stepSeconds, ratio, lagH) => {
  const beyond = { kind: 'outdoors', ...wall, coefficient: 1e9, absorptance: 0 } as const;
  const made = layers(...new Array(50).fill([20, 1.6, 2000, 1000]));
  const slab = { room: 0, areaM2: 1, layers: made, face: { convection: 0.01, emittance: 0 }, beyond };
  const { stepper } = stepperOf(building({ stepSeconds, rooms: [{ volumeM3: 1e-6 }], surfaces: [slab] }));
  const sourcesW = new Float64Array(52);
  const steps = 86_400 / stepSeconds;
  let [inPhase, behind] = [0, 0];
  stepper.turnTo(0);
  for (let step = 1; step <= 60 * steps; step++) {
    const angle = (2 * Math.PI * step) / steps;
    sourcesW[1] = 1e9 * Math.sin(angle);
    stepper.step(sourcesW);
    if (step <= 59 * steps) continue;
    inPhase += (2 / steps) * stepper.temperaturesC[6] * Math.sin(angle);
    behind -= (2 / steps) * stepper.temperaturesC[6] * Math.cos(angle);
  }
  expect(Math.hypot(inPhase, behind)).toBeCloseTo(ratio, 4);
  expect((Math.atan2(behind, inPhase) * 12) / Math.PI).toBeCloseTo(lagH, 3);
});

const newYear = { month: 1, day: 1 };
const inFirstHour = (value: number) => [{ season: { from: newYear, to: newYear }, hours: { from: 0, to: 1 }, value }];
const pulse = { ...cold, initialC: 0, days: 20, airFlows: [leak(0, 100)], wasteHeat: {} };

test('a gain reaches the outdoors late, and whole', () => {
  const rooms = [{ volumeM3: 1000, gains: [{ watts: inFirstHour(1000), radiantShare: 0 }] }];
  const waste = simulate(building({ ...pulse, rooms })).wasteHeat!;
  expect([...waste.fromGainsW.slice(0, 3)]).toEqual(close([90.909, 82.645, 75.131]));
  expect(waste.summary).toMatchObject({ totalKWh: expect.closeTo(1, 9), energyUseKWh: 1, negativeHours: 0 });
});

test('a heat pump first takes heat from the outdoors', () => {
  const rooms = [{ volumeM3: 1000, heating: { setPointC: inFirstHour(20), capacityW: 1000, cop: 3 } }];
  const result = simulate(building({ ...pulse, rooms }));
  const { throughEnvelopeW, fromPlantW, totalW, summary } = result.wasteHeat!;
  expect([throughEnvelopeW[0], fromPlantW[0], totalW[0], totalW[1]]).toEqual(
    close([90.909, -666.667, -575.758, 82.645]),
  );
  expect([summary.negativeHours, result.building.summary.unmetHours]).toEqual([1, 1]);
});

test.each([
  ['cooling', 3, -10, 0.33, 1.33],
  ['cooling', 2.5, -10, 0.4, 1.4],
  ['heating', 3, 10, 0.33, -0.67],
  ['heating', 1, 10, 1, 0],
])('%s with a COP of %d, for each unit of demand', (plant, cop, setPointC, energy, outdoors) => {
  const rooms = [{ volumeM3: 1, [plant]: { setPointC, cop } }];
  const waste = simulate(building({ rooms, airFlows: [leak(0, 0.1)], wasteHeat: { directW: 5 } })).wasteHeat!;
  expect([waste.energyUseW[0], waste.fromPlantW[0], waste.totalW[0]]).toEqual(
    close([energy + 5, outdoors, energy + 5], 2),
  );
});
