import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calc, near, refusal } from './support.ts';

const WALL = {
  widthM: 9.08,
  heightM: 4,
  visionHeightM: 2,
  mullions: 10,
  visionTransoms: 3,
  spandrelTransoms: 1,
  members: 'aluminium-double',
  blind: false,
  glass: { u: 2.81, solarGain: 0.75 },
  spandrel: { u: 1.06, absorptance: 0.2, glassU: 2.81 },
};
const SLIDING = { kind: 'sliding', thermallyBroken: false, widthM: 0.9, heightM: 0.8, count: 2 };
const member = (lengthM, u, psi, solarGain) => ({ widthMm: 80, lengthM, u, psi, solarGain });
const DETAILED = {
  widthM: 9.08,
  heightM: 4,
  infills: [
    { kind: 'glass', areaM2: 15.2352, u: 2.81, solarGain: 0.75 },
    { kind: 'panel', areaM2: 15.2352, u: 1.06, solarGain: 0.08 },
  ],
  members: [
    member(20, 11.68, 0.03, 0.16),
    member(20, 3.58, 0, -0.07),
    member(8.28, 8.5, 0.02, 0.14),
    member(8.28, 8.43, 0, 0.25),
    member(8.28, 9.63, 0.04, 0.18),
    member(8.28, 3.44, 0, -0.01),
  ],
};
const DARK = { outdoorC: 30, indoorC: 25, cooledW: 100, wallsW: 5, heaterW: 60, surroundW: 5 };
const LIT = { ...DARK, cooledW: 650, heaterW: 10, irradianceWM2: 500 };
const simplified = (more) => calc('curtain-wall-simplified', { ...WALL, ...more });

describe('curtain walls', () => {
  test('E13: simplified', () => {
    const { conductanceWK, apertureM2 } = simplified({});
    near(conductanceWK, 106.58, 0.005 * 106.58);
    near(apertureM2, 13.35, 0.005 * 13.35);
  });

  test('E14: detailed, and with point losses', () => {
    const { u, solarGain } = calc('curtain-wall', DETAILED);
    near(u, 2.87, 0.01);
    near(u, 2.873, 0.0005);
    near(solarGain, 0.361, 0.003);
    near(calc('curtain-wall', { ...DETAILED, pointLossWK: 3.632 }).u, u + 0.1, 1e-9);
  });

  test('a blind lowers only the vision members’ U-value', () => {
    near(simplified({}).conductanceWK - simplified({ blind: true }).conductanceWK, 3 * (1.6 + 3 * 0.6624), 1e-9);
  });

  test('windows and couplings take the place of glass', () => {
    const couplings = [{ kind: 'transom', thermallyBroken: true, lengthM: 0.9 }];
    const added = simplified({ windows: [SLIDING], couplings }).conductanceWK - simplified({}).conductanceWK;
    near(added, 2 * 0.05 * 4.2 * (15 - 2.81) + 0.09 * (2.5 - 2.81), 1e-9);
  });

  test('an unglazed spandrel', () => {
    const { parts } = simplified({ spandrel: { ...WALL.spandrel, glassU: null } });
    near(parts.find(({ role }) => role === 'spandrel').solarGain, 0.04 * 0.2 * 1.06, 1e-12);
  });

  test('the parts always add up to the wall, with or without a spandrel', () => {
    const walls = fc.record({
      widthM: fc.double({ min: 5, max: 50, noNaN: true }),
      visionHeightM: fc.constantFrom(1.5, 2.7, 4),
      mullions: fc.integer({ min: 1, max: 12 }),
      visionTransoms: fc.integer({ min: 2, max: 5 }),
    });
    const addsUp = (wall) =>
      near(simplified({ ...wall, spandrelTransoms: 0, windows: [SLIDING] }).areaM2, wall.widthM * 4, 1e-9);
    fc.assert(fc.property(walls, addsUp), { seed: 161 });
  });
});

describe('calorimeter', () => {
  test('U, gain, films and the shade’s resistance', () => {
    const dark = { ...DARK, outerSurfaceC: 29, innerSurfaceC: 27 };
    const result = calc('calorimeter', { areaM2: 2, dark, lit: LIT, bare: { ...DARK, cooledW: 110 } });
    near(result.u, 3, 0.002);
    near(result.lit.solarGain, 0.6, 0.002);
    expect([result.outdoorFilm, result.indoorFilm]).toEqual([15, 7.5]);
    near(result.bare.addedResistance, 1 / 3 - 1 / 4, 1e-12);
  });

  test('in winter the specimen’s flow is negative', () => {
    const dark = { outdoorC: 0, indoorC: 20, cooledW: 50, wallsW: 0, heaterW: 180, surroundW: -10 };
    const lit = { ...dark, cooledW: 250, heaterW: 20, irradianceWM2: 300 };
    expect(calc('calorimeter', { areaM2: 2, dark, lit })).toMatchObject({
      darkFlowW: -120,
      u: 3,
      lit: { solarGain: 0.6 },
    });
  });
});

