import { describe, expect, test } from 'vitest';
import { bridge, insulation } from '../../../../core/review/assemblies/build.ts';
import { drawings, glazed, materials } from '../../../../core/schemes/phi-opaque/fields.ts';
import { systemOf, words } from './support.ts';

const CORNER = 'EW1_EW1_ec1';
const STEP = 0.001;
const floor = { kind: 'floor', outside: 'ground' };

const withWindow = (zone, psi = 0) =>
  ['EW1_OB1_1', 'EW1_OJ1_1a', 'EW1_OH1_2a'].reduce(
    (one, code) => one.junction(code, { submittedPsi: psi }),
    systemOf({ zone }),
  );
const withRoofWindow = (zone, psi = 0) =>
  ['RO1_RWB1_1', 'RO1_RWJ1_1', 'RO1_RWH1_1'].reduce(
    (one, code) => one.junction(code, { submittedPsi: psi }),
    systemOf({ zone }),
  );

describe.each([
  ['1', 0.8, 0.74, 0.45, 0.35, 0.5, 0.6, 0.09, 0.15, 0.9],
  ['2', 0.75, 0.66, 0.65, 0.52, 0.7, 0.8, 0.12, 0.2, 0.88],
  ['3', 0.7, 0.57, 0.85, 0.7, 1, 1.1, 0.15, 0.25, 0.86],
  ['4', 0.65, 0.45, 1.05, 0.9, 1.1, 1.2, 0.25, 0.4166, 0.82],
  ['5', 0.55, 0.43, 1.25, 1.1, 1.3, null, 0.5, 0.5, 0.74],
  ['6', null, null, 1.25, 1.1, null, null, 0.5, 0.5, 0.74],
  ['7', null, null, 1.05, 0.9, null, null, 0.25, 0.25, 0.82],
])('zone %s', (zone, hygiene, threshold, window, glazing, inclined, horizontal, u, groundU, opaque) => {
  const byFrsi = (code, id) => (submittedFrsi) => systemOf({ zone }).junction(code, { submittedFrsi }).outcome(id);

  test('P1 and P2', () => {
    const [sill, door] = [byFrsi('EW1_OB1_1', 'hygiene'), byFrsi('FS1_OT1_1', 'threshold')];
    if (hygiene === null) return expect([sill(0.1), door(0.1)]).toEqual(['not-applicable', 'not-applicable']);
    expect([hygiene, hygiene - STEP].map(sill)).toEqual(['pass', 'fail']);
    expect([hygiene, hygiene - STEP, threshold, threshold - STEP].map(door)).toEqual([
      'pass',
      'needs-decision',
      'needs-decision',
      'fail',
    ]);
  });

  test('P3', () => {
    const upright = (windowU) => withWindow(zone).set(glazed, { windowU }).outcome('installed-window');
    expect([window, window + STEP].map(upright)).toEqual(['pass', 'fail']);
    const glass = (glazingU) => withWindow(zone).set(glazed, { frame: 'F', glazingU }).outcome('reference-glazing');
    expect([glazing, glazing - STEP].map(glass)).toEqual(['pass', 'fail']);
    for (const [roofTilt, limit] of Object.entries({ inclined, horizontal })) {
      const roof = (roofU) => withRoofWindow(zone).set(glazed, { roofTilt, roofU }).outcome('installed-roof');
      if (limit === null) expect(roof(0.5)).toBe('needs-decision');
      else expect([limit, limit + STEP].map(roof)).toEqual(['pass', 'fail']);
    }
  });

  test('P4', () => {
    const wall = (submittedU) => systemOf({ zone }).element('EW1', { submittedU }).outcome('u-value');
    const slab = (submittedU) =>
      systemOf({ zone })
        .element('FS1', { ...floor, submittedU })
        .outcome('u-value');
    expect([u, u + STEP].map(wall)).toEqual(['pass', 'fail']);
    expect([groundU, groundU + STEP].map(slab)).toEqual(['pass', 'fail']);
  });

  test('P5', () => {
    expect([opaque, opaque - STEP].map(byFrsi(CORNER, 'opaque-frsi'))).toEqual(['pass', 'fail']);
    expect(byFrsi('EW1_EW1_ic1', 'opaque-frsi')(opaque - STEP)).toBe('fail');
    expect(byFrsi('EW1_OB1_1', 'opaque-frsi')(opaque - STEP)).toBeUndefined();
  });
});

