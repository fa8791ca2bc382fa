import { expect, test } from 'vitest';
import { readEpw } from '../../core/formats/epw/read.ts';
import { hourlyInput } from '../../core/physics/hourly/input.ts';
import { simulate } from '../../core/physics/hourly/simulate.ts';
import { bestest } from '../support/hourly/bestest.ts';
import { sampleBytes } from './sample-path.ts';

const { weather, remarks } = readEpw(sampleBytes('weather/USA_CO_Denver.Intl.AP.725650_TMY3.epw'));
const [light, heavy, lightFree, heavyFree] = (['600', '900', '600FF', '900FF'] as const).map((name) =>
  simulate(hourlyInput.parse(bestest(name, weather))),
);
const [a, b, aFree, bFree] = [light, heavy, lightFree, heavyFree].map(({ building }) => building.summary);
const [south, north, east, west, roof] = light.incidentSunKWhM2.surfaces;

test('reads Denver’s typical year', () => {
  expect(weather).toMatchObject({
    latitudeDeg: 39.83,
    longitudeDeg: -104.65,
    timeZoneHours: -7,
    firstWeekday: 'sunday',
  });
  expect([weather.airC[0], weather.skyInfraredWM2[0], remarks]).toEqual([-18, 181, []]);
});

// Annual loads against the acceptance limits of ASHRAE 140-2023; the rest against the spread of its six programs.
test.each([
  ['600 heating, kWh', a.heatingKWh, 3750, 4980],
  ['600 cooling, kWh', a.coolingKWh, 5000, 6830],
  ['900 heating, kWh', b.heatingKWh, 1040, 2280],
  ['900 cooling, kWh', b.coolingKWh, 2350, 2600],
  ['600 peak heating, W', a.peakHeatingW.value, 3020, 3359],
  ['600 peak cooling, W', a.peakCoolingW.value, 5422, 6481],
  ['900 peak heating, W', b.peakHeatingW.value, 2443, 2778],
  ['900 peak cooling, W', b.peakCoolingW.value, 2556, 3376],
  ['600FF highest, °C', aFree.highestC.value, 62.4, 68.4],
  ['600FF lowest, °C', aFree.lowestC.value, -13.8, -9.9],
  ['600FF mean, °C', aFree.meanC, 24.3, 26.1],
  ['900FF highest, °C', bFree.highestC.value, 43.3, 46],
  ['900FF lowest, °C', bFree.lowestC.value, 0.6, 2.2],
  ['900FF mean, °C', bFree.meanC, 24.5, 25.7],
])('%s: %d lies between %d and %d', (_, value, least, most) => {
  expect(value).toBeGreaterThanOrEqual(least);
  expect(value).toBeLessThanOrEqual(most);
});

test.each([
  ['south', south, 1291, 1387],
  ['north', north, 399, 477],
  ['east', east, 1017, 1068],
  ['west', west, 903, 997],
  ['horizontal', roof, 1663, 1670],
  ['transmitted', a.transmittedSunKWh / 12, 804, 826],
])('sun, %s: %d kWh/m² lies within 1 percent of %d to %d', (_, value, least, most) => {
  expect(value).toBeGreaterThanOrEqual(least * 0.99);
  expect(value).toBeLessThanOrEqual(most * 1.01);
});