describe('wind and energy', () => {
  test.each([
    [15, 4.43],
    [10, 4.11],
    [5, 3.6],
  ])('E21: convection of %f', (convection, u) => near(calc('window-wind', { u: 4.65, convection }).u, u, 0.01));

  test.each([
    [4, 45, 'annual', 12.3],
    [4, -315, 'rating', 8],
    [4, 46, 'annual', 8.5],
    [1, 0, 'rating', 6],
    [10, 180, 'rating', 7.2],
  ])('%f m/s at %f°, %s', (speedMS, angleDeg, purpose, convection) => {
    near(calc('window-wind', { u: 2, wind: { speedMS, angleDeg, purpose } }).convection, convection, 1e-9);
  });

  test('a January of heating and half a July of cooling', () => {
    const idle = {
      outdoorC: 0,
      irradianceWM2: 100,
      heatingShare: 0,
      coolingShare: 0,
      gainUtilisation: 0.9,
      lossUtilisation: 0.8,
    };
    const months = Array(12)
      .fill(idle)
      .with(0, { ...idle, heatingShare: 1 })
      .with(6, { ...idle, outdoorC: 24, coolingShare: 0.5 });
    const { leakageWK, heating, cooling } = calc('window-energy', {
      ...{
        areaM2: 2,
        u: 2,
        solarGain: { winter: 0.5, summer: 0.4 },
        shadeFactor: 0.5,
        heatingSetC: 20,
        coolingSetC: 26,
      },
      leakage: { flowM3h: 12, referencePa: 8, meanPa: 1, airCapacityKjM3K: 1.2 },
      months,
    });
    near(leakageWK, 1, 1e-9);
    near(heating.yearKwhM2, (74.4 - 0.9 * 37.2) / 2, 1e-9);
    near(cooling.yearKwhM2, (0.5 * (29.76 - 0.8 * 7.44)) / 2, 1e-9);
  });
});

test.each([
  ['infills partsArea', 'curtain-wall', { ...DETAILED, heightM: 4.03 }],
  ['widthM', 'curtain-wall-simplified', { ...WALL, widthM: 0 }],
  ['visionHeightM visionHeight', 'curtain-wall-simplified', { ...WALL, visionHeightM: 4.1 }],
  ['mullions noGlass', 'curtain-wall-simplified', { ...WALL, mullions: 114 }],
  ['visionTransoms noGlass', 'curtain-wall-simplified', { ...WALL, visionTransoms: 27 }],
  ['spandrelTransoms noPanel', 'curtain-wall-simplified', { ...WALL, spandrelTransoms: 25 }],
  ['spandrel needed', 'curtain-wall-simplified', { ...WALL, spandrel: undefined }],
  ['windows insets', 'curtain-wall-simplified', { ...WALL, windows: [{ ...SLIDING, count: 22 }] }],
  ['windows.0 noGlass', 'curtain-wall-simplified', { ...WALL, windows: [{ ...SLIDING, widthM: 0.1 }] }],
  ['dark.indoorC equalAir', 'calorimeter', { areaM2: 2, dark: { ...DARK, indoorC: 30 } }],
  ['dark.cooledW measuredU', 'calorimeter', { areaM2: 2, dark: { ...DARK, cooledW: 10 } }],
  ['dark.outerSurfaceC surface', 'calorimeter', { areaM2: 2, dark: { ...DARK, outerSurfaceC: 30 } }],
  ['lit.irradianceWM2', 'calorimeter', { areaM2: 2, dark: DARK, lit: { ...LIT, irradianceWM2: 0 } }],
  ['lit.cooledW measuredGain', 'calorimeter', { areaM2: 2, dark: DARK, lit: { ...LIT, irradianceWM2: 50 } }],
  ['wind oneOf', 'window-wind', { u: 2 }],
  ['u windU', 'window-wind', { u: 25, convection: 10 }],
])('refuses %s', (expected, method, input) => expect(refusal(method, input)).toBe(expected));
