import { describe, expect, test } from 'vitest';
import { computeGTot } from '../../../../core/physics/glazing/g-tot.ts';
import { gasState } from '../../../../core/physics/glazing/iso-15099.ts';
import { air, compute, DOUBLE, expectWithin, FL3, FL6, LOW_E, noteIds, plain, seasons, SINGLE } from './support.ts';

describe('BRI Data No. 161', () => {
  const shade = (transmittance, reflectanceFront, gapResistanceSummer, gapResistanceWinter) => {
    const typed = { transmittance, reflectanceFront, gapResistanceSummer, gapResistanceWinter };
    return [{ device: 'roller-screen', emissivity: 0.9, diffuse: false, ...typed }];
  };
  const screen = shade(0.349, 0.569, 0.218, 0.44);
  const [p, q] = [shade(0.305, 0.38, 0.109, 0.035), shade(0.909, 0.017, 0.109, 0.035)];

  test.each([
    ['FL6 + screen', SINGLE, screen, [0.293, 0.458, 0.179, 0.069], [0.4, 0.38], [0.3953, 0.3757]],
    ['FL6 + P', SINGLE, p, [0.253, 0.327, 0.159, 0.261], [0.55, 0.55], [0.5537, 0.5496]],
    ['DG', DOUBLE, [], [0.742, 0.134, 0.068, 0.055], [0.79, 0.79], [0.7918, 0.7864]],
    ['DG + screen', DOUBLE, screen, [0.28, 0.473, 0.094, 0.087, 0.066], [0.39, 0.38], [0.3928, 0.3763]],
    ['DG + P', DOUBLE, p, [0.239, 0.354, 0.085, 0.076, 0.246], [0.54, 0.54], [0.536, 0.5395]],
    ['DG + Q', DOUBLE, q, [0.676, 0.143, 0.069, 0.056, 0.056], [0.77, 0.77], [0.7703, 0.7726]],
    ['low-e', LOW_E, [], [0.352, 0.368, 0.255, 0.026], [0.4, 0.39], [0.4038, 0.3909]],
    ['low-e + screen', LOW_E, screen, [0.159, 0.459, 0.295, 0.049, 0.037], [0.25, 0.23], [0.2524, 0.2318]],
  ])('optics and solar gain: %s', (_, glazing, shades, optics, printed, recomputed) => {
    const result = compute('bri-161', glazing, { shades });
    const { sun } = result.cases[0];
    expectWithin([sun?.transmittance, sun?.reflectance, ...(sun?.absorptances ?? [])], optics, 0.0015);
    expectWithin(seasons(result), printed, 0.006);
    expectWithin(seasons(result), recomputed, 0.0001);
  });

  test('the state of double glazing in summer', () => {
    const [summer] = compute('bri-161', DOUBLE).cases;
    const faces = summer.layers.flatMap(({ frontC, backC }) => [frontC, backC]);
    expect(summer).toMatchObject({ set: 'bri-161-summer', outdoorC: 30, indoorC: 25, sunWM2: 500 });
    expectWithin(faces, [31.73, 31.75, 30.13, 30.05], 0.006);
    const { outdoorResistance, gapResistances, indoorResistance } = summer;
    expectWithin([outdoorResistance, ...gapResistances, indoorResistance], [0.075, 0.1469, 0.1305], 0.0001);
  });

  test.each([
    ['FL6', SINGLE, [0.851, 0.836], [0.8507, 0.8375]],
    ['DG', DOUBLE, [0.792, 0.785], [0.7918, 0.7864]],
    ['FL6 + FL6', { panes: [FL6, FL6], gaps: [air(121)] }, [0.744, 0.73], [0.7435, 0.733]],
    ['FL6 + DG', { panes: [FL6, FL3, FL3], gaps: [air(121), air(12)] }, [0.685, 0.672], [0.685, 0.6751]],
  ])('bare glazing and double windows: %s', (_, glazing, printed, recomputed) => {
    expectWithin(seasons(compute('bri-161', glazing)), printed, 0.005);
    expectWithin(seasons(compute('bri-161', glazing)), recomputed, 0.0001);
  });

  test.each([
    ['indoor-screen', SINGLE, 5.8, [0.402, 0.395], [0.4018, 0.3968]],
    ['indoor-blind-45', DOUBLE, 2.9, [0.492, 0.494], [0.4908, 0.4944]],
    ['indoor-blind-0', DOUBLE, 2.9, [0.667, 0.664], [0.6659, 0.6644]],
    ['outdoor-screen', SINGLE, 5.8, [0.292, 0.286], [0.2938, 0.2864]],
    ['outdoor-blind-45', DOUBLE, 2.9, [0.215, 0.213], [0.2175, 0.2138]],
  ])('a shaded window: %s', (preset, glazing, catalogueUg, printed, recomputed) => {
    const [summer = NaN, winter = NaN] = seasons(compute('bri-161', glazing, { catalogueUg, shades: [{ preset }] }));
    const window = [0.872 * summer + 0.128 * 0.0123, 0.872 * winter + 0.128 * 0.0072];
    expectWithin(window, printed, 0.005);
    expectWithin(window, recomputed, 0.0002);
  });
});

