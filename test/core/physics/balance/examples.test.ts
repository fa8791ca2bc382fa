import { describe, expect, test } from 'vitest';
import { computeBalance, figuresOf } from '../../../../core/physics/balance/compute.ts';
import { sourceKwhOf } from '../../../../core/physics/balance/energy.ts';
import { envelopeOf } from '../../../../core/physics/balance/envelope.ts';
import { couplingOf, soilOf } from '../../../../core/physics/balance/foundations.ts';
import { groundSeriesC, waveOf } from '../../../../core/physics/balance/ground.ts';
import type { BalanceInput } from '../../../../core/physics/balance/input.ts';
import { humidityRatioGKg } from '../../../../core/physics/balance/weather.ts';
import { utilisationFactor } from '../../../../core/physics/utilisation.ts';
import { BOX } from './cases.ts';

const offBy = (ours = Number.NaN, printed: number) => Math.abs(ours / printed - 1);

describe('single steps of a WUFI Passive 3.2 report on an apartment building in Boston', () => {
  const BTU = 3.412142;
  const M2 = 0.09290304;
  const M3 = 0.028316847;
  const U = 5.678263;
  const celsius = (fahrenheit: number) => (fahrenheit - 32) / 1.8;
  const dark = { north: 0, east: 0, south: 0, west: 0, global: 0 };
  const flat = (value: number) => Array.from({ length: 12 }, () => value);
  const facing = { azimuthDeg: 0, tiltDeg: 90 };
  const volumeM3 = 488_515 * M3;
  const stationAboveSiteM = 8.7 * 0.3048;
  // The report prints no monthly climate. This one has its 87.3 kK·h to the air and 33.9 to the ground.
  const input: BalanceInput = {
    floorAreaM2: 43_419 * M2,
    volumeM3,
    heatCapacityWhM2K: 60,
    occupants: 114,
    coldWaterC: celsius(52.8),
    climate: {
      airC: flat(20 - 87.3 / 8.76 - 0.006 * stationAboveSiteM),
      radiationKwhM2: { north: flat(0), east: flat(0), south: flat(0), west: flat(0), global: flat(0) },
      heatingDays: [16.9, 31.6].map((fahrenheit) => ({ airC: celsius(fahrenheit), radiationWM2: dark })),
      stationAboveSiteM,
    },
    surfaces: [
      { ...facing, boundary: 'air', areaM2: 3221.6 * M2, uValue: 0.031 * U },
      { ...facing, boundary: 'ground', areaM2: 3631.8 * M2, uValue: 0.051 * U },
    ],
    windows: [
      {
        ...facing,
        areaM2: 23 * 15 * M2,
        uValue: 0.17 * U,
        glassAreaM2: 0,
        gValue: 0,
        shadingHeating: 1,
        shadingCooling: 1,
      },
    ],
    bridges: [],
    ground: { foundations: [], heatingDegreeHoursKKh: 33.9 },
    infiltration: { n50: (0.06 * (53_585.4 + 4862.2) * 60) / 488_515, windE: 0.07, windF: 15 },
    ventilation: { flowM3h: 3017.5 * 60 * M3, heatRecovery: 0.86, summerRecovery: 'always' },
    internalGains: { kind: 'calculated', appliances: [] },
  };
  const result = computeBalance(input);
  const { lossesKwh } = result.heating.total;
  const [first, second] = result.heatingLoad!.days.map(({ lossesW }) => lossesW.infiltration + lossesW.ventilation);

  test.each([
    ['windows', lossesKwh.windows, 9213.5, 0.003],
    ['a wall, whose U is printed to two digits', lossesKwh.opaque, 15_489.6, 0.02],
    ['the slab', lossesKwh.ground, 11_262.8, 0.005],
    ['infiltration', lossesKwh.infiltration, 40_987, 0.001],
    ['mechanical ventilation', lossesKwh.ventilation, 70_580, 0.001],
    ['people, less cold water and evaporation', result.heating.internalGainsW, 17_115.3 - 1585.7 - 9724.6, 0.001],
    ['ventilation load, first day', first, 56_238.9, 0.001],
    ['ventilation load, second day', second, 39_991.8, 0.003],
    ['gains on the design day', result.heatingLoad!.governing.gainsW.internal, 22_022, 0.0002],
  ])('%s', (_name, ours, printed, tolerance) => {
    expect(offBy(ours! * BTU, printed)).toBeLessThan(tolerance);
  });

  test('air change by infiltration', () => expect(result.infiltrationAirChange).toBeCloseTo(0.03, 3));

  test('air changes: at 50 Pa, mechanical, on the design day, and after heat recovery', () => {
    const { infiltration, ventilation } = result.conductances;
    const designW = result.heatingLoad!.days[0]!.lossesW;
    const perHour = (conductance: number) => conductance / 0.33 / volumeM3;
    expect(result.infiltrationAirChange / 0.07).toBeCloseTo(0.43, 2);
    expect(perHour(ventilation) / (1 - 0.86)).toBeCloseTo(0.37, 2);
    expect(perHour((designW.infiltration / designW.ventilation) * ventilation)).toBeCloseTo(0.08, 2);
    expect(perHour(infiltration + ventilation)).toBeCloseTo(0.08, 2);
  });

  // The whole envelope as one wall, sized to the printed transmission, and the sun as one south window.
  const whole = (transmissionW: number, differenceK: number, more: Partial<BalanceInput>) =>
    computeBalance({
      ...input,
      surfaces: [{ ...facing, boundary: 'air', areaM2: transmissionW / differenceK, uValue: 1 }],
      windows: [],
      ...more,
    });

  test('the heating load is transmission and ventilation, less sun and gains', () => {
    const airC = result.heatingLoad!.days[0]!.airC;
    const glassAreaM2 = 21_853.5 / BTU / (100 * 0.95 * 0.85);
    const { heatingLoad } = whole(132_911.8 / BTU, 20 - airC, {
      windows: [{ ...input.windows[0]!, azimuthDeg: 180, uValue: 0, gValue: 1, glassAreaM2 }],
      climate: {
        ...input.climate,
        heatingDays: [
          { airC: celsius(16.9), radiationWM2: { north: 100, east: 100, south: 100, west: 100, global: 200 } },
        ],
      },
    });
    expect(offBy(heatingLoad!.governing.loadW * BTU, 145_275.1)).toBeLessThan(0.0002);
  });

  test('the heating losses are transmission, infiltration and mechanical ventilation', () => {
    const { total } = whole(409_372 / BTU, 87.3, {}).heating;
    expect(offBy(total.lossKwh * BTU, 520_939)).toBeLessThan(0.0002);
  });

  test('internal gains count over the 243 days of the heating period, and the demand is losses less useful gains', () => {
    const airC = flat(5).map((cold, month) => (month >= 5 && month <= 8 ? 30 : cold));
    const { total } = whole(5000, 1, {
      climate: { ...input.climate, airC },
      internalGains: { kind: 'given', heatingW: 65_080.1 / BTU },
    }).heating;
    expect(offBy(total.gainsKwh.internal * BTU, 379_510)).toBeLessThan(0.0002);
    expect(total.demandKwh).toBeCloseTo(total.lossKwh - total.utilisation * total.gainKwh, 6);
  });

  test('source energy', () => {
    const carriers = { electricity: 207_463, gas: 245_236.8 / BTU, biomass: 0, other: 0 };
    expect(offBy(sourceKwhOf(carriers, { electricity: 1.8, gas: 1.1 }), 452_500.97)).toBeLessThan(0.0002);
  });

  test('on the annual totals the utilisation would be 0.90, where month by month it is 0.796', () => {
    expect(utilisationFactor(531_428 / 520_939, 1 + 139.5 / 16)).toBeCloseTo(0.9, 2);
  });
});

