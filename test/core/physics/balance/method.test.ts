import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { balanceCalculation } from '../../../../core/physics/balance/calculation.ts';
import { computeBalance } from '../../../../core/physics/balance/compute.ts';
import { ductPsi, recoveryAfterDucts } from '../../../../core/physics/balance/ducts.ts';
import { couplingOf, soilOf } from '../../../../core/physics/balance/foundations.ts';
import { balanceInput, type BalanceInput } from '../../../../core/physics/balance/input.ts';
import { irradiation } from '../../../../core/physics/balance/irradiation.ts';
import { weatherOf } from '../../../../core/physics/balance/weather.ts';
import { installedWindow } from '../../../../core/physics/balance/window-u.ts';
import { utilisationFactor } from '../../../../core/physics/utilisation.ts';
import { CALCULATIONS } from '../../../../core/product.ts';
import { HOUSE, NEW_YORK } from './cases.ts';

const balance = (changes: Partial<BalanceInput> = {}) => computeBalance(balanceInput.parse({ ...HOUSE, ...changes }));
const aired = (changes) => balance({ ventilation: { ...HOUSE.ventilation, ...changes } });
const ids = (list) => list.map(({ id }) => id);
const plain = balance();
const SEEDED = { seed: 8, numRuns: 40 };
const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => min + ((max - min) * step) / 1000);

const withU = (input: BalanceInput, factor: number) => ({
  ...input,
  surfaces: input.surfaces.map((one) => (one.boundary === 'air' ? { ...one, uValue: one.uValue * factor } : one)),
  windows: input.windows.map((one) => ({ ...one, uValue: one.uValue * factor })),
});
const withN50 = (input: BalanceInput, n50: number) => ({ ...input, infiltration: { ...input.infiltration, n50 } });
const turned = (input: BalanceInput, degrees: number) => ({
  ...input,
  surfaces: input.surfaces.map((one) => ({ ...one, azimuthDeg: one.azimuthDeg + degrees })),
  windows: input.windows.map((one) => ({ ...one, azimuthDeg: one.azimuthDeg + degrees })),
});
const houses = fc
  .tuple(between(0.5, 6), between(0, 10), between(0, 360), between(30, 204))
  .map(([u, n50, degrees, heatCapacityWhM2K]) => ({
    ...turned(withN50(withU(HOUSE, u), n50), degrees),
    heatCapacityWhM2K,
  }));

describe('for any house', () => {
  test('each month’s balance closes, and the months make the year', () => {
    fc.assert(
      fc.property(houses, (house) => {
        const { heating, cooling, figures } = computeBalance(house);
        for (const { lossKwh, gainKwh, utilisation, demandKwh } of [...heating.months, heating.total]) {
          expect(demandKwh).toBeCloseTo(Math.max(0, lossKwh - utilisation * gainKwh), 6);
          expect(demandKwh).toBeGreaterThanOrEqual(lossKwh - gainKwh - 1e-6);
        }
        for (const { lossKwh, gainKwh, utilisation, demandKwh } of [...cooling.months, cooling.total]) {
          expect(demandKwh).toBeCloseTo(gainKwh - utilisation * lossKwh, 6);
        }
        expect(heating.months.reduce((kwh, month) => kwh + month.demandKwh, 0)).toBeCloseTo(
          190 * figures.heatingDemandKwhM2,
          6,
        );
      }),
      SEEDED,
    );
  });

  test('a higher U or n50 needs more heat', () => {
    fc.assert(
      fc.property(houses, between(1.05, 2), (house, factor) => {
        const before = computeBalance(house).figures;
        for (const worse of [withU(house, factor), withN50(house, house.infiltration.n50 + factor)]) {
          const after = computeBalance(worse).figures;
          expect(after.heatingDemandKwhM2).toBeGreaterThan(before.heatingDemandKwhM2);
          expect(after.heatingLoadWM2).toBeGreaterThan(before.heatingLoadWM2!);
        }
      }),
      SEEDED,
    );
  });

  test('a full turn changes nothing, and the unshaded figures bound the shaded', () => {
    fc.assert(
      fc.property(houses, (house) => {
        const { figures, unshaded } = computeBalance(house);
        const again = computeBalance(turned(house, -360)).figures;
        for (const [name, value] of Object.entries(figures)) expect(again[name], name).toBeCloseTo(value, 7);
        expect(unshaded.heatingDemandKwhM2).toBeLessThan(figures.heatingDemandKwhM2);
        expect(unshaded.coolingDemandKwhM2).toBeGreaterThan(figures.coolingDemandKwhM2!);
      }),
      SEEDED,
    );
  });
});

