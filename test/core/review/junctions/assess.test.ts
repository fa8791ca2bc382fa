import { describe, expect, test } from 'vitest';
import { addJunction } from '../../../../core/review/junctions/build.ts';
import { DEFAULT_CONDITIONS } from '../../../../core/review/junctions/conditions.ts';
import { junctionLines } from '../../../../core/review/junctions/fields.ts';
import { addConcreteWall, newDraft } from '../../../fixtures/junctions.ts';
import { air, assess, expectNear, material, solve, textsOf } from './support.ts';

const BY_DIRECTION = {
  ...DEFAULT_CONDITIONS,
  outdoorC: 0,
  rsi: {
    opaque: { up: 0.25, horizontal: 0.25, down: 0.25 },
    cupboard: { up: 1, horizontal: 1, down: 1 },
    window: { up: 0.1, horizontal: 0.13, down: 0.17 },
  },
};

const corner = (legMm) => [
  air('outdoor', [-500, -500], [legMm, legMm]),
  material(0.035, [-360, -360], [legMm, legMm]),
  material(2.3, [-200, -200], [legMm, legMm]),
  air('indoor', [0, 0], [legMm, legMm]),
];

/** A metre of a plate with R = 1, between two airs along one axis. */
function plate(axis, first, last, fill = 'material') {
  const span = (from, to) => [[0, 0].with(axis, from), [1000, 1000].with(axis, to)];
  return [
    { ...air('', ...span(-100, 0)), ...first },
    material(0.1, ...span(0, 100), { fill }),
    { ...air('', ...span(100, 200)), ...last },
  ];
}
const [INDOOR, OUTDOOR] = [{ fill: 'indoor' }, { fill: 'outdoor' }];

function solved(boxes, view = 'section', conditions?, flanks?) {
  const draft = newDraft();
  return solve(draft, addJunction(draft, { view }, boxes, flanks), conditions);
}

test('an outer corner gives the reference ψ on both dimensions, and fRsi', () => {
  const draft = newDraft();
  const leg = { assembly: addConcreteWall(draft).id, lengthMm: 1560, innerLengthMm: 1200 };
  const found = solve(draft, addJunction(draft, { view: 'plan' }, corner(1200), [leg, leg]));
  expect(found).toMatchObject({ state: 'solved', faults: [], warnings: [], coldest: { atMm: [0, 0] } });
  expectNear(found.flanking.flanks[0].u, 0.2071, 0.00005);
  expectNear(found.coupling, 0.5905, 0.002);
  expectNear(found.bridge.outside, -0.056, 0.002);
  expectNear(found.bridge.inside, 0.093, 0.002);
  expectNear(found.coldest.frsi, 0.917, 0.002);
});

test('χ is L3D less the areas and the lines', () => {
  const draft = newDraft();
  const boxes = [
    air('outdoor', [0, -100, 0], [1000, 0, 1000]),
    air('indoor', [0, 200, 0], [1000, 700, 1000]),
    material(0.1, [0, 0, 0], [1000, 200, 1000]),
  ];
  const made = addJunction(draft, { view: 'three-d' }, boxes, [{ u: 1 / 2.17, areaM2: 1, innerAreaM2: 1 }]);
  expectNear(solve(draft, made).bridge.inside, 0, 1e-6);
  draft.add(junctionLines, { psi: 0.05, lengthMm: 500 }, made);
  expectNear(assess(draft, made).bridge.outside, -0.025, 1e-6);
  expect(assess(draft, made).bridge.inside).toBeUndefined();
});

describe('surface resistances', () => {
  test.each([
    ['a wall', 'section', plate(0, OUTDOOR, INDOOR), 1.17],
    ['a roof', 'section', plate(1, INDOOR, OUTDOOR), 1.14],
    ['a floor', 'section', plate(1, OUTDOOR, INDOOR), 1.21],
    ['a wall in plan', 'plan', plate(1, INDOOR, OUTDOOR), 1.17],
    ['a wall behind a cupboard', 'section', plate(0, OUTDOOR, { fill: 'cupboard' }), 1.17],
    ['a ventilated roof', 'section', plate(1, INDOOR, { fill: 'ventilated' }), 1.2],
    ['a ceiling under a loft', 'section', plate(1, INDOOR, { fill: 'unheated', factor: 0.8 }), 1.2 / 0.8],
    ['a floor over a basement', 'section', plate(1, { fill: 'basement', factor: 0.5 }, INDOOR), 1.34 / 0.5],
    ['a floor on the ground', 'section', plate(1, { fill: 'ground', temperatureC: 10 }, INDOOR), 1.17],
  ])('L of %s follows ISO 6946, whatever the scheme says', (_name, view, boxes, resistance) => {
    expectNear(solved(boxes, view, BY_DIRECTION).coupling, 1 / resistance, 1e-6);
  });

  test.each([
    ['a wall', plate(0, OUTDOOR, INDOOR), 20 - (20 * 0.25) / 1.29],
    ['a cupboard', plate(0, OUTDOOR, { fill: 'cupboard' }), 20 - 20 / 2.04],
    ['a window', plate(0, OUTDOOR, INDOOR, 'window'), 20 - (20 * 0.13) / 1.17],
    ['a rooflight', plate(1, INDOOR, OUTDOOR, 'window'), 20 - (20 * 0.1) / 1.14],
    ['a glass floor', plate(1, OUTDOOR, INDOOR, 'window'), 20 - (20 * 0.17) / 1.21],
    ['a loft', plate(1, INDOOR, { fill: 'unheated', factor: 0.8 }), 20 - (16 * 0.25) / 1.35],
    ['the ground', plate(1, { fill: 'ground', temperatureC: 10 }, INDOOR), 20 - (10 * 0.25) / 1.25],
  ])('θsi of %s follows the scheme', (_name, boxes, surfaceC) => {
    expectNear(solved(boxes, 'section', BY_DIRECTION).coldest.temperatureC, surfaceC, 1e-4);
  });

  test.each([
    ['unheated', 1],
    ['basement', 0.6],
  ])('where unheated spaces count as outdoors, a space that is %s has the factor %d', (fill, factor) => {
    const conditions = { ...BY_DIRECTION, unheated: 'as-outdoors' };
    const { coldest } = solved(plate(0, { fill, factor: 0.6 }, INDOOR), 'section', conditions);
    expectNear(coldest.frsi, 1 - (factor * 0.25) / 1.38, 1e-5);
  });

  test('a window part keeps its own, beside a material of the same λ', () => {
    const boxes = [...plate(0, OUTDOOR, INDOOR), material(0.1, [0, 0], [100, 400], { fill: 'window' })];
    const { flows } = solved(boxes).surfaceRun;
    const inner = flows.filter(({ fill }) => fill === 'indoor').map(({ rs, area }) => [rs, Number(area.toFixed(6))]);
    expect(inner).toEqual([
      [0.13, 0.4],
      [0.25, 0.6],
    ]);
  });
});

