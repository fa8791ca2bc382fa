// The expected figures come from an independent script, and from WUFI Passive's own output where a test says so.
import { describe, expect, test } from 'vitest';
import { readModelFile } from '../../core/formats/models/index.ts';
import { couplingOf, soilOf } from '../../core/physics/balance/foundations.ts';
import { degreeHoursKKh, groundSeriesC, waveOf } from '../../core/physics/balance/ground.ts';
import { computeBalance } from '../../core/physics/balance/index.ts';
import { sourceKwhOf } from '../../core/physics/balance/energy.ts';
import type { EnergyModel } from '../../core/review/energy-models/model/index.ts';
import { glazingOf } from '../../core/review/energy-models/take-off/glazing.ts';
import { assemblyResistance, takeOff } from '../../core/review/energy-models/take-off/index.ts';
import { balanceInputOf } from '../../core/review/energy-models/to-balance/index.ts';
import { sampleBytes } from './sample-path.ts';

const FOOT = 0.3048;
const BTUH_PER_W = 3.412142;
const read = async (name: string) => (await readModelFile(sampleBytes(`models/${name}.xml`), `${name}.xml`))[0];
const [apartment, apartmentIp, school, box, base, house] = await Promise.all(
  [
    'wufi-apartment-si',
    'wufi-apartment-ip',
    'wufi-school-si',
    'wufi-box-thirdparty',
    'hpxml-base',
    'hpxml-house011',
  ].map(read),
);

function expectNear(actual: number | undefined, expected: number, percent = 0.1, label?: string) {
  expect
    .soft(Math.abs((actual ?? NaN) - expected), `${label ?? ''} ${actual} for ${expected}`)
    .toBeLessThanOrEqual((Math.abs(expected) * percent) / 100);
}

const inputOf = (model: EnergyModel) => balanceInputOf(model, model === school ? { internalGainsWM2: 3 } : {}).input!;

describe('the WUFI files', () => {
  const APARTMENT = {
    areas: { envelopeM2: 768, opaqueToAirM2: 276.48, windowsM2: 371.52, groundM2: 120, shadeM2: 24 },
    sizes: {
      floorAreaM2: 480,
      netVolumeM3: 1200,
      grossVolumeM3: 1440,
      q50M3hM2: 1.1496,
      n50: 0.736,
      bedrooms: 11,
      occupants: 15,
    },
    flows: { designSupplyM3h: 566.6, supplyM3h: 425.5 },
    counts: {
      components: [3, 2, 3],
      polygons: 35,
      windows: 26,
      assemblies: 6,
      windowTypes: 1,
      lists: [1, 8, 14, 6],
      units: 4,
    },
    capacity: 204,
    januaryC: 1.2,
    criteria: 'phius-2021-core',
    targets: [15, 15, 10, 10],
  };
  const SCHOOL = {
    areas: { envelopeM2: 866.19, opaqueToAirM2: 586.97, windowsM2: 49.9, groundM2: 229.32, shadeM2: 4175.55 },
    sizes: {
      floorAreaM2: 268.77,
      netVolumeM3: 1353.79,
      grossVolumeM3: 1781.3,
      q50M3hM2: 2.193,
      n50: 1.403,
      bedrooms: 4,
      occupants: 6,
    },
    flows: { designSupplyM3h: 917.5, supplyM3h: 514.9 },
    counts: {
      components: [5, 5, 5],
      polygons: 152,
      windows: 50,
      assemblies: 11,
      windowTypes: 7,
      lists: [0, 2, 0, 4],
      units: 1,
    },
    capacity: 62.47,
    januaryC: -3.25,
    criteria: 'phius-2018',
    targets: [78.86, 78.86, 78.86, 78.86],
  };
  const BOX = {
    ...APARTMENT,
    areas: { envelopeM2: 1600, opaqueToAirM2: 1200, windowsM2: 0, groundM2: 400, shadeM2: 0 },
    sizes: {
      floorAreaM2: 400,
      netVolumeM3: 1000,
      grossVolumeM3: 4000,
      q50M3hM2: 4.2126,
      n50: 6.74,
      bedrooms: 6,
      occupants: 7,
    },
    flows: { designSupplyM3h: 521.7, supplyM3h: 500 },
    counts: {
      components: [3, 0, 0],
      polygons: 16,
      windows: 0,
      assemblies: 4,
      windowTypes: 0,
      lists: [0, 4, 0, 1],
      units: 1,
    },
    capacity: 60,
  };

  function expectAll(actual: object, expected: Record<string, number>) {
    for (const [name, value] of Object.entries(expected)) expectNear(Reflect.get(actual, name), value, 0.1, name);
  }

  test.each([
    ['apartment, SI', apartment, APARTMENT],
    ['apartment, IP', apartmentIp, APARTMENT],
    ['school', school, SCHOOL],
    ['box', box, BOX],
  ])('%s', (_, model, expected) => {
    const measured = takeOff(model);
    expectAll(measured.areas, expected.areas);
    expectAll(measured, expected.sizes);
    expectAll(measured.flows, expected.flows);
    const { surfaces, windows, faults } = measured;
    const groups = [
      surfaces.filter((one) => one.boundary !== 'shade'),
      windows,
      surfaces.filter((one) => one.boundary === 'shade'),
    ];
    expect({
      components: groups.map((faces) => new Set(faces.map(({ componentId }) => componentId)).size),
      polygons: model.polygons.length,
      windows: windows.length,
      assemblies: model.assemblies.length,
      windowTypes: model.windowTypes.length,
      lists: [model.bridges, model.rooms, model.appliances, model.devices].map(({ length }) => length),
      units: model.building.units,
    }).toEqual(expected.counts);
    expect(model.zones).toHaveLength(1);
    expect(faults).toEqual([]);
    expectNear(inputOf(model).heatCapacityWhM2K, expected.capacity);
    expect(computeBalance(inputOf(model)).airC[0]).toBeCloseTo(expected.januaryC, 2);
    const { criteria, heatingDemandKwhM2, coolingDemandKwhM2, heatingLoadWM2, coolingLoadWM2 } = model.targets;
    expect(criteria).toBe(expected.criteria);
    [heatingDemandKwhM2, coolingDemandKwhM2, heatingLoadWM2, coolingLoadWM2].forEach((target, at) =>
      expectNear(target, expected.targets[at]),
    );
  });

  test('the apartment has one balance in both unit systems', () => {
    const [si, ip] = [apartment, apartmentIp].map(
      (model) => computeBalance(balanceInputOf(model, { exhaustM3h: 0 }).input!).figures,
    );
    for (const name of ['heatingDemandKwhM2', 'coolingDemandKwhM2', 'heatingLoadWM2', 'coolingLoadWM2'] as const) {
      expectNear(ip[name], si[name]!, 0.1, name);
    }
  });

  test('the apartment’s blank air change and its dryer of 360,000 m³/h are named', () => {
    const reasons = balanceInputOf(apartment).assumed.map(({ why }) => why.id.split('.').at(-1));
    expect(reasons).toEqual(expect.arrayContaining(['fromQ50', 'hugeDryer']));
  });

  test('the school lacks only its gains', () => {
    expect(balanceInputOf(school)).toMatchObject({ input: undefined, missing: [{ id: 'internalGainsWM2' }] });
  });
});

