import { expect, test } from 'vitest';
import type { HourlyInput, Schedule } from '../../../../core/physics/hourly/input.ts';
import { simulate } from '../../../../core/physics/hourly/simulate.ts';
import { bestest } from '../../../support/hourly/bestest.ts';
import { refusalOf } from '../../../support/hourly/refusal.ts';
import { changingWeather } from '../../../support/hourly/weather.ts';
import { building, leak } from './buildings.ts';

const weather = changingWeather();
const date = (month: number, day: number) => ({ month, day });

function gainsBy(watts: Schedule) {
  const rooms = [{ volumeM3: 1, gains: [{ watts, radiantShare: 0 }] }];
  const { gainsW } = simulate(building({ rooms, airFlows: [leak(0, 1)], holidays: [date(1, 2)], days: 365 })).building;
  return (...times: [day: number, hour: number][]) => times.map(([day, hour]) => gainsW[(day - 1) * 24 + hour]);
}

test('a schedule follows the type of day, and its last period counts', () => {
  const at = gainsBy([{ value: 1 }, { days: ['saturday'], value: 2 }, { days: ['sunday', 'holiday'], value: 3 }]);
  expect(at([1, 0], [2, 0], [5, 23], [6, 0], [7, 0], [8, 0])).toEqual([1, 3, 1, 2, 3, 1]);
});

test('a period may span midnight and New Year', () => {
  const at = gainsBy([{ season: { from: date(12, 30), to: date(1, 3) }, hours: { from: 22, to: 6 }, value: 7 }]);
  expect(at([1, 5], [1, 6], [1, 21], [3, 22], [4, 0], [363, 23], [364, 0])).toEqual([7, 0, 0, 7, 0, 0, 7]);
});

test('a period may give each hour', () => {
  const at = gainsBy([{ value: 99 }, { value: Array.from({ length: 24 }, (_, hour) => (hour === 5 ? null : hour)) }]);
  expect(at([9, 4], [9, 5], [9, 23])).toEqual([4, 0, 23]);
});

test.each([
  [1000, 26, 0, 0],
  [300, 27, 24, 24],
])('cooling of %d W holds %d °C', (capacityW, airC, hoursAbove, unmetHours) => {
  const rooms = [{ volumeM3: 1, gains: [{ watts: 3000, radiantShare: 0 }], cooling: { setPointC: 26, capacityW } }];
  const { summary } = simulate(building({ rooms, airFlows: [leak(0, 100)], thresholdC: 26 })).rooms[0];
  expect(summary).toMatchObject({ meanC: expect.closeTo(airC, 9), hoursAbove, unmetHours });
  expect(summary.monthlyCoolingKWh[0]).toBeCloseTo(0.024 * Math.min(400, capacityW), 9);
});

test('shading keeps its share of the sun out', () => {
  const open = { ...bestest('600', weather), days: 5 };
  const shaded = simulate({ ...open, windows: open.windows?.map((window) => ({ ...window, shaded: 0.75 })) });
  expect(shaded.building.summary.transmittedSunKWh / simulate(open).building.summary.transmittedSunKWh).toBeCloseTo(
    0.25,
    9,
  );
});

test('the morning’s sun is in the east, and noon’s toward the equator', () => {
  const sunOn = (changes: object) => simulate(bestest('600FF', { ...weather, ...changes })).incidentSunKWhM2.surfaces;
  const [south, north] = sunOn({});
  const [, , east, west] = sunOn({
    directNormalWM2: weather.directNormalWM2.map((sun, at) => (at % 24 < 11 ? sun : 0)),
  });
  const [southBelow, northBelow] = sunOn({ latitudeDeg: -40 });
  expect([south > 2 * north, east > 2 * west, northBelow > southBelow]).toEqual([true, true, true]);
});

test.each<[string, (input: HourlyInput) => unknown]>([
  ['Surface 2: The room that it names does not exist.', (input) => (input.surfaces[1].room = 1)],
  ['Air flow 1: The air has to go somewhere other', (input) => (input.airFlows![0].from = 0)],
  [
    'Lounge: The air flows do not balance (month 1, day 6, 0:00): 74.8 m³/h come in and 64.8 m³/h go out.',
    (input) => input.airFlows!.push({ from: 'outdoors', to: 0, m3h: [{ days: ['saturday'], value: 10 }] }),
  ],
  ['Lounge: The heating set point is above', (input) => (input.rooms[0].heating = { setPointC: 27.1 })],
  ['Lounge: The waste heat needs the COP', (input) => (input.wasteHeat = {})],
  ['Lounge: Its surfaces’ shares of the sun add up', (input) => (input.surfaces[0].face.sunShare = 0.1)],
  ['Lounge: It has a window, and none', (input) => input.surfaces.forEach(({ face }) => delete face.sunShare)],
  ['Lounge: It has radiant gains, and no surface', (input) => (input.surfaces = input.windows = [])],
  ['Window 1: The angles of incidence have to rise', (input) => input.windows![0].byAngle.shift()],
  ['Window 2: Each row of its optics needs', (input) => input.windows![1].gaps.push(5)],
  ['Window 1: It transmits and absorbs more', (input) => (input.windows![0].diffuse.transmitted = 0.9)],
  [
    'Surface 6: The ground has no temperature',
    (input) => (input.surfaces[5].beyond = { kind: 'ground', temperatureC: [] }),
  ],
  ['Month 2 has no day 29', (input) => (input.holidays = [date(2, 29)])],
  [
    'Air flow 1: A period begins and ends',
    (input) => (input.airFlows![0].m3h = [{ hours: { from: 3, to: 3 }, value: 1 }]),
  ],
  [
    'more than 100,000 nodes',
    (input) =>
      (input.surfaces[0].layers = [{ thicknessMm: 1e4, conductivity: 0.001, density: 2e4, specificHeat: 1e4 }]),
  ],
])('refuses: %s', (words, spoil) => {
  const input = bestest('600', weather);
  input.rooms[0].name = 'Lounge';
  spoil(input);
  expect(refusalOf(() => simulate(input))).toContain(words);
});
