import { describe, expect, test } from 'vitest';
import { ductPsi, recoveryAfterDucts } from '../../../../../core/physics/balance/ducts.ts';
import { computeBalance } from '../../../../../core/physics/balance/index.ts';
import { emptyModel, type Appliance, type EnergyModel } from '../../../../../core/review/energy-models/model/index.ts';
import { balanceInputOf, type BalanceOverrides } from '../../../../../core/review/energy-models/to-balance/index.ts';
import { component, part, shed } from './shed.ts';

type Change = (model: EnergyModel) => unknown;

const prepare = (change?: Change, overrides?: BalanceOverrides) => balanceInputOf(shed(change), overrides);
const inputOf = (change?: Change, overrides?: BalanceOverrides) => prepare(change, overrides).input!;
const twelve = (value: number) => Array.from({ length: 12 }, () => expect.closeTo(value, 9));

test('a whole model lacks nothing, and each default is named with its value', () => {
  const { input, assumed, missing } = prepare();
  expect(missing).toEqual([]);
  expect(input).toMatchObject({
    floorAreaM2: 50,
    volumeM3: 120,
    heatCapacityWhM2K: 132,
    infiltration: { n50: 1.8, windE: 0.07 },
  });
  expect(Object.fromEntries(assumed.map(({ id, value }) => [id, value?.value]))).toMatchObject({
    heatingSetPoint: 20,
    coolingSetPoint: 25,
    humidityLimit: 12,
    moisture: 2,
    soil: 2,
    hotWater: 25,
    pattern: 24,
  });
  expect(assumed.map(({ id }) => id)).not.toContain('emissivity');
});

test('a site 200 m above its station is 1.2 K colder', () => {
  expect(computeBalance(inputOf()).airC[0]).toBeCloseTo(-3.2, 9);
});

describe('what has no default is missing until the reviewer supplies it', () => {
  const climate = inputOf().climate;
  const byArea: Change = ({ components }) =>
    components.push(component('more', [], { kind: 'transparent', areaM2: 1, uValue: 1, gValue: 0.5 }));

  test.each<[string[], Change, BalanceOverrides]>([
    [['climate'], (model) => (model.climate = {}), { climate }],
    [['internalGainsWM2'], ({ building }) => (building.category = 'non-residential'), { internalGainsWM2: 3 }],
    [
      ['internalGainsWM2'],
      ({ appliances }) => appliances.push({ id: 'a', kind: 'plug-loads' }),
      { internalGainsWM2: 3 },
    ],
    [['n50'], ({ building }) => (building.q50M3hM2 = undefined), { n50: 0.6 }],
    [['floorAreaM2'], ({ zones }) => (zones[0].floorAreaM2 = undefined), { floorAreaM2: 50 }],
    [['netVolumeM3', 'n50'], ({ zones }) => (zones[0].netVolumeM3 = undefined), { netVolumeM3: 120 }],
    [['occupants'], ({ zones }) => (zones[0].occupants = undefined), { occupants: 2 }],
    [['heatCapacityWhM2K'], ({ zones }) => (zones[0].heatCapacityClass = 'user'), { heatCapacityWhM2K: 90 }],
    [['exhaustM3h'], ({ exhausts }) => exhausts.push({ id: 'h', kind: 'range-hood', flowM3h: 200 }), { exhaustM3h: 3 }],
    [['u/roof'], ({ components }) => (part(components, 'roof').assemblyId = undefined), { missingU: 0.2 }],
    [['shadingWinter', 'shadingSummer'], byArea, { shadingWinter: 0.7, shadingSummer: 0.7 }],
    [
      ['foundation/slab'],
      ({ foundations }) => (foundations[0].perimeterM = undefined),
      { groundHeating: 40, groundCooling: 90 },
    ],
  ])('%j', (ids, change, overrides) => {
    const { input, missing } = prepare(change);
    expect(input).toBeUndefined();
    expect(missing.map(({ id }) => id)).toEqual(ids);
    expect(Object.keys(overrides)).toContain(missing[0].override);
    const supplied = prepare(change, overrides);
    expect(supplied.missing).toEqual([]);
    expect(supplied.assumed.map(({ basis }) => basis)).toContain('reviewer');
    expect(computeBalance(supplied.input!).figures.heatingDemandKwhM2).toBeGreaterThan(0);
  });

  test('an empty model names everything at once', () => {
    const { missing } = balanceInputOf(emptyModel({ kind: 'phpp', caseId: '1' }));
    expect(missing.map(({ id }) => id)).toEqual([
      'envelope',
      'climate',
      'floorAreaM2',
      'netVolumeM3',
      'heatCapacityWhM2K',
      'n50',
    ]);
  });

  test('an impossible figure is named with its component', () => {
    const { input, missing } = prepare(({ components }) => (part(components, 'walls').absorptance = 40));
    expect(input).toBeUndefined();
    expect(missing.map(({ id }) => id)).toEqual(['implausible/walls (surfaces.absorptance)']);
  });
});