describe('edge cases', () => {
  const flat = (value: number) => Array.from({ length: 12 }, () => value);
  const night = { north: flat(0), east: flat(0), south: flat(0), west: flat(0), global: flat(0) };
  const floor = { areaM2: 100, perimeterM: 0, floorUValue: 3 };
  const space = { ceilingUValue: 0.2, wallAboveHeightM: 0, wallAboveUValue: 1 };
  const below = { depthM: 0, wallUValue: 1 };
  const foundations = [
    { kind: 'slab', ...floor },
    { kind: 'heated-basement', ...floor, ...below },
    { kind: 'unheated-basement', ...floor, ...below, ...space, volumeM3: 0, airChange: 0 },
    { kind: 'crawl-space', ...floor, ...space, openingAreaM2: 0, windSpeedMS: 0, windShield: 0 },
  ];
  const sealed = { infiltration: { n50: 0, windE: 0, windF: 0 }, ventilation: { ...HOUSE.ventilation, flowM3h: 0 } };
  const unfinite = (value): boolean =>
    typeof value === 'object'
      ? Object.values(value).some(unfinite)
      : typeof value === 'number' && !Number.isFinite(value);

  test.each<[string, object]>([
    ['no envelope and no air', { ...sealed, surfaces: [], windows: [], bridges: [] }],
    ['a U of nothing', withU(HOUSE, 0)],
    ['polar night', { climate: { ...NEW_YORK, radiationKwhM2: night } }],
    ['sun on walls alone', { climate: { ...NEW_YORK, radiationKwhM2: { ...night, south: flat(9) } } }],
    [
      'always 20 °C',
      { climate: { airC: flat(20), radiationKwhM2: night }, internalGains: { kind: 'given', heatingW: 0 } },
    ],
    [
      'the tropics',
      { climate: { ...NEW_YORK, airC: flat(34) }, ground: { foundations: [], heatingDegreeHoursKKh: 5 } },
    ],
    ['negative gains', { internalGains: { kind: 'given', heatingW: -5000 } }],
    ['huge gains in a heavy house', { heatCapacityWhM2K: 2000, internalGains: { kind: 'given', heatingW: 1e9 } }],
    ['nobody at home', { occupants: 0 }],
    ['a very negative bridge', { bridges: [{ kind: 'perimeter', lengthM: 110, psi: -0.2 }] }],
    ...foundations.map((one): [string, object] => [`a ${one.kind} with no edge`, { ground: { foundations: [one] } }]),
  ])('%s gives finite figures', (_name, changes) => expect(unfinite(balance(changes))).toBe(false));

  test.each([
    [0, 1],
    [-2, 1],
    [0.5, 6 / 7],
    [1, 2 / 3],
    [2, 3 / 7],
  ])('utilisation at a ratio of %d', (ratio, expected) =>
    expect(utilisationFactor(ratio, 2)).toBeCloseTo(expected, 12),
  );
});

describe('what lacks input is missing, never zero', () => {
  const systems = (changes) => ({ systems: { ...HOUSE.systems, ...changes } });

  test('a whole input lacks nothing', () => expect(plain.missing).toEqual([]));

  test.each([
    ['heatingDay', { climate: { ...NEW_YORK, heatingDays: [] } }],
    ['coolingDay', { climate: { ...NEW_YORK, coolingDays: undefined } }],
    ['dewPoint', { climate: { ...NEW_YORK, dewPointC: undefined } }],
    ['systems', { systems: undefined }],
    ['heating', systems({ heating: [{ carrier: 'gas', coverage: 0.9, efficiency: 0.9 }] })],
    ['cooling', systems({ cooling: undefined })],
    ['dehumidification', systems({ dehumidificationCop: undefined })],
    ['hotWater', systems({ hotWater: [] })],
    ['sourceFactors', systems({ sourceFactors: { gas: 1.1 } })],
    ['household', { internalGains: { kind: 'default' as const } }],
    ['fans', { ventilation: { ...HOUSE.ventilation, fanWhM3: undefined } }],
  ])('%s', (id, changes) => {
    const { missing, figures } = balance(changes);
    const { affects } = missing.find((gap) => gap.id === id)!;
    expect(affects.map((name) => figures[name])).toEqual(affects.map(() => undefined));
  });

  test('notes name only the steps that were used', () => {
    expect(ids(plain.notes)).toEqual([
      'method',
      'groundWave',
      'occupantGains',
      'applianceGains',
      'splitMonth',
      'latent',
      'coolingEnergy',
      'hotWater',
    ]);
    expect(ids(aired({ summerNightAirChange: 0.3 }).notes)).toContain('night');
    expect(ids(balance({ ground: { ...HOUSE.ground, temperatureC: NEW_YORK.airC } }).notes)).not.toContain(
      'groundWave',
    );
  });
});

