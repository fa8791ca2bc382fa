import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SEOUL_DEMONSTRATION as seoul } from '../../../../../core/schemes/kr-zeb-2025/data/climate.ts';
import { capacityWhK } from '../../../../../core/schemes/kr-zeb-2025/envelope/capacity.ts';
import {
  constructionOf,
  layerResistance,
  surfaceResistance,
} from '../../../../../core/schemes/kr-zeb-2025/envelope/construction.ts';
import { envelopeOf } from '../../../../../core/schemes/kr-zeb-2025/envelope/envelope.ts';
import { tabledGTotal } from '../../../../../core/schemes/kr-zeb-2025/envelope/glazing-tables.ts';
import { zoneEnvelope } from '../../../../../core/schemes/kr-zeb-2025/envelope/input.ts';
import { legalSunOf } from '../../../../../core/schemes/kr-zeb-2025/envelope/legal-sun.ts';
import { besideLimit } from '../../../../../core/schemes/kr-zeb-2025/envelope/legal-u.ts';
import { otherSideC, transmissionW } from '../../../../../core/schemes/kr-zeb-2025/envelope/links.ts';
import { blindUse, shadingFactor } from '../../../../../core/schemes/kr-zeb-2025/envelope/shading.ts';
import { seasonOf, windowApertureM2 } from '../../../../../core/schemes/kr-zeb-2025/envelope/sun.ts';
import { frameUOf, windowUOf } from '../../../../../core/schemes/kr-zeb-2025/envelope/window-u.ts';
import { joiningOf, volumeOf } from '../../../../../core/schemes/kr-zeb-2025/envelope/zoning.ts';

const solid = (thicknessMm, conductivityWmK, densityKgM3?) => ({
  thicknessMm,
  conductivityWmK,
  densityKgM3,
  specificHeatJkgK: 1000,
});
const wall = { element: 'wall', build: { uWm2K: 0.2 }, absorptance: 0.6 } as const;
const south = { orientation: 'S' } as const;
const plain = { u: 1.2, glass: 0.5 };
const zoneWith = (more) =>
  zoneEnvelope.parse({
    areaM2: 100,
    heightM: 3,
    surfaces: [],
    windows: [],
    junctions: { allowance: 0 },
    capacity: { by: 'medium' },
    ...more,
  });
const envelopeWith = (more) => envelopeOf(zoneWith(more), seoul);
const winterDay = { mode: 'heating', month: 0, indoorC: 20, outdoorC: 0 } as const;
const summerDay = { mode: 'cooling', month: 7, indoorC: 24, outdoorC: 26 } as const;

describe('the course’s examples', () => {
  test('E2: a wall by its layers', () => {
    const layers = [solid(150, 1.6), solid(150, 0.028), solid(30, 3.3)];
    expect(constructionOf({ element: 'wall', build: { layers } }).uWm2K).toBeCloseTo(0.1782, 4);
  });

  test('E3: a computed surface resistance', () => {
    const { blackWm2K, radiationWm2K, resistanceM2KW } = surfaceResistance(18, 0.9, 2.5);
    expect([blackWm2K, radiationWm2K, resistanceM2KW].map((one) => one.toFixed(2))).toEqual(['5.59', '5.03', '0.13']);
    const built = constructionOf({ ...wall, surfaces: { insideC: 18, outsideC: 18 } });
    expect(built.insideM2KW).toBeCloseTo(0.1328, 4);
    expect(built.outsideM2KW).toBeCloseTo(1 / 25.03, 5);
  });

  test.each([
    [{ fixings: { chiWK: 0.073, perM2: 1.44 } }, 0.105],
    [{ fixings: { chiWK: 0.026, perM2: 1.44 } }, 0.037],
    [{ studs: { psiWmK: 0.148, mPerM2: 1.67 } }, 0.247],
  ])('E4: %j adds %d', (more, added) => {
    expect(constructionOf({ ...wall, ...more }).uWm2K - 0.2).toBeCloseTo(added, 3);
  });

  test.each([
    ['ceiling-lined', 3],
    ['ceiling-bare', 64],
    ['ceiling-half', 34],
    ['wall-light', 4],
    ['wall-solid', 36],
    ['floor-dry', 10],
    ['floor-wet', 33],
  ] as const)('E5: %s stores %d Wh/(m²K)', (of, stored) => {
    expect(capacityWhK({ by: 'parts', masses: [{ of, areaM2: 1 }] }, 1)).toBeCloseTo(stored, 0);
  });

  test('E6: a frame from its 2-D result', () => {
    expect(frameUOf({ couplingWmK: 6.205 / 20, panelUWm2K: 0.661, infillWidthM: 0.2, frameWidthM: 0.153 })).toBeCloseTo(
      1.164,
      3,
    );
  });
});