describe('shading', () => {
  const further: Change = (model) => {
    model.blinds.push({ id: 'b', reductionFactor: 0.3 });
    Object.assign(part(model.components, 'window'), {
      otherShadingWinter: 0.9,
      otherShadingSummer: 0.5,
      shadingCorrection: 0.8,
      blindId: 'b',
    });
  };

  test.each<[BalanceOverrides, number, number]>([
    [{}, 0.72, 0.4],
    [{ shadingWinter: 0.5 }, 0.36, 0.4],
    [{ shadingWinter: 0.5, shadingWinterSouth: 0.25, shadingSummerNorth: 0 }, 0.18, 0.4],
    [{ shadingSummer: 0 }, 0.72, 0],
  ])('the component’s own factors act on top of %o', (overrides, winter, summer) => {
    expect(inputOf(further, overrides).windows).toMatchObject([
      { shadingHeating: twelve(winter), shadingCooling: twelve(summer), blinds: 0.3 },
    ]);
  });
});

describe('internal gains', () => {
  const appliances: Appliance[] = [
    {
      id: 'hob',
      kind: 'cooking',
      scalesWith: 'case-occupants',
      quantity: 9,
      energyKwh: 0.25,
      energyPer: 'use',
      cookingFuel: 'gas',
    },
    { id: 'fridge', kind: 'fridge', scalesWith: 'units', quantity: 9, energyKwh: 1, energyPer: 'use' },
    { id: 'washer', kind: 'washer', scalesWith: 'case-occupants', energyKwh: 120, energyPer: 'year' },
    { id: 'dryer', kind: 'dryer', scalesWith: 'case-occupants', energyKwh: 0, energyPer: 'year' },
    {
      id: 'yard',
      kind: 'user-lighting',
      scalesWith: 'user',
      quantity: 2,
      energyKwh: 50,
      energyPer: 'year',
      isInside: false,
    },
  ];
  const furnished: Change = (model) =>
    Object.assign(model, { appliances, building: { ...model.building, units: 2, coldWaterC: 10 } });
  const winterW = 2 * (44 - 25 - 4.83) + (250 * 0.5 + 730 + 240 * 0.3) / 8.76;

  test('are calculated from occupants and appliances, and the dryer is named as left out', () => {
    const { input, assumed } = prepare(furnished);
    expect(computeBalance(input!).heating.internalGainsW).toBeCloseTo(winterW, 8);
    expect(input?.systems).toMatchObject({ householdKwh: 1070, householdGasKwh: 250, sourceFactors: { gas: 1.1 } });
    expect(part(assumed, 'appliance/dryer').why.id).toMatch(/formula/);
  });

  test('can be overridden for the summer alone', () => {
    const { heating, cooling } = computeBalance(inputOf(furnished, { summerInternalGainsWM2: 4 }));
    expect([heating.internalGainsW, cooling.internalGainsW]).toEqual([expect.closeTo(winterW, 8), 200]);
  });

  test('are the default where the model says so, and where its format knows no appliances', () => {
    expect(inputOf(({ building }) => (building.internalGains = 'default')).internalGains.kind).toBe('default');
    expect(inputOf(({ source }) => (source.kind = 'hpxml')).internalGains.kind).toBe('default');
  });
});