describe('single parts', () => {
  test('irradiation gives back the five directions that it is fitted to', () => {
    const sun = { north: 21, east: 32, south: 83, west: 48, global: 50 };
    const walls = [0, 90, 180, 270].map((azimuth) => irradiation(sun, 90, azimuth));
    expect([...walls, irradiation(sun, 0, 77)]).toEqual(Object.values(sun).map((value) => expect.closeTo(value, 9)));
  });

  test('a window’s gain is glass × g × sun × shading × dirt × slant', () => {
    const window = { ...HOUSE.windows[2]!, blinds: 0.5 };
    const { heating, cooling } = balance({ windows: [window] });
    expect(heating.months[0]!.gainsKwh.windowSolar).toBeCloseTo(11.2 * 0.4 * 83 * 0.75 * 0.95 * 0.85, 6);
    expect(cooling.months[0]!.gainsKwh.windowSolar).toBeCloseTo(11.2 * 0.4 * 83 * 0.7 * 0.5 * 0.95 * 0.9, 6);
  });

  test('a window’s U counts frame, spacer and installation', () => {
    const side = { widthM: 0.1, uValue: 1, spacerPsi: 0.04, installPsi: 0.03 };
    const built = installedWindow({
      widthM: 1,
      heightM: 2,
      glassUValue: 0.6,
      sides: { left: side, right: side, top: side, bottom: side },
    });
    expect(built.uValue).toBeCloseTo((0.6 * 1.44 + 0.56 + 0.04 * 5.2 + 0.03 * 6) / 2, 12);
  });

  test('a duct loses a little less than its insulation alone would, and less again with foil', () => {
    const duct = {
      diameterM: 0.16,
      insulationM: 0.05,
      conductivity: 0.04,
      isReflective: false,
      flowM3h: 150,
      differenceK: 15,
    };
    const share = ductPsi(duct) / ((2 * Math.PI * 0.04) / Math.log(0.26 / 0.16));
    expect(share).toBeGreaterThan(0.75);
    expect(share).toBeLessThan(0.9);
    expect(ductPsi({ ...duct, isReflective: true })).toBeLessThan(ductPsi(duct));
    expect(recoveryAfterDucts(0.8, 100, [{ psi: 0.33, lengthM: 5 }])).toBeCloseTo(0.8 * Math.exp(-0.05), 12);
  });

  test('the parts of the warmest month keep its means', () => {
    const { months, coolingSpells } = weatherOf(NEW_YORK);
    const parts = coolingSpells.filter(({ month }) => month === 6);
    expect(parts.map(({ hours }) => hours / 24)).toEqual([1, 4, 12, 14]);
    expect(parts.reduce((sum, { airC, hours }) => sum + airC * hours, 0) / 744).toBeCloseTo(months[6]!.airC, 9);
  });

  test('summer recovery is bypassed where that helps', () => {
    const may = (summerRecovery) => aired({ summerRecovery }).cooling.months[4]!.lossesKwh.ventilation;
    const open = 0.33 * 160 * (25 - 16.1) * 0.744;
    expect(['none', 'temperature', 'enthalpy', 'always'].map(may)).toEqual(
      [open, open, open, 0.18 * open].map((kwh) => expect.closeTo(kwh, 6)),
    );
    // July is no warmer than the room, but more humid.
    expect(aired({ summerRecovery: 'enthalpy' }).cooling.latentKwh).toBeLessThan(plain.cooling.latentKwh!);
  });

  test('a subsoil exchanger works against the soil; night air cools only while it is dry', () => {
    const january = aired({ subsoilEfficiency: 1 }).heating.months[0]!.lossesKwh.ventilation;
    expect(january).toBeCloseTo(0.33 * 160 * 0.18 * (20 - 13.4667) * 0.744, 2);
    const nights = aired({ summerNightAirChange: 0.3 }).cooling.months.map(({ lossesKwh }) => lossesKwh.night);
    const belowK = 25 - 21.7 + 8 / Math.PI;
    expect(nights[5]).toBeCloseTo((0.5 / (1 / (0.33 * 147 * Math.sqrt(belowK)) + 1 / (6.75 * 190))) * belowK * 0.72, 6);
    expect(nights[6]).toBe(0);
  });

  test('edge insulation, and a space beneath, lessen the loss to the ground', () => {
    const floor = { areaM2: 100, perimeterM: 40, floorUValue: 3 };
    const steady = (foundation) => couplingOf(foundation, soilOf({})).steady;
    const edged = (position) =>
      steady({ kind: 'slab', ...floor, edgeInsulation: { position, widthM: 1, thicknessM: 0.1, conductivity: 0.04 } });
    const bare = steady({ kind: 'slab', ...floor });
    expect(bare - edged('horizontal')).toBeCloseTo(
      (80 / Math.PI) * (Math.log(2.5) - Math.log(1 + 1 / (2 / 3 + 4.9))),
      9,
    );
    expect(edged('vertical')).toBeLessThan(edged('horizontal'));
    const crawl = { kind: 'crawl-space', ...floor, ceilingUValue: 0.2, wallAboveHeightM: 0.5, wallAboveUValue: 2 };
    // U_x of ISO 13370, per m² of floor, with B = 5 m and the openings per metre of perimeter.
    const toAir = (2 * 0.5 * 2) / 5 + (1450 * (0.1 / 40) * 4 * 0.05) / 5;
    expect(steady({ ...crawl, openingAreaM2: 0.1, windSpeedMS: 4, windShield: 0.05 })).toBeCloseTo(
      1 / (1 / 20 + 1 / (bare + 100 * toAir)),
      9,
    );
  });

  test('south of the equator the ground is coldest half a year later', () => {
    const airC = [...NEW_YORK.airC.slice(6), ...NEW_YORK.airC.slice(0, 6)];
    const coldest = ({ heating: { groundC } }) => groundC.indexOf(Math.min(...groundC));
    expect(coldest(balance({ climate: { ...NEW_YORK, airC } })) - coldest(plain)).toBe(6);
  });

  test('the three overrides take the place of our terms', () => {
    const { heating, cooling } = balance({
      shadingOverride: { heating: 0.5 },
      internalGains: { kind: 'given', heatingW: 300, coolingW: 350 },
      ground: { ...HOUSE.ground, heatingDegreeHoursKKh: 30, coolingDegreeHoursKKh: 90 },
    });
    const terms = [heating, cooling].flatMap((season) => [
      season.meanShading,
      season.internalGainsW,
      season.groundDegreeHoursKKh,
    ]);
    expect(terms).toEqual([0.5, 300, 30, 0.7, 350, 90].map((value) => expect.closeTo(value, 9)));
  });

  test('energy sums the uses, each over its efficiency, less renewables', () => {
    const ratings = [
      { airC: 30, cop: 2 },
      { airC: 40, cop: 9 },
    ] as const;
    const heating = [
      { carrier: 'electricity' as const, coverage: 0.6, efficiency: [...ratings] },
      { carrier: 'gas' as const, coverage: 0.4, efficiency: 0.8 },
    ];
    const result = balance({ systems: { ...HOUSE.systems, heating, renewablesKwh: 1000 } } as object);
    const heatKwh = result.heating.total.demandKwh;
    const waterKwh = (4 * 25 * 365 * 1.16 * (60 - 13.46667)) / 1000 + 400;
    const coolKwh = result.cooling.total.demandKwh / 4 + result.cooling.latentKwh! / 1.2;
    const electricKwh = 0.3 * heatKwh + coolKwh + waterKwh / 2 + 160 * 0.4 * 8.76 + 100 + 4200 - 1000;
    expect(result.figures.sourceEnergyKwhPerson).toBeCloseTo((1.8 * electricKwh + 1.1 * 0.5 * heatKwh) / 4, 2);
  });
});

test('calc energy-balance is offered, and names what it refuses', () => {
  expect(CALCULATIONS).toContain(balanceCalculation);
  expect(balanceCalculation.run({ ...HOUSE, systems: undefined })).toMatchObject({
    heating: plain.heating,
    missing: [{ id: 'systems', message: 'Site and source energy need the building’s systems.' }],
  });
  const refusal = (...path) => expect.objectContaining({ path });
  const windows = [{ ...HOUSE.windows[0]!, glassAreaM2: 6 }];
  expect(() => balanceCalculation.run({ ...HOUSE, windows })).toThrow(refusal('windows', 0, 'glassAreaM2'));
  expect(() => balanceCalculation.run({ ...HOUSE, coolingSetPointC: 19 })).toThrow(refusal('coolingSetPointC'));
});