describe('the windowless box', () => {
  const { figures, conductances, heating, energy } = computeBalance(BOX);

  test.each([
    ['H_T', conductances.opaque, 493.74],
    ['H_G', conductances.ground, 206.27],
    ['H_sky', conductances.sky, 74.58],
    ['H_corr', conductances.skyCorrection, -76.86],
    ['internal gains', heating.internalGainsW, 110.9],
    ['heating demand', figures.heatingDemandKwhM2, 154.07],
    ['heating load', figures.heatingLoadWM2, 76.48],
    ['cooling load', figures.coolingLoadWM2, 5.07],
    ['latent cooling', figures.latentCoolingKwhM2, 8.1],
    ['fans', energy!.siteKwh / 400, 4.93],
  ])('%s is that of an independent calculation by the same method', (_name, ours, expected) => {
    expect(offBy(ours, expected)).toBeLessThan(0.002);
  });

  test.each([
    ['heating demand', figures.heatingDemandKwhM2, 153.66, 0.01],
    ['heating load', figures.heatingLoadWM2, 76.54, 0.01],
    ['cooling load', figures.coolingLoadWM2, 5, 0.03],
    ['cooling demand', figures.coolingDemandKwhM2, 12.22, 0.08],
  ])('%s is near WUFI’s', (_name, ours, printed, tolerance) => {
    expect(offBy(ours, printed)).toBeLessThan(tolerance);
  });

  test('so is sensible cooling, once the hot days keep the month’s sky as they do there', () => {
    const envelope = envelopeOf(BOX);
    const coolingSpells = envelope.coolingSpells.map((spell) => ({ ...spell, skyC: BOX.climate.skyC![spell.month]! }));
    expect(offBy(figuresOf(BOX, { ...envelope, coolingSpells }).sensibleCoolingKwhM2, 3.34)).toBeLessThan(0.002);
    expect(figures.sensibleCoolingKwhM2).toBeGreaterThan(3.34);
  });

  test('with nothing to heat it, site energy is only a lower bound', () => {
    expect(energy).toMatchObject({ isComplete: false });
    expect(figures.siteEnergyKwhM2).toBeUndefined();
  });
});

