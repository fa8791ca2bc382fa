import { describe, expect, test } from 'vitest';
import { closedU, shutterResistance } from '../../../../core/physics/window/shutter.ts';
import { onePaneGeometry } from '../../../../core/physics/window/whole.ts';
import { calc, near, refusal } from './support.ts';

const FRAME = { absorptance: 0.3, u: 1.48, developedRatio: 0.1293 / 0.05 };
const PANEL = { absorptance: 0.8, resistance: 0, emissivityFront: 0.9, emissivityBack: 0.9 };
const GLASS = { kind: 'glass', areaM2: 1, u: 1 };
const PLAIN = { parts: [GLASS], edges: [] };
const rated = (u, more = {}) => ({ u, areaM2: 2, ...more });

describe('published examples', () => {
  test('E6: a frame’s gain', () => {
    const { summer, winter, nfrc } = calc('window-frame', FRAME);
    near(summer, 0.012, 0.0005);
    near(winter, 0.007, 0.0005);
    near(nfrc, (summer * 14) / 30, 1e-12);
  });

  test('E7: a window’s gain', () => {
    const { glassAreaM2, frameAreaM2 } = onePaneGeometry(1.69, 1.37, 0.05);
    const { summer, winter } = calc('window-frame', FRAME);
    const parts = [
      { kind: 'glass', areaM2: glassAreaM2, u: 2.9, solarGain: { summer: 0.792, winter: 0.785 } },
      { kind: 'frame', areaM2: frameAreaM2, u: 1.48, solarGain: { summer, winter } },
    ];
    const { solarGain, areaM2 } = calc('window', { parts, edges: [] });
    near(solarGain.summer * areaM2, 1.603, 0.002);
    near(solarGain.winter * areaM2, 1.587, 0.002);
  });

  test('E8: a panel', () => {
    const { summer } = calc('window-panel', PANEL);
    near(summer.solarGain, 0.3, 0.001);
    near(summer.outerSurfaceC, 45.8, 0.1);
  });

  test.each([
    [0.02, 3.26],
    [0.033, 3.13],
  ])('E9: a closed shade of %f', (added, u) => near(closedU(3.49, added), u, 0.005));

  test('E10: Uf and ψ from a report', () => {
    const withPanel = { conductance: 6.205 / 20, strips: [{ u: 0.661, widthM: 0.2 }] };
    const withGlass = { conductance: 7.91 / 20, strips: [{ u: 0.699, widthM: 0.2 }] };
    near(calc('window-section', { frameWidthM: 0.153, withPanel }).uf, 1.16, 0.005);
    near(calc('window-section', { frameWidthM: 0.153, uf: 1.16, withGlass }).psi, 0.078, 0.0005);
  });

  test.each([
    [6.51, 3.23],
    [2.91, 2],
  ])('E11: a double window with %f inside', (inner, u) => {
    expect(calc('double-window', { outer: rated(6.51), inner: rated(inner) }).roundedUpU).toBe(u);
  });

  test('E12: a double window’s gain', () => {
    const gain = (woodOrResin) =>
      calc('double-window', {
        outer: rated(6.51, { solarGain: 0.63, woodOrResin }),
        inner: rated(2.91, { solarGain: 0.57, woodOrResin: true }),
      }).solarGain;
    near(gain(false), 0.48, 0.01);
    near(gain(true), 0.5287, 0.0001);
  });
});

test('a window, bare, installed and behind a shutter', () => {
  const { glassAreaM2, frameAreaM2, glassEdgeM, perimeterM } = onePaneGeometry(1.23, 1.48, 0.12);
  const result = calc('window', {
    parts: [
      { kind: 'glass', areaM2: glassAreaM2, u: 0.7 },
      { kind: 'frame', areaM2: frameAreaM2, u: 0.8 },
    ],
    edges: [{ lengthM: glassEdgeM, psi: 0.03 }],
    installation: { edges: [{ lengthM: perimeterM, psi: 0.04 }] },
    shutter: { edgeGapMm: 40, resistance: 0.1 },
  });
  near(result.u, 0.806, 0.002);
  near(result.installedU, 0.925, 0.002);
  near(result.closedU, 0.757, 0.002);
  expect(result.solarGain).toBeUndefined();
});

test('a frame’s gain from a report may be negative', () => {
  const withSun = { irradianceWM2: 500, sunWM: 80, darkWM: 4, strips: [{ widthM: 0.2, sunWM2: 400, darkWM2: 10 }] };
  near(calc('window-section', { frameWidthM: 0.08, withSun }).solarGain, -0.05, 1e-12);
});

test('a smaller inner window insulates more', () => {
  near(calc('double-window', { outer: rated(4), inner: rated(2, { areaM2: 1.6 }) }).u, 1 / 0.878, 1e-12);
});

test.each([
  [35, false, 0.08],
  [34.9, false, 0.14],
  [15, false, 0.14],
  [14.9, false, 0.22],
  [8, false, 0.22],
  [7.9, false, 0.3],
  [3, false, 0.3],
  [3, true, 0.36],
])('a shutter with %f mm of gaps, tight: %s', (edgeGapMm, tight, added) => {
  near(shutterResistance({ edgeGapMm, tight, resistance: 0.2 }), added, 1e-12);
});

test('frames that leave no glass are refused', () => {
  expect(() => onePaneGeometry(1, 2, 0.5)).toThrow('noGlass');
  expect(() => onePaneGeometry(0.1, 0.1, 0.5)).toThrow('noGlass');
});

test.each([
  ['absorptance', 'window-frame', { ...FRAME, absorptance: 1.1 }],
  ['u', 'window-frame', { ...FRAME, u: 0 }],
  ['emissivityFront', 'window-panel', { ...PANEL, emissivityFront: 0 }],
  ['emissivityBack', 'window-panel', { ...PANEL, emissivityBack: 1.01 }],
  ['parts.0.areaM2', 'window', { ...PLAIN, parts: [{ ...GLASS, areaM2: 0 }] }],
  ['parts noGlass', 'window', { ...PLAIN, parts: [{ ...GLASS, kind: 'frame' }] }],
  [
    'parts.0.solarGain negativeGain',
    'window',
    { ...PLAIN, parts: [{ ...GLASS, solarGain: { summer: -0.1, winter: 0 } }] },
  ],
  ['edges wholeU', 'window', { ...PLAIN, edges: [{ lengthM: 4, psi: -1 }] }],
  ['shutter.tight notTight', 'window', { ...PLAIN, shutter: { edgeGapMm: 3.1, resistance: 0, tight: true } }],
  ['withPanel oneOf', 'window-section', { frameWidthM: 0.1 }],
  ['outer.woodOrResin needed', 'double-window', { outer: rated(4, { solarGain: 0.6 }), inner: rated(2) }],
])('refuses %s', (expected, method, input) => expect(refusal(method, input)).toBe(expected));