test('a threshold that only the German text passes says so', () => {
  const said = (submittedFrsi) => words(systemOf().junction('FS1_OT1_1', { submittedFrsi }).result('threshold'));
  expect(said(0.6)).toContain('German text’s limit alone');
  expect(said(0.7)).not.toContain('German text’s limit alone');
});

describe('P3', () => {
  const installed = (one, id) => one.result(id).comparison.value.value;

  test('each window has its own size, and the worst variant of an edge counts', () => {
    const wall = withWindow('3', 0.01).set(glazed, { windowU: 0.8, frenchU: 0.8 });
    expect(installed(wall, 'installed-window')).toBeCloseTo(0.82977, 5);
    wall.junction('EW1_EW2_CE1_BC1_ST1_1', { submittedPsi: 0.05 });
    expect(installed(wall, 'installed-french')).toBeCloseTo(0.84545, 5);
    wall.junction('EW1_OH1_2a_V1', { submittedPsi: 0.05 });
    expect(installed(wall, 'installed-window')).toBeCloseTo(0.8568, 4);
    const roof = withRoofWindow('3', 0.04).set(glazed, { roofTilt: 'inclined', roofU: 0.8 });
    expect(installed(roof, 'installed-roof')).toBeCloseTo(0.92732, 5);
  });

  test('without an edge it takes a submitted figure, and with all it checks that', () => {
    const partial = systemOf().junction('EW1_OB1_1', { submittedPsi: 0 }).set(glazed, { windowU: 0.7 });
    expect(partial.outcome('installed-window')).toBe('incomplete');
    expect(partial.set(glazed, { windowInstalledU: 0.85 }).outcome('installed-window')).toBe('pass');
    const whole = withWindow('3', 0.04).set(glazed, { windowU: 0.8, windowInstalledU: 0.85 });
    expect(whole.outcome('installed-window')).toBe('needs-decision');
  });
});

test.each([
  [undefined, 'incomplete'],
  [true, 'pass'],
  [false, 'fail'],
])('P4: an unheated space gets fR only as a basement (%s)', (basement, outcome) => {
  const ceiling = { kind: 'floor', outside: 'unheated', submittedU: 0.25 };
  expect(systemOf().element('BC1', ceiling, { basement }).outcome('u-value')).toBe(outcome);
});

test.each([
  [{}, 'incomplete'],
  [{ fasteners: 'none' }, 'pass'],
  [{ fasteners: 'chi', fastenersPerM2: 2, fastenerChi: 0.001 }, 'pass'],
  [{ fasteners: 'chi', fastenersPerM2: 3, fastenerChi: 0.001 }, 'fail'],
])('P4: fixings count, however small (%o)', (fixings, outcome) => {
  const layers = [insulation('Wool', 264, 0.04)];
  expect(systemOf().element('EW1', fixings, {}, layers).outcome('u-value')).toBe(outcome);
});

test.each([
  [CORNER, 0.01, {}, 'pass'],
  [CORNER, 0.0101, {}, 'fail'],
  [CORNER, 0.02, { geometric: true }, 'not-applicable'],
  [CORNER, 0.02, { geometric: true, chi: 0.001, spacing: 1 }, 'fail'],
  [CORNER, 0.004, { chi: 0.003, spacing: 0.6 }, 'pass'],
  [CORNER, 0.005, { chi: 0.003, spacing: 0.6 }, 'needs-decision'],
  [CORNER, 0.006, { chi: 0.003, spacing: 0.6 }, 'fail'],
  [CORNER, 0, { chi: 0.003 }, 'incomplete'],
  ['EW1_EW1_ic1', 0.03, {}, 'not-applicable'],
  ['EW1_OB1_1', 0.03, {}, 'not-applicable'],
  ['EW1_OB1_1', undefined, {}, 'incomplete'],
])('P6: %s with ψ %s and %o', (code, submittedPsi, row, outcome) => {
  expect(systemOf().junction(code, { submittedPsi }, row).outcome('psi')).toBe(outcome);
});