describe.each([
  [
    'base',
    base,
    { envelopeFt2: 5215.6, floorFt2: 2700, volumeFt3: 21_600, n50: 3, windows: [4, 360], doors: [1, 40], bedrooms: 3 },
  ],
  [
    'house011',
    house,
    {
      envelopeFt2: 3640,
      floorFt2: 1228,
      volumeFt3: 9824,
      n50: 7.78,
      windows: [5, 134.4],
      doors: [2, 44.4],
      bedrooms: 4,
    },
  ],
])('HPXML %s', (_, model, expected) => {
  test('is measured', () => {
    const { areas, floorAreaM2, netVolumeM3, n50, windows, bedrooms, faults } = takeOff(model);
    const doors = model.components.filter(({ role }) => role === 'door');
    expectNear(areas.envelopeM2, expected.envelopeFt2 * FOOT ** 2);
    expectNear(floorAreaM2, expected.floorFt2 * FOOT ** 2);
    expectNear(netVolumeM3, expected.volumeFt3 * FOOT ** 3);
    expectNear(n50, expected.n50);
    expectNear(areas.windowsM2, expected.windows[1] * FOOT ** 2);
    expectNear(
      doors.reduce((sum, door) => sum + door.areaM2!, 0),
      expected.doors[1] * FOOT ** 2,
    );
    expect([windows.length, doors.length, bedrooms, faults]).toEqual([
      expected.windows[0],
      expected.doors[0],
      expected.bedrooms,
      [],
    ]);
  });

  test('has a balance once the reviewer supplies what it lacks', () => {
    const supplied = { climate: inputOf(box).climate, shadingWinter: 0.75, shadingSummer: 0.75, heatCapacityWhM2K: 60 };
    expect(balanceInputOf(model).missing.map(({ override }) => override)).toEqual(Object.keys(supplied));
    expect(computeBalance(balanceInputOf(model, supplied).input!).figures.heatingDemandKwhM2).toBeGreaterThan(15);
  });
});