describe('A.1', () => {
  test.each([
    [10, 'any'],
    [10.01, 'similar'],
    [50, 'similar'],
    [50.01, 'none'],
  ])('%d m² of 1000 may join %s', (areaM2, mayJoin) => {
    expect(joiningOf(areaM2, 1000).mayJoin).toBe(mayJoin);
  });

  test('the volume is net, or a share of the gross', () => {
    const grosses = [undefined, { volumeM3: 400, isLowHousing: true }, { volumeM3: 400, isLowHousing: false }];
    expect(grosses.map((gross) => volumeOf({ areaM2: 100, heightM: 3, gross }))).toEqual([300, 304, 320]);
  });
});

describe('A.2', () => {
  test.each([
    ['air-sealed', 20, undefined, 0.172],
    ['air-sealed', 21, undefined, 0.17],
    ['air-site', 5, undefined, 0.043],
    ['air-site', 11, 0.51, 0.086],
    ['air-site', 11, 0.5, 0.129],
    ['air-site', 11, 0.11, 0.129],
    ['air-site', 11, 0.1, 0.172],
  ] as const)('%s of %d mm at ε %s', (air, thicknessMm, emissivity, resistance) => {
    expect(layerResistance({ air, thicknessMm, emissivity })).toBeCloseTo(resistance, 9);
  });

  test.each([
    ['wall', true, false, 'central-2', 0.17],
    ['wall', false, true, 'jeju', 0.56],
    ['roof', false, false, 'central-2', 0.15],
    ['floor', false, true, 'southern', 0.35],
    ['between-floors', true, false, 'jeju', 0.81],
    ['window', false, false, 'central-2', 1.5],
  ] as const)('the limit of a %s', (element, isStricter, isIndirect, region, limit) => {
    const isWithin = (u) => besideLimit(u, element, isIndirect, { region, isStricter })?.isWithin;
    expect([isWithin(limit), isWithin(limit + 1e-4)]).toEqual([true, false]);
  });

  test.each([
    ['eco2', 700, true, 50],
    ['eco2', 701, true, 90],
    ['eco2', 1200, true, 90],
    ['eco2', 1201, true, 130],
    ['din', 600, true, 50],
    ['din', 601, true, 90],
    ['din', 1000, true, 90],
    ['din', 1001, true, 130],
    ['din', 2300, false, 50],
  ] as const)('%s’s rule at %d kg/m³', (by, densityKgM3, isExposed, stored) => {
    expect(capacityWhK({ by, densityKgM3, isExposed }, 1)).toBe(stored);
  });

  test('layers store heat to 0.1 m, to half an inner wall, and up to insulation', () => {
    const stored = (layers, isInner = false) =>
      capacityWhK({ by: 'parts', masses: [{ areaM2: 1, of: { layers, isInner } }] }, 1);
    expect(stored([solid(200, 2, 1800), solid(50, 1)])).toBeCloseTo(50);
    expect(stored([solid(100, 2, 1800)], true)).toBeCloseTo(25);
    expect(stored([solid(20, 2, 1800), solid(10, 0.04), solid(200, 2, 1800)])).toBeCloseTo(10);
    expect(() => stored([solid(20, 2, 1800), solid(9, 0.04)])).toThrow('bad.mass');
  });

  test('the allowance counts every surface but those to neighbours', () => {
    const { links, envelopeAreaM2, transmissionWK } = envelopeWith({
      spaces: [
        { id: 'soil', kind: 'ground-iso', hWK: 30, areaM2: 200 },
        { id: 'next', kind: 'neighbour', heatingC: 15, coolingC: 24 },
      ],
      surfaces: [
        { areaM2: 50, construction: wall, facing: south },
        { areaM2: 100, construction: wall, spaceId: 'soil' },
        { areaM2: 30, construction: wall, spaceId: 'next' },
      ],
      windows: [{ areaM2: 10, type: plain, facing: south }],
      junctions: { allowance: 'din-a', bridges: [{ lengthM: 10, psiWmK: 0.2, fx: 0.5 }] },
    });
    expect(envelopeAreaM2).toBe(160);
    expect(links.map(({ hWK }) => hWK)).toEqual([10 + 12 + 8 + 1, 15, 6]);
    expect(transmissionWK).toBe(46);
    expect(transmissionW(links, winterDay)).toEqual({ sinkW: 46 * 20 + 6 * 5, sourceW: 0 });
    expect(transmissionW(links, summerDay)).toEqual({ sinkW: 0, sourceW: 92 });
  });

  test.each([
    [16.1, 20],
    [16, 16],
    [23.9, 20],
    [24, 24],
  ])('a neighbour at %d °C counts as %d', (heatingC, counted) => {
    expect(otherSideC({ to: 'neighbour', hWK: 1, heatingC, coolingC: 0 }, winterDay)).toBe(counted);
  });

  test.each([
    [1, 21],
    [1.01, 18],
  ])('a basement under R %d is at %d °C for cooling only', (resistanceM2KW, celsius) => {
    const { links } = envelopeWith({
      spaces: [{ id: 'u', kind: 'unconditioned', cooling: 'basement' }],
      surfaces: [{ areaM2: 10, spaceId: 'u', construction: { element: 'floor', build: { resistanceM2KW } } }],
    });
    expect([otherSideC(links[1], summerDay), otherSideC(links[1], winterDay)]).toEqual([celsius, 10]);
  });

  test('a sunspace’s balance counts all zones, and the sun that passes on', () => {
    const sunspace = { glass: 'double', panes: [{ areaM2: 20, facing: south }] };
    const { links, solarSourceW, hasOutsideWalls } = envelopeWith({
      spaces: [{ id: 'u', kind: 'balance', outerWK: 60, volumeM3: 50, sunspace }],
      windows: [{ areaM2: 5, type: plain, facing: south, spaceId: 'u' }],
      others: { surfaces: [{ areaM2: 20, construction: wall, spaceId: 'u' }], windows: [] },
    });
    const passing = 0.7 * 5 * 0.729 * 0.5 * 0.9 * 0.73;
    const kept = 0.9 * 20 * 0.729 * 0.78 - passing;
    expect(hasOutsideWalls).toBe(false);
    expect(solarSourceW[0]).toBeCloseTo(passing * 116, 6);
    expect(otherSideC(links[1], winterDay)).toBeCloseTo((kept * 116 + 20 * 10) / (10 + 70.2), 6);
    expect(otherSideC(links[1], summerDay)).toBeCloseTo((kept * 86.7 + 24 * 10 + 26 * 94) / 104, 6);
  });

  test.each([
    [44.9, 45],
    [45, 22.5],
  ])('at a tilt of %d° the sky takes %d W/m²', (tiltDeg, skyWm2) => {
    const surfaces = [{ areaM2: 100, construction: { ...wall, absorptance: 0 }, facing: { ...south, tiltDeg } }];
    expect(envelopeWith({ surfaces }).skySinkW[0]).toBeCloseTo(0.043 * 20 * skyWm2, 9);
  });

  test('a north wall is a sink in January and a source in June', () => {
    const { solarSourceW, skySinkW } = envelopeWith({
      surfaces: [{ areaM2: 100, construction: wall, facing: { orientation: 'N' } }],
    });
    expect([solarSourceW[0], skySinkW[5]]).toEqual([0, 0]);
    expect(skySinkW[0]).toBeCloseTo(0.86 * (22.5 - 0.6 * 28.3), 9);
    expect(solarSourceW[5]).toBeCloseTo(0.86 * (0.6 * 77.3 - 22.5), 9);
  });

  test.each([
    [{ surfaces: [{ areaM2: 1, construction: wall }] }, 'bad.facing'],
    [{ surfaces: [{ areaM2: 1, construction: wall, spaceId: 'gone' }] }, 'bad.space'],
    [
      {
        windows: [
          {
            areaM2: 1,
            facing: south,
            type: { u: 1, glass: 'low-e-10', blind: { control: 'fixed', device: 'out-10-white' } },
          },
        ],
      },
      'bad.blind',
    ],
  ])('refuses %#', (more, key) => {
    const problem = { id: `kr-envelope-steps:${key}` };
    expect(() => envelopeWith(more)).toThrow(
      expect.objectContaining({
        reason: key === 'bad.space' ? expect.objectContaining({ params: { place: 'gone', problem } }) : problem,
      }),
    );
  });
});