describe('JIS R 3106 and JIS R 3107', () => {
  test.each([
    [0.745, [0.068, 0.053], 0.837, 0.837, [2.9, 2.906], [0.7915, 0.7878], [0.7919, 0.7885]],
    [0.354, [0.255, 0.014], 0.042, 0.837, [1.6, 1.647], [0.3916, 0.3864], [0.3906, 0.3854]],
    [0.354, [0.097, 0.155], 0.837, 0.042, [1.6, 1.647], [0.4885, 0.4841], [0.4891, 0.485]],
    [0.535, [0.182, 0.033], 0.103, 0.837, [1.8, 1.799], [0.5811, 0.5766], [0.5809, 0.5764]],
  ])('a datasheet’s τ %s, α %s', (transmittance, absorptances, face2, face3, ug, printed, recomputed) => {
    const panes = [plain(3, { emissivityBack: face2 }), plain(3, { emissivityFront: face3 })];
    const glazing = { panes, gaps: [air(12)], stack: { transmittance, absorptances } };
    expectWithin(compute('jis-r-3107', glazing).ug, ug[0], 0.05);
    expectWithin(compute('jis-r-3107', glazing).ug, ug[1], 0.002);
    expectWithin(seasons(compute('jis-r-3106', glazing)), printed, 0.002);
    expectWithin(seasons(compute('jis-r-3106', glazing)), recomputed, 0.0001);
  });

  test.each([
    [0.837, 5.8],
    [0.707, 5.5],
    [0.394, 4.6],
  ])('single glass with ε %s on the room side', (emissivityBack, printed) => {
    expectWithin(compute('jis-r-3107', { panes: [plain(6, { emissivityBack })], gaps: [] }).ug, printed, 0.05);
  });
});

describe('EN 673 and EN 410', () => {
  test('argon and a coating', () => {
    const gaps = [{ widthMm: 16, gas: { argon: 0.9, air: 0.1 } }];
    expectWithin(compute('en-673', { panes: [plain(4), plain(4, { emissivityFront: 0.037 })], gaps }).ug, 1.126, 0.002);
  });

  test('g follows the standard’s closed form for two panes', () => {
    const result = compute('en-410', DOUBLE, { stack: { transmittance: 0.7, absorptances: [0.1, 0.06] } });
    const between = compute('en-673', DOUBLE).cases[0].gapResistances[0] + 0.003;
    const [outer, inner] = [1 / 23 + 0.0015, 1 / 8 + 0.0015];
    expectWithin(result.g, 0.7 + (0.16 * outer + 0.06 * between) / (outer + between + inner), 1e-12);
    expect(noteIds(result)).toContain('en410');
  });
});

describe('NFRC', () => {
  const clear = plain(3.048, { emissivityFront: 0.84, emissivityBack: 0.84 });
  const glazing = { panes: [clear, clear], gaps: [air(12.7)] };

  test('U and SHGC agree with Windows-CalcEngine', () => {
    const result = compute('nfrc', glazing, { stack: { transmittance: 0.703296, absorptances: [0.09649, 0.072257] } });
    expectWithin([result.ug, result.g], [2.729619, 0.763304], 1e-5);
    expect(result.cases.map(({ set }) => set)).toEqual(['nfrc-100', 'nfrc-200']);
  });

  test('without optics there is no SHGC, and a note says why', () => {
    expect(compute('nfrc', glazing).g).toBeUndefined();
    expect(noteIds(compute('nfrc', glazing))).toContain('noOptics');
  });

  test('a mixture of gases', () => {
    const { conductivity, viscosity, specificHeat } = gasState({ air: 0.1, argon: 0.9 }, 300);
    expectWithin([conductivity / 0.0185094, viscosity / 2.23579e-5, specificHeat / 558.058], [1, 1, 1], 1e-4);
  });

  test('every width settles, also where the convection correlation changes its branch', () => {
    const panes = [plain(4, { emissivityBack: 0.04 }), plain(4)];
    const widths = Array.from({ length: 1500 }, (_, index) => 8 + index / 200);
    const values = widths.map(
      (widthMm) => compute('nfrc', { panes, gaps: [{ widthMm, gas: { krypton: 1 } }] }).ug ?? NaN,
    );
    expect(Math.max(...values.slice(1).map((ug, index) => Math.abs(ug - values[index])))).toBeLessThan(0.01);
  });
});

describe('gtot', () => {
  const shaded = (more) =>
    computeGTot({ ug: 1.2, g: 0.59, transmittance: 0.1, reflectance: 0.5, position: 'outdoor', ...more });

  test.each([
    [{ position: 'indoor', transmittance: 0.225, reflectance: 0.577, ug: 5.8, g: 0.85 }, 0.41, 0.006],
    [{ position: 'indoor', transmittance: 0.225, reflectance: 0.577 }, 0.38, 0.006],
    [{ position: 'outdoor' }, 0.1015, 0.0001],
    [{ position: 'between' }, 0.161, 0.0001],
    [{ position: 'indoor' }, 0.4069, 0.0001],
  ])('%o', (input, expected, tolerance) => {
    expectWithin(shaded(input).gTot, expected, tolerance);
  });

  test('open slats take both values from the closed ones', () => {
    expectWithin(shaded({ slatsAt45: true }).gTot, shaded({ transmittance: 0.14, reflectance: 0.41 }).gTot, 1e-12);
  });

  test.each([
    ['g', 0.15, 0.149],
    ['g', 0.85, 0.851],
    ['reflectance', 0.1, 0.099],
    ['reflectance', 0.8, 0.801],
    ['transmittance', 0.5, 0.501],
  ])('warns beyond %s = %s', (field, inside, outside) => {
    expect(noteIds(shaded({ reflectance: 0.3, [field]: inside }))).not.toContain('gTotRange');
    expect(noteIds(shaded({ reflectance: 0.3, [field]: outside }))).toContain('gTotRange');
  });
});