describe('the box against WUFI Passive 3.6', () => {
  const input = inputOf(box);
  const result = computeBalance(input);

  test('step by step', () => {
    const { opaque, ground, sky, skyCorrection } = result.conductances;
    const uAt = (tiltDeg: number) => takeOff(box).surfaces.find((one) => one.tiltDeg === tiltDeg)?.u;
    const steps = [
      [uAt(90), 0.4227],
      [uAt(0), 0.3889],
      [uAt(180), 0.5157],
      [opaque, 493.74],
      [ground, 206.27],
      [sky, 74.58],
      [skyCorrection, -76.86],
      [result.infiltrationAirChange, 0.674],
      [input.ventilation.flowM3h, 500],
      [input.ventilation.heatRecovery, 0.745],
      [result.heating.internalGainsW, 110.9],
    ] as const;
    for (const [actual, expected] of steps) expectNear(actual, expected);
  });

  test.each([
    ['heatingDemandKwhM2', 153.66, 1],
    ['heatingLoadWM2', 76.54, 1],
    ['coolingLoadWM2', 5, 3],
    ['coolingDemandKwhM2', 12.22, 8],
  ] as const)('%s is %f within %d per cent', (name, printed, percent) =>
    expectNear(result.figures[name], printed, percent),
  );

  test('site energy is a lower bound, and WUFI’s own gives its source energy', () => {
    expectNear(result.energy!.siteKwh / 400, 4.93);
    expect(result.energy!.siteKwh / 400).toBeLessThan(5.28);
    const carriers = { electricity: 5.28 * 400, gas: 0, biomass: 0, other: 0 };
    expectNear(sourceKwhOf(carriers, input.systems?.sourceFactors)! / input.occupants!, 604, 0.5);
  });
});

// The method's worked figures, beside those that WUFI Passive 3.5 printed for other revisions of the building.
describe('parts of the school', () => {
  const measured = takeOff(school);
  const input = inputOf(school);
  const revised = computeBalance({
    ...input,
    infiltration: { ...input.infiltration, n50: 0.9355 },
    ventilation: { ...input.ventilation, heatRecovery: 0.746, moistureRecovery: 0.4, summerRecovery: 'always' },
  });

  test('envelope, air flow and leakage', () => {
    expectNear(measured.areas.envelopeM2 / FOOT ** 2, 9323.6, 0.01);
    expectNear(measured.flows.totalM3h / 1.699011, 303.04, 0.01);
    expectNear(measured.n50, 1.403);
  });

  test('the wall of 1,040 ft² faces 329°', () => {
    const walls = measured.surfaces.filter(
      ({ name, azimuthDeg }) => name === 'Above Grade Walls' && azimuthDeg === 329,
    );
    expect(walls.map(({ areaM2 }) => Math.round(areaM2 / FOOT ** 2))).toContain(1040);
  });

  test('the ground', () => {
    const { meanC, amplitudeK } = waveOf(revised.airC);
    expect(meanC * 1.8 + 32).toBeCloseTo(50.21, 1);
    expect(amplitudeK).toBeCloseTo(13.1, 1);
    expect(couplingOf(input.ground.foundations[0], soilOf(input.ground)).lagMonths).toBeCloseTo(1.34, 2);
    // The reports' heating period. Ours would depend on the gains, which the file does not give.
    const period = revised.airC.map((_, month) => month !== 6 && month !== 7);
    const [winter, summer] = [20, 25].map((indoorC) => groundSeriesC(input.ground, waveOf(revised.airC), indoorC));
    const spliced = period.map((isHeated, month) => (isHeated ? winter : summer)[month]);
    const [heatingKKh, coolingKKh] = [degreeHoursKKh(spliced, 20, period), degreeHoursKKh(spliced, 25)];
    expect([heatingKKh, coolingKKh]).toEqual([expect.closeTo(53.4, 1), expect.closeTo(100.3, 1)]);
    expectNear(heatingKKh, 54.1, 2);
    expectNear(coolingKKh, 99.5, 2);
  });

  test('a framed assembly, and a window', () => {
    const assembly = school.assemblies.find(({ id }) => id === '11')!;
    expectNear((assemblyResistance(assembly, { rsi: 0.13, rse: 0.04 })!.resistance - 0.17) / 0.17611, 41.451);
    const [widthM, heightM] = [3.125 * FOOT, 4.125 * FOOT];
    const type = school.windowTypes.find(({ id }) => id === '6');
    const user = school.components.find(({ windowTypeId }) => windowTypeId === '6')!;
    expect(glazingOf(user, type, { widthM, heightM, areaM2: widthM * heightM }).u! / 5.678263).toBeCloseTo(0.397, 3);
  });

  test('ventilation loads and latent demand', () => {
    const loads = revised.heatingLoad!.days.map(
      ({ lossesW }) => (lossesW.infiltration + lossesW.ventilation) * BTUH_PER_W,
    );
    expectNear(loads[0], 12_234.6);
    expectNear(loads[1], 9022.2);
    expectNear(revised.cooling.latentKwh! * BTUH_PER_W, 561, 0.2);
  });
});