describe('the ground', () => {
  const edge = { edgeWidthM: 1, edgeThicknessM: 0.1, edgeConductivity: 0.04 };
  const below = { depthM: 2, uWallBelowGrade: 0.3, uCeiling: 0.2, heightAboveGradeM: 0.5, uWallAboveGrade: 0.4 };

  test.each([
    [{ ...edge, edgeInsulation: 'vertical' }, { edgeInsulation: { position: 'vertical', widthM: 1 } }],
    [
      { ...below, kind: 'heated-basement' },
      { depthM: 2, wallUValue: 0.3, floorUValue: 0.19 },
    ],
    [
      { ...below, kind: 'unheated-basement', basementVolumeM3: 100, basementAch: 0.5 },
      { ceilingUValue: 0.2, volumeM3: 100 },
    ],
    [
      { ...below, kind: 'crawl-space', uCrawlSpaceFloor: 3, ventOpeningsM2: 0.1 },
      { floorUValue: 3, windShield: 0.05 },
    ],
  ])('%o', (given, foundation) => {
    const input = inputOf(
      ({ foundations, climate }) => Object.assign(foundations[0], given) && (climate.windSpeedMS = 4),
    );
    expect(input.ground.foundations).toMatchObject([foundation]);
  });

  test('edge insulation with no position is a leftover', () => {
    const input = inputOf(({ foundations }) => Object.assign(foundations[0], edge, { edgeInsulation: 'undefined' }));
    expect(input.ground.foundations[0]).not.toHaveProperty('edgeInsulation');
  });

  test('takes the reviewer’s degree hours', () => {
    const { heating } = computeBalance(inputOf(undefined, { groundHeating: 33 }));
    expect(heating.groundDegreeHoursKKh).toBeCloseTo(33, 1);
  });
});

describe('ventilation', () => {
  const duct = { deviceIds: ['unit'], lengthM: 3, diameterMm: 125, insulationMm: 25, conductivity: 0.04 };
  const ducted: Change = ({ ducts }) => ducts.push({ id: 'in', ...duct }, { id: 'out', ...duct });

  test('ducts lower the recovery', () => {
    const size = { diameterM: 0.125, insulationM: 0.025, conductivity: 0.04, isReflective: false };
    const psi = ductPsi({ ...size, flowM3h: 60, differenceK: 17.5 });
    expect(inputOf(ducted).ventilation.heatRecovery).toBeCloseTo(recoveryAfterDucts(0.8, 60, [{ psi, lengthM: 6 }]), 9);
  });

  test('identical units each have the ducts to themselves', () => {
    const tenfold = inputOf((model) => [
      ducted(model),
      (model.devices[0].quantity = 10),
      (model.rooms[0].quantity = 10),
    ]);
    expect(tenfold.ventilation.heatRecovery).toBeCloseTo(inputOf(ducted).ventilation.heatRecovery, 9);
  });

  test('a room without a unit has no recovery', () => {
    const { ventilation, infiltration } = inputOf(({ rooms }) => rooms.push({ id: 'wc', extractM3h: 20 }));
    expect(ventilation).toMatchObject({ flowM3h: 80, heatRecovery: expect.closeTo(0.6, 9) });
    expect(infiltration.excessExtractM3h).toBe(20);
  });

  test.each([
    [200, /why.dryer/],
    [200_000, /hugeDryer/],
  ])('a dryer of %d m³/h', (flowM3h, why) => {
    expect(
      part(prepare(({ exhausts }) => exhausts.push({ id: 'd', kind: 'dryer', flowM3h })).assumed, 'dryer/d').why.id,
    ).toMatch(why);
  });
});