test.each([
  ['condensate', { submittedPeak: 200 }, {}, 'pass'],
  ['condensate', { submittedPeak: 201 }, {}, 'fail'],
  ['condensate', { submittedPeak: 201, submittedPlanePeak: 200 }, {}, 'needs-decision'],
  ['condensate', { submittedPeak: 300, submittedPlanePeak: 201 }, {}, 'fail'],
  ['condensate', { submittedPeak: 500 }, { proof: 'own-limit', ownLimit: 500, evidence: 'Sheet' }, 'pass'],
  ['condensate', { submittedPeak: 501 }, { proof: 'own-limit', ownLimit: 500, evidence: 'Sheet' }, 'fail'],
  ['condensate', { submittedPeak: 500 }, { proof: 'own-limit', ownLimit: 500 }, 'incomplete'],
  ['condensate', { submittedPeak: 500 }, { ownLimit: 500, evidence: 'Sheet' }, 'fail'],
  ['drying', { submittedRemainder: 0 }, {}, 'pass'],
  ['drying', { submittedRemainder: 0.1 }, {}, 'fail'],
  ['simulation', {}, { proof: 'simulation', simulationSafe: true, evidence: 'Report' }, 'pass'],
  ['simulation', {}, { proof: 'simulation', simulationSafe: false }, 'fail'],
  ['simulation', {}, { proof: 'simulation', evidence: 'Report' }, 'incomplete'],
])('P7: %s with %o and %o', (id, figures, row, outcome) => {
  expect(systemOf().element('EW1', figures, row).outcome(id)).toBe(outcome);
});

test.each([
  [{}, undefined, 'incomplete'],
  [{ basis: 'design' }, undefined, 'pass'],
  [{ basis: 'nominal' }, undefined, 'fail'],
  [{ basis: 'nominal', factor: 1.19 }, undefined, 'fail'],
  [{ basis: 'nominal', factor: 1.2 }, undefined, 'pass'],
  [{ basis: 'nominal', factor: 1.2 }, 1.25, 'fail'],
  [{ basis: 'design', ...bridge('Studs', 10, 0.13), bridgeBasis: 'nominal' }, undefined, 'fail'],
])('P8: a layer with %o and a surcharge of %s', (layer, surcharge, outcome) => {
  const layers = [insulation('Wool', 300, 0.04, layer)];
  expect(systemOf({ surcharge }).element('EW1', {}, {}, layers).outcome('layer-conductivity')).toBe(outcome);
});

test.each([
  ['design', true, 0.286],
  ['nominal', false, 0.156],
  ['nominal', true, 0.3432],
])('P8: a %s λ of 0.13, along the grain: %s', (basis, alongGrain, least) => {
  const one = systemOf();
  for (const used of [least, least - STEP])
    one.draft.add(materials, { given: 0.13, basis, alongGrain, used }, one.review);
  expect(one.results('material-conductivity').map(({ outcome }) => outcome)).toEqual(['pass', 'fail']);
});

test.each([
  ['drawn-length', { shortestLeg: 2 }, 'pass'],
  ['drawn-length', { shortestLeg: 1.99 }, 'fail'],
  ['drawn-repeats', { interrupted: true, fewestRepeats: 3 }, 'pass'],
  ['drawn-repeats', { interrupted: true, fewestRepeats: 2 }, 'fail'],
  ['drawn-repeats', { interrupted: false }, 'not-applicable'],
])('P9: %s with %o', (id, entries, outcome) => {
  expect(systemOf().set(drawings, entries).outcome(id)).toBe(outcome);
});
