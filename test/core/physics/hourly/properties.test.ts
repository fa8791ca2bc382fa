import fc from 'fast-check';
import { expect, test } from 'vitest';
import { slotOf } from '../../../../core/physics/hourly/calendar.ts';
import { hourlyInput, type HourlyInput, type Surface } from '../../../../core/physics/hourly/input.ts';
import { operationOf } from '../../../../core/physics/hourly/operation.ts';
import type { HourlyResult } from '../../../../core/physics/hourly/result.ts';
import { modelOf } from '../../../../core/physics/hourly/run.ts';
import { simulate } from '../../../../core/physics/hourly/simulate.ts';
import { SparseStepper } from '../../../../core/physics/hourly/stepper.ts';
import { doubleWindow, HEAVY_WALL, layers, outdoors } from '../../../support/hourly/bestest.ts';
import { DenseStepper } from '../../../support/hourly/dense.ts';
import { terrace } from '../../../support/hourly/terrace.ts';
import { changingWeather, stillWeather } from '../../../support/hourly/weather.ts';
import { building, leak } from './buildings.ts';

const weather = changingWeather();
const whole = (min: number, max: number) => fc.integer({ min, max });
const hours = fc.record({ from: whole(0, 11), to: whole(12, 24) });
const schedule = (min: number, max: number) => fc.array(fc.record({ hours, value: whole(min, max) }), { maxLength: 3 });
const plant = (min: number, max: number) =>
  fc.record({
    setPointC: schedule(min, max),
    capacityW: fc.option(whole(0, 3000), { nil: undefined }),
    cop: whole(1, 4),
  });
const face = fc.record({
  convection: whole(1, 9),
  emittance: fc.constantFrom(0, 0.2, 0.9),
  sunShare: fc.constant(0.05),
});
const made = fc.array(
  fc.tuple(whole(5, 80), fc.constantFrom(0.2, 1.6), fc.constantFrom(0, 30, 2000), fc.constant(900)),
  {
    minLength: 1,
    maxLength: 3,
  },
);
const room = fc.record({
  volumeM3: whole(5, 100),
  gains: fc.array(
    fc.record({ watts: schedule(0, 2500), wattsPerK: schedule(-10, 0), radiantShare: fc.constantFrom(0, 0.6) }),
    { maxLength: 2 },
  ),
  heating: plant(12, 21),
  cooling: plant(21, 24),
});

const buildings = fc.array(room, { minLength: 2, maxLength: 4 }).chain((rooms) => {
  const index = whole(0, rooms.length - 1);
  const beyond = fc.oneof(
    fc.tuple(whole(0, 180), whole(0, 360)).map(([tilt, azimuth]) => outdoors(tilt, azimuth, 12)),
    fc.record({ kind: fc.constant('room' as const), room: index, face }),
    fc.constantFrom<Surface['beyond']>({ kind: 'ground', temperatureC: 10 }, { kind: 'adiabatic' }),
  );
  const surface = fc.record({ areaM2: whole(1, 30), layers: made.map((rows) => layers(...rows)), face, beyond });
  const surfaces = fc.array(surface, { minLength: rooms.length, maxLength: 8 });
  return fc.tuple(surfaces, schedule(0, 400), schedule(0, 60), index).map(([some, round, outdoorAir, glazed]) =>
    building({
      weather,
      warmUpDays: 0,
      groundReflectance: 0.2,
      rooms,
      surfaces: some.map((one, at) => ({ ...one, room: at % rooms.length })),
      windows: [doubleWindow(glazed, 4, 180)],
      airFlows: [leak(0, outdoorAir), ...rooms.map((_, from) => ({ from, to: (from + 1) % rooms.length, m3h: round }))],
    }),
  );
});

const forAny = (seed: number, check: (input: HourlyInput) => void) =>
  fc.assert(fc.property(buildings, check), { seed, numRuns: 30 });
const sum = (values: Iterable<number>) => [...values].reduce((total, value) => total + value, 0);
const apart = (one: Float64Array, other: Float64Array) =>
  Math.max(...one.map((value, at) => Math.abs(value - other[at])));

function expectAlike(rooms: HourlyResult['rooms'], others: HourlyResult['rooms']) {
  for (const [at, one] of rooms.entries()) {
    expect(apart(one.airC, others[at].airC)).toBeLessThan(1e-7);
    expect(apart(one.heatingW, others[at].heatingW)).toBeLessThan(1e-4);
    expect(apart(one.coolingW, others[at].coolingW)).toBeLessThan(1e-4);
  }
}

