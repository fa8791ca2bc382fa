import { describe, expect, test } from 'vitest';
import { monthlyClimate } from '../../../../core/physics/assembly/climate.ts';
import { G1_LAYERS, G2_LAYERS, HUMID_CLIMATE, NORMAL_CLIMATE, sheet, slab } from '../../../fixtures/assemblies.ts';
import { expectDigits, expectNear, remarksOf, wall } from './support.ts';

const roof = (climate, more = {}) => wall(G1_LAYERS, { heatFlow: 'up', climate, ...more });
const always = (value) => Array(12).fill(value);

describe('G1, the flat roof of ISO 13788', () => {
  test.each([
    [
      'normal',
      NORMAL_CLIMATE,
      [0.358, 0.489, 0.567, 0.518, 0.358, 0.109, 0, 0, 0, 0, 0.065, 0.2],
      [0.55, 0],
      [11, 3, 7],
    ],
    [
      'humid',
      HUMID_CLIMATE,
      [0.779, 1.021, 1.223, 1.293, 1.273, 1.176, 1.059, 0.947, 0.93, 0.055, 0.24, 0.498],
      [1.27, 0.9],
      [10, 4, undefined],
    ],
  ])('%s', (_, climate, water, [peak, remainder], startPeakDry) => {
    const { condensation } = roof(climate);
    const [{ months, planes, startMonth, peakMonth }] = condensation.sections;
    for (const [at, expected] of water.entries()) expectNear(months[at].waterGm2, expected, 0.002);
    expectNear(condensation.peakGm2, peak, 0.04);
    expectNear(condensation.remainderGm2, remainder, remainder && 0.04);
    expect(planes).toMatchObject([{ layer: 2, isBoundary: true }]);
    expect([startMonth, peakMonth, planes[0].dryMonth]).toEqual(startPeakDry);
  });

  test('2 K of cooling leave water behind', () => {
    const { condensation } = roof(NORMAL_CLIMATE, { roofCooling: true });
    expectDigits(condensation.peakGm2, '0.942');
    expectDigits(condensation.remainderGm2, '0.543');
  });

  test('the temperature factor that each humid month asks for', () => {
    const { surface } = roof(HUMID_CLIMATE);
    const row = [0.634, 0.631, 0.613, 0.561, 0.549, 0.553, 0.554, 0.554, 0.55, 0.543, 0.606, 0.628];
    for (const [at, expected] of row.entries()) expectNear(surface.months[at].requiredFrsi, expected, 0.001);
    expect(surface).toMatchObject({ criticalMonth: 1, met: true });
    expectNear(surface.frsi, 1 - 0.25 / (0.25 + 3.125 + 0.04), 1e-12);
  });
});

test('G2: two wet planes', () => {
  const { condensation } = wall(G2_LAYERS, { climate: HUMID_CLIMATE });
  const [{ planes, startMonth, peakMonth }] = condensation.sections;
  expect([startMonth, peakMonth]).toEqual([10, 3]);
  expect(planes).toMatchObject([
    { layer: 1, peakMonth: 3, dryMonth: 7 },
    { layer: 3, peakMonth: 5, dryMonth: undefined },
  ]);
  const pairs = [
    [planes[0].peakGm2, 1987.3],
    [condensation.worstPlanePeakGm2, 1987.3],
    [planes[1].peakGm2, 389.8],
    [condensation.remainderGm2, 229.2],
    [condensation.peakGm2, 2332.6],
  ];
  for (const [value, expected] of pairs) expectNear(value, expected, 0.005 * expected);
});

test('a wall that opens outwards stays dry', () => {
  const { condensation } = wall([sheet(0.1, 20), sheet(5, 0.3)], { climate: HUMID_CLIMATE });
  expect(condensation).toMatchObject({ peakGm2: 0, remainderGm2: 0, sections: [{ planes: [] }] });
});

test('where every month condenses, the year starts in January', () => {
  const climate = { outdoorC: always(0), outdoorRh: always(80), indoorC: always(20), indoorRh: always(50) };
  const { condensation } = wall(G1_LAYERS, { climate });
  expect(condensation.sections[0]).toMatchObject({ startMonth: 1, peakMonth: 12 });
  expect(condensation.remainderGm2).toBe(condensation.peakGm2);
});

test('each section of a bridged layer is run, and the worst counts', () => {
  const [wool, wood] = [
    { ...slab(160, 0.04), mu: 1 },
    { ...slab(160, 0.13), mu: 50 },
  ];
  const run = (layer) => wall([sheet(0.05, 0.5), layer, sheet(0.1, 4)], { climate: HUMID_CLIMATE }).condensation;
  const mixed = run({ ...wool, bridge: { fraction: 0.1, conductivity: 0.13, mu: 50 } });
  expect(mixed.sections.map(({ peakGm2 }) => peakGm2)).toEqual([run(wool).peakGm2, run(wood).peakGm2]);
  expect(mixed.peakGm2).toBe(run(wool).peakGm2);
  expect(mixed.peakGm2).toBeGreaterThan(run(wood).peakGm2);
});

test.each([
  [0.39, false],
  [0.4, true],
])('layers of R %d against an fRsi of 0.634', (resistance, met) => {
  expect(wall([sheet(resistance, 1)], { climate: HUMID_CLIMATE }).surface.met).toBe(met);
});

test('water on the inner surface is reported apart', () => {
  const thin = wall([sheet(0.02, 1)], { climate: HUMID_CLIMATE });
  expect(thin.condensation.surfaceCondensationMonths).toContain(1);
  expect(remarksOf(thin)).toContain('surfaceCondensation');
  expect(remarksOf(roof(HUMID_CLIMATE))).not.toContain('surfaceCondensation');
});

describe('indoor climates', () => {
  const january = (outdoorC, more) => monthlyClimate({ outdoorC: always(outdoorC), outdoorRh: always(60), ...more })[0];

  test.each([
    [-20, 20, 35],
    [-10, 20, 35],
    [10, 20, 55],
    [15, 22.5, 60],
    [20, 25, 65],
    [30, 25, 65],
  ])('continental at %d °C', (outdoorC, indoorC, indoorRh) => {
    expect(january(outdoorC, { indoor: 'continental' })).toMatchObject({ indoorC, indoorRh });
    expect(january(outdoorC, { indoor: 'continental', highOccupancy: true }).indoorRh).toBe(indoorRh + 5);
  });

  test.each([
    [1, -5, 270],
    [2, 0, 540],
    [3, 0, 810],
    [4, 0, 1080],
    [5, 0, 1360],
    [3, 10, 455],
    [3, 20, 100],
    [3, 25, 100],
    [3, 25, 0, 0],
  ])('class %d at %d °C adds %d Pa', (humidityClass, outdoorC, excessPa, summerExcessPa?) => {
    const month = january(outdoorC, { indoor: 'humidity-class', indoorC: always(22), humidityClass, summerExcessPa });
    expectNear(month.indoorPa - month.outdoorPa, excessPa, 1e-9);
  });
});