describe('faults', () => {
  const wall = plate(0, OUTDOOR, INDOOR);
  test.each([
    [[...wall, material(undefined, [0, 0], [50, 50], { name: 'Stud' })], /^Stud, λ: Missing$/],
    [[...wall, material(1, [0, 0], [50])], /^Box 4, y to: Missing$/],
    [[...wall, material(1, [0, 0], [0, 50], { name: 'Foil' })], /^Foil: .*no size/],
    [[...wall, material(1, [900, 0], [950, 50], { name: 'Stray' })], /^Stray: .*floating/],
    [plate(0, { fill: 'unheated' }, INDOOR), /Temperature factor: Missing/],
    [plate(0, OUTDOOR, OUTDOOR), /No indoor air/],
    [plate(0, { fill: 'cupboard' }, INDOOR), /No outdoor air/],
    [[...wall, air('outdoor', [40, 0], [60, 1000]), air('indoor', [50, 0], [60, 1000])], /No solid part joins/],
  ])('%#: names what is wrong, and gives no figure', (boxes, text) => {
    const found = solved(boxes);
    expect(textsOf(found.faults)).toEqual([expect.stringMatching(text)]);
    expect([found.state, found.coldest, found.coupling]).toEqual(['faulty', undefined, undefined]);
  });

  test('outdoors must be the colder', () => {
    const found = solved(wall, 'section', { ...DEFAULT_CONDITIONS, outdoorC: 20 });
    expect([found.state, found.coldest]).toEqual(['faulty', undefined]);
  });

  test('with soil, a floor’s own U-value will not do', () => {
    const draft = newDraft();
    const floor = { assembly: addConcreteWall(draft, { kind: 'floor', outside: 'ground' }).id, lengthMm: 1000 };
    const found = solve(draft, addJunction(draft, {}, plate(1, OUTDOOR, INDOOR, 'soil'), [floor]));
    expect([found.bridge, textsOf(found.flanking.faults)]).toEqual([
      undefined,
      [expect.stringContaining('includes the soil')],
    ]);
  });

  test('with an unheated space, a flanking element has to give its factor', () => {
    const boxes = plate(0, { fill: 'unheated', factor: 0.5 }, INDOOR);
    const flank = { u: 1 / 1.26, lengthMm: 1000 };
    expect(solved(boxes, 'plan', undefined, [flank]).bridge).toBeUndefined();
    expectNear(solved(boxes, 'plan', undefined, [{ ...flank, factor: 0.5 }]).bridge.outside, 0, 1e-6);
  });
});

describe('warnings', () => {
  function warningsOf(boxes) {
    const draft = newDraft();
    return textsOf(assess(draft, addJunction(draft, { view: 'plan' }, boxes)).warnings);
  }

  test('a cut plane lies three thicknesses away', () => {
    expect(warningsOf(corner(1080))).toEqual([]);
    expect(warningsOf(corner(1079))).toEqual([
      expect.stringMatching(/x = 1,079.0 mm .* asks for 1,080.0 mm/),
      expect.stringContaining('y = 1,079.0 mm'),
    ]);
  });

  test('and at least a metre', () => {
    const thin = (legMm) => corner(legMm).toSpliced(1, 1);
    expect([warningsOf(thin(1000)).length, warningsOf(thin(999)).length]).toEqual([0, 2]);
  });

  test('a plain element may be of any length', () => expect(warningsOf(plate(0, OUTDOOR, INDOOR))).toEqual([]));

  test('so is a gap in the envelope', () => {
    expect(warningsOf([...corner(2000), air('indoor', [-360, 1990], [0, 2000])]).join()).toContain('no solid between');
  });
});