test('each step stores what flows in, so the long-wave exchange sums to zero', () => {
  forAny(2003, (input) => {
    const { network, calendar, sources } = modelOf(input);
    const operation = operationOf(input, calendar);
    const stepper = new SparseStepper(network, operation, 900);
    const celsius = stepper.temperaturesC.fill(18);
    const storedJ = () => sum(network.capacityJK.map((capacity, node) => capacity * celsius[node]));
    for (let hour = 0; hour < 48; hour++) {
      const [slot, beforeJ] = [slotOf(calendar, hour), storedJ()];
      sources.fill(hour, slot, operation);
      stepper.turnTo(slot);
      expect(stepper.step(sources.watts)).toBe(true);
      const byRooms = operation.rooms.map(
        (use, at) => (use.convectiveWK[slot] + use.radiantWK[slot] - use.outdoorAirWK[slot]) * celsius[at],
      );
      const byWalls = network.chains.map(({ first, boundaryWK }) => boundaryWK * celsius[first]);
      const inflowW = sum(sources.watts) + sum(byRooms) - sum(byWalls) - sum(stepper.removedW);
      expect((storedJ() - beforeJ) / 900).toBeCloseTo(inflowW, 5);
    }
  });
});

test('it agrees with a dense matrix that is factored at each step', () => {
  forAny(140, (input) => expectAlike(simulate(input).rooms, simulate(input, undefined, DenseStepper).rooms));
  const house = hourlyInput.parse({ ...terrace(1, weather), days: 1, warmUpDays: 0, stepSeconds: 3600, initialC: 17 });
  const [ours, dense] = [simulate(house), simulate(house, undefined, DenseStepper)];
  expectAlike(ours.rooms, dense.rooms);
  expect(ours.building.summary.unmetHours).toBe(dense.building.summary.unmetHours);
  expect(ours.building.summary.heatingKWh).toBeGreaterThan(10);
}, 60_000);

test('a uniform temperature with no sources stays put', () => {
  const still = stillWeather(10);
  forAny(3, (input) => {
    const rooms = input.rooms.map(({ volumeM3 }) => ({ volumeM3 }));
    const { airC } = simulate({ ...input, rooms, weather: still, initialC: 10 }).building;
    expect(apart(airC, new Float64Array(24).fill(10))).toBeLessThan(1e-9);
  });
});

test('reordering the rooms and flipping the partitions changes nothing', () => {
  forAny(4, (input) => {
    const moved = (at: number) => input.rooms.length - 1 - at;
    const end = (at: number | 'outdoors') => (at === 'outdoors' ? at : moved(at));
    const surfaces = input.surfaces.map(({ beyond, ...one }): Surface => {
      if (beyond.kind !== 'room') return { ...one, beyond, room: moved(one.room) };
      const back = { ...beyond, room: moved(one.room), face: one.face };
      return { ...one, room: moved(beyond.room), face: beyond.face, layers: one.layers.toReversed(), beyond: back };
    });
    const windows = input.windows?.map((one) => ({ ...one, room: moved(one.room) }));
    const airFlows = input.airFlows?.map((one) => ({ ...one, from: end(one.from), to: end(one.to) }));
    const turned = simulate({ ...input, rooms: input.rooms.toReversed(), surfaces, windows, airFlows });
    expectAlike(simulate(input).rooms, turned.rooms.toReversed());
  });
});

test('two rooms that mirror each other are alike, and like one with an adiabatic half wall', () => {
  const one = { volumeM3: 30, gains: [{ watts: 200, radiantShare: 0.5 }], heating: { setPointC: 20 } };
  const side = { convection: 3, emittance: 0.9, sunShare: 0.5 };
  const wall = (at: number, beyond: Surface['beyond'], of = HEAVY_WALL) => ({
    room: at,
    areaM2: 12,
    layers: of,
    face: side,
    beyond,
  });
  const half = layers([30, 1.6, 2200, 900]);
  const shell = [0, 1].map((at) => wall(at, outdoors(90, 180, 12)));
  const windows = [0, 1].map((at) => doubleWindow(at, 3, 180));
  const surfaces = [...shell, wall(0, { kind: 'room', room: 1, face: side }, [...half, ...half])];
  const pair = simulate(building({ weather, rooms: [one, one], surfaces, windows }));
  const halved = [shell[0], wall(0, { kind: 'adiabatic' }, half)];
  const [alone] = simulate(building({ weather, rooms: [one], surfaces: halved, windows: [windows[0]] })).rooms;
  expectAlike(pair.rooms, [alone, alone]);
});

test('asking for the waste heat changes no load, and all the energy used ends outdoors', () => {
  const house = { ...terrace(1, weather), stepSeconds: 3600 as const };
  const shares: number[] = [];
  const { rooms, wasteHeat } = simulate({ ...house, wasteHeat: {} }, (share) => shares.push(share));
  expectAlike(rooms, simulate(house).rooms);
  expect(wasteHeat!.summary.totalKWh / wasteHeat!.summary.energyUseKWh).toBeCloseTo(1, 3);
  expect(wasteHeat!.summary.negativeHours).toBeGreaterThan(0);
  expect([shares, shares.at(-1)]).toEqual([shares.toSorted((a, b) => a - b), 1]);
}, 60_000);