describe('A.3', () => {
  test('U_w from its parts, doubled and installed', () => {
    const panel = { areaM2: 1, uWm2K: 0.5, edgeLengthM: 4, psiWmK: 0.025 };
    const u = { glassAreaM2: 3, frameAreaM2: 1, frameU: 1.6, edgeLengthM: 10, edgePsi: 0.04, panel };
    const type = { u, glass: 'triple-low-e' } as const;
    expect(windowUOf(type).uWm2K).toBeCloseTo(1, 9);
    expect(windowUOf({ ...type, second: { uWm2K: 2, gapM2KW: 0.27 } }).uWm2K).toBeCloseTo(0.625, 9);
    const installed = { windowAreaM2: 5, psiWmK: 0.07, lengthM: 10, points: { chiWK: 0.05, count: 6 } };
    expect(windowUOf({ ...type, installed }).uWm2K).toBeCloseTo(1.2, 9);
  });

  test('the tables hold the course’s figures', () => {
    expect([
      tabledGTotal('triple-low-e', 'out-45-white'),
      tabledGTotal('single', 'in-foil-white'),
      tabledGTotal('triple-switched', 'out-part-grey'),
    ]).toEqual([0.1, 0.38, 0.17]);
    expect([
      blindUse('manual', south, 'winter'),
      blindUse('automatic', { orientation: 'W', tiltDeg: 45 }, 'summer'),
      blindUse('manual', { orientation: 'horizontal' }, 'summer'),
    ]).toEqual([0.71, 0.84, 0.74]);
  });

  test.each([
    [40, 0, 0, 90, 'winter', 0.28],
    [10, 60, 30, 90, 'summer', 0.6],
    [0, 0, 60, 45, 'winter', 0.74],
    [15, 0, 0, 90, 'winter', 0.74],
    [20, 0, 0, 45, 'winter', 0.63],
  ] as const)('angles %d, %d and %d at a tilt of %d°', (horizonDeg, overhangDeg, finDeg, tiltDeg, season, factor) => {
    expect(shadingFactor({ by: 'angles', horizonDeg, overhangDeg, finDeg }, { ...south, tiltDeg }, season)).toBeCloseTo(
      factor,
      9,
    );
  });

  test('the angles’ tables end at a tilt of 30°', () => {
    const at = (tiltDeg) =>
      shadingFactor({ by: 'angles', horizonDeg: 10, overhangDeg: 0, finDeg: 0 }, { ...south, tiltDeg }, 'winter');
    expect(at(30)).toBe(0.93);
    expect(() => at(29)).toThrow('bad.shading');
  });

  test('geometry shades only the direct sun', () => {
    const [winter, summer] = [0, 45].map((altitudeDeg) => ({ altitudeDeg, azimuthDeg: 60, directShare: 0.6 }));
    const shading = {
      by: 'geometry',
      heightM: 2,
      widthM: 2,
      overhang: { depthM: 0.6, gapM: 0.2 },
      obstacle: { heightM: 5, distanceM: 10 },
      winter,
      summer,
    } as const;
    expect(shadingFactor(shading, south, 'summer')).toBeCloseTo(0.7, 9);
    expect(shadingFactor(shading, south, 'winter')).toBeCloseTo(0.4, 9);
  });

  test.each([
    ['fixed', 0.9, 0.09],
    ['manual', 0.9, 0.245],
    ['automatic', 0.9, 0.215],
    ['manual', 0.3, 0.18],
  ] as const)('a %s blind at F_S %d', (control, shade, passing) => {
    const type = { u: 1, glass: 'triple-low-e', blind: { control, device: 'out-45-white' } } as const;
    const { winter } = windowApertureM2({ areaM2: 1, type, shading: { by: 'typed', winter: shade, summer: 1 } }, south);
    expect(winter).toBeCloseTo(0.7 * 0.81 * passing, 9);
  });

  test('winter runs over the new year, or within it', () => {
    const marks = (from, to) => seoul.outdoorC.map((_, month) => seasonOf(month, { from, to })[0]).join('');
    expect([marks(11, 2), marks(1, 3)]).toEqual(['wwssssssssww', 'wwwsssssssss']);
  });

  test('the legal gain must be below 39 W/m²', () => {
    const check = (more) =>
      legalSunOf({ envelopeM2: 100, glazings: [{ facade: 'SE', areaM2: 39, irradianceWm2: 200, g: 0.5, ...more }] });
    expect([check({}).isBelow, check({ areaM2: 38.99 }).isBelow]).toEqual([false, true]);
    expect(check({ overhangRatio: 0.3, finRatio: 2, blind: 'inside' }).gainWm2).toBeCloseTo(
      39 * 0.635 * 0.39 * 0.88,
      9,
    );
  });

  test('shade never adds sun, and never takes it all', () => {
    const angle = (max) => fc.double({ min: 0, max, noNaN: true });
    const facing = fc.record({
      orientation: fc.constantFrom('S', 'SW', 'E', 'NE', 'N'),
      tiltDeg: fc.integer({ min: 30, max: 90 }),
    });
    const property = fc.property(angle(40), angle(60), angle(60), facing, (horizonDeg, overhangDeg, finDeg, where) => {
      const gains = (shading) =>
        envelopeWith({ windows: [{ areaM2: 1, type: plain, facing: where, shading }] }).solarSourceW;
      const open = gains({ by: 'none' });
      return gains({ by: 'angles', horizonDeg, overhangDeg, finDeg }).every(
        (watts, month) => watts > 0 && watts <= open[month],
      );
    });
    fc.assert(property, { seed: 9, numRuns: 60 });
  });
});