describe('systems', () => {
  const equipped: Change = (model) => {
    model.sourceFactors.electricity = 1.8;
    model.devices.push(
      { id: 'pump', kind: 'heat-pump', forHeating: true, heatingCoverage: 0.75, annualCop: 3 },
      { id: 'stove', kind: 'user', fuel: 'wood', forHeating: true, heatingCoverage: 0.25, performanceRatio: 2 },
      { id: 'heater', kind: 'resistance', forHotWater: true },
      { id: 'tank', kind: 'tank', forHotWater: true, tankLossWK: 2 },
      { id: 'pv', kind: 'pv', renewableKwh: 1000, utilisation: 0.4 },
    );
  };

  test('give the site and source energy', () => {
    const input = inputOf(equipped);
    expect(input.systems).toMatchObject({
      heating: [
        { carrier: 'electricity', coverage: 0.75, efficiency: 3 },
        { carrier: 'biomass', coverage: 0.25, efficiency: 0.5 },
      ],
      hotWater: [{ coverage: 1, efficiency: 1 }],
      hotWaterLossesKwh: 80 * 8.76,
      renewablesKwh: 400,
      sourceFactors: { electricity: 1.8, biomass: 0.2 },
    });
    expect(computeBalance(input).figures.sourceEnergyKwhPerson).toBeGreaterThan(0);
  });

  test.each<[string, Change]>([
    ['a device without a rating', ({ devices }) => (part(devices, 'stove').performanceRatio = undefined)],
    ['the program’s standard factors', (model) => (model.sourceFactors = { selection: 'standard-usa' })],
    [
      'lighting by formula',
      (model) => [
        model.appliances.push({ id: 'l', kind: 'interior-lighting' }),
        (model.building.internalGains = 'default'),
      ],
    ],
  ])('%s leaves the demands but no source energy', (_, change) => {
    const { figures } = computeBalance(inputOf((model) => [equipped(model), change(model)]));
    expect(figures.heatingDemandKwhM2).toBeGreaterThan(0);
    expect(figures.sourceEnergyKwhPerson).toBeUndefined();
  });
});

describe('no blank counts as nothing without being named', () => {
  const duct = { id: 'in', deviceIds: ['unit'], lengthM: 2, diameterMm: 160 };
  const blinded =
    (reductionFactor?: number): Change =>
    (model) => {
      model.blinds.push({ id: 'b', reductionFactor });
      part(model.components, 'window').blindId = 'b';
    };
  const side =
    (blank: object): Change =>
    ({ windowTypes: [type] }) =>
      (type.top = { ...type.top, ...blank });
  const same: Change = () => undefined;

  test.each<[string, Change, Change]>([
    ['psiSpacer/triple', side({ psiSpacer: undefined }), side({ psiSpacer: 0 })],
    ['psiInstall/triple', side({ psiInstall: undefined }), side({ psiInstall: 0 })],
    ['moistureRecovery/unit', same, ({ devices }) => (devices[0].moistureRecovery = 0)],
    ['flow', (model) => (model.rooms = []), same],
    ['ductInsulation/in', ({ ducts }) => ducts.push(duct), ({ ducts }) => ducts.push({ ...duct, insulationMm: 0 })],
    ['blind/b', blinded(), blinded(0.5)],
    ['u/slab', ({ foundations }) => (foundations[0].uSlab = undefined), same],
    ['obstructions', same, ({ building }) => (building.usesMonthlyShading = true)],
  ])('%s', (id, blank, given) => {
    const named = (change: Change) => prepare(change, { missingU: 0.2 }).assumed.map((one) => one.id);
    expect(named(blank)).toContain(id);
    expect(named(given)).not.toContain(id);
  });
});

test('gas for cooking still counts where the reviewer types the electricity', () => {
  const cooker = { id: 'c', kind: 'cooking', cookingFuel: 'gas', energyKwh: 0.25, energyPer: 'use' } as const;
  const { systems } = inputOf(({ appliances }) => appliances.push(cooker, { id: 'p', kind: 'plug-loads' }), {
    internalGainsWM2: 3,
    householdKwh: 2000,
  });
  expect(systems).toMatchObject({ householdKwh: 2000, householdGasKwh: 0.25 * 500 * 2 });
});

test.each([
  ['temperature', false],
  ['enthalpy', true],
] as const)('without dew points, a bypass by %s leaves the cooling load in doubt: %s', (bypass, isInDoubt) => {
  const input = inputOf(({ building, climate }) => {
    building.summerRecovery = bypass;
    climate.dewPointC = undefined;
  });
  expect(computeBalance(input).missing.some(({ affects }) => affects.includes('coolingLoadWM2'))).toBe(isInDoubt);
});

test('a model without air flow has no fan power for a what-if to build on, and its own fans use nothing', () => {
  const input = inputOf((model) => (model.rooms = []));
  expect(input.ventilation.fanWhM3).toBeUndefined();
  expect(computeBalance(input).energy?.usesKwh.fans).toBe(0);
});