describe('Tokyo, from a WUFI Passive tutorial', () => {
  const wave = waveOf([5.7, 6.5, 8.6, 15, 19.2, 21.1, 26.6, 27.3, 23.1, 17.9, 12.3, 9]);
  const basement = {
    kind: 'heated-basement' as const,
    areaM2: 100,
    perimeterM: 40.4,
    depthM: 1,
    floorUValue: 0.256,
    wallUValue: 0.256,
  };

  test('the heated basement’s conductances and lag', () => {
    expect(couplingOf(basement, soilOf({}))).toEqual({
      steady: expect.closeTo(27.85, 2),
      periodic: expect.closeTo(12.93, 2),
      bare: expect.closeTo(35.94, 2),
      lagMonths: expect.closeTo(1.357, 3),
    });
  });

  test.each([
    ['winter', [basement], 20, [14.8, 13.9, 14.1, 15.2, 17, 19, 20.7, 21.5, 21.4, 20.3, 18.5, 16.4]],
    ['summer', [basement], 25, [15.9, 15, 15.2, 16.3, 18.1, 20.1, 21.8, 22.7, 22.5, 21.4, 19.6, 17.5]],
    ['no foundation', [], 20, [16.6, 15, 14.1, 14.2, 15.2, 16.8, 18.7, 20.3, 21.1, 21.1, 20.1, 18.4]],
  ])('ground temperatures: %s', (_name, foundations, indoorC, printed) => {
    const errors = groundSeriesC({ foundations }, wave, indoorC).map((c, month) => Math.abs(c - printed[month]!));
    expect(Math.max(...errors)).toBeLessThan(0.15);
  });

  test.each([
    [6.5, 6, 0.02],
    [16.2, 11.53, 0.02],
    [22, 16.69, 0.02],
    [-3.9, 2.72, 0.115],
  ])('a dew point of %d °C is %d g/kg', (dewC, printed, tolerance) => {
    expect(Math.abs(humidityRatioGKg(dewC) - printed)).toBeLessThan(tolerance);
  });
});
