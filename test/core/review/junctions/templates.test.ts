import { beforeEach, describe, expect, test } from 'vitest';
import {
  addAssembly,
  airLayer,
  bridge,
  insulation,
  membrane,
  solid,
} from '../../../../core/review/assemblies/build.ts';
import { assembly, layer, layersOf } from '../../../../core/review/assemblies/fields.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { addFromTemplate, keepAsDrawn, rebuildJunction } from '../../../../core/review/junctions/build.ts';
import { junction, TEMPLATE_IDS } from '../../../../core/review/junctions/fields.ts';
import { junctionFrsi, junctionPsi } from '../../../../core/review/junctions/figures.ts';
import { addConcreteWall, newDraft } from '../../../fixtures/junctions.ts';
import { assess, expectNear, read, solve, textsOf } from './support.ts';

let draft, wall;
beforeEach(() => {
  draft = newDraft();
  wall = addConcreteWall(draft).id;
});

function built(id, entries = {}) {
  const found = solve(draft, addFromTemplate(draft, id, { wall, ...entries }));
  expect([found.state, textsOf(found.faults), textsOf(found.warnings)]).toEqual(['solved', [], []]);
  return found;
}

const even = (entries, thicknessMm = 300, conductivity = 0.01) =>
  addAssembly(draft, entries, [insulation('Panel', thicknessMm, conductivity)]).id;

const timberWall = () =>
  addAssembly(draft, { airVoids: 'gaps' }, [
    solid('Board', 12.5, 0.25),
    membrane('Retarder', 20),
    insulation('Cellulose', 200, 0.04, bridge('Studs', 12, 0.13)),
    insulation('Wood fibre', 60, 0.045),
    airLayer('Cavity', 40, { openings: 2000 }),
    solid('Cladding', 20, 0.13),
  ]).id;

// Between surfaces at fixed temperatures, a square corner of one material passes 0.559 λ more than its inner legs.
const CORNER_FACTOR = 0.559;

test('the outer corner of the reference case', () => {
  const found = built('outer-corner', { legMm: 1200 });
  expectNear(found.bridge.outside, -0.056, 0.002);
  expectNear(found.bridge.inside, 0.093, 0.002);
  expectNear(found.coldest.frsi, 0.917, 0.002);
});

test('corners and eaves of one material have its shape factor', () => {
  const panel = even({});
  expectNear(built('outer-corner', { wall: panel }).bridge.inside / 0.01, CORNER_FACTOR, 0.02);
  expectNear(built('inner-corner', { wall: panel }).bridge.outside / 0.01, CORNER_FACTOR, 0.02);
  const eaves = built('eaves', { wall: panel, roof: even({ kind: 'roof' }) });
  expectNear(eaves.bridge.inside / 0.01, CORNER_FACTOR, 0.02);
  expect(eaves.flowRun.flows.map(({ rs }) => rs).toSorted()).toEqual([0.04, 0.1, 0.13]);
});

test.each(['outer-corner', 'inner-corner', 'eaves'])('%s of unlike elements: longer legs leave ψ as it is', (id) => {
  const roof = addAssembly(draft, { kind: 'roof' }, [solid('Deck', 180, 2.3), insulation('PIR', 220, 0.024)]).id;
  const psiWith = (legMm) => built(id, { wall: timberWall(), secondWall: wall, roof, legMm }).bridge.outside;
  expectNear(psiWith(3000), psiWith(6000), 0.0005);
});

test('plaster stops at the roof slab', () => {
  const plastered = addAssembly(draft, {}, [
    solid('Plaster', 15, 0.7),
    solid('Brick', 240, 0.5),
    insulation('EPS', 200, 0.035),
  ]);
  const { boxes } = built('eaves', { wall: plastered.id, roof: addConcreteWall(draft, { kind: 'roof' }).id });
  expect(boxes.find(({ name }) => name === 'Plaster').maxMm).toEqual([0, 0]);
});

test.each(TEMPLATE_IDS)('%s takes a ventilated wall, and one against an unheated space', (id) => {
  const floor = even({ kind: 'floor', outside: 'ground' });
  for (const own of [timberWall(), addConcreteWall(draft, { outside: 'unheated' }).id]) {
    const entries = { wall: own, secondWall: wall, roof: even({ kind: 'roof' }), floor, bearingMm: 100 };
    expect(Math.abs(built(id, entries).bridge.outside)).toBeLessThan(1);
  }
});

test('a slab that only touches an insulated wall’s inner face, and conducts nothing, leaves it plain', () => {
  const slab = { slabMm: 1, slabConductivity: 0.0001, bearingMm: 0 };
  expectNear(built('intermediate-floor', slab).bridge.outside, 0, 1e-4);
  expectNear(built('intermediate-floor', { ...slab, wall: timberWall() }).bridge.outside, 0, 1e-4);
});

test('a slab behind unbroken insulation can at most take away Rsi', () => {
  const { bridge: psi } = built('intermediate-floor');
  expect(psi.outside).toBeGreaterThan(-0.001);
  expect(psi.outside).toBeLessThan(0.2 * (1 / (4.828 - 0.13 - 0.087) - 0.2071) + 0.001);
  expectNear(psi.inside - psi.outside, 0.2 * 0.2071, 1e-4);
});

test('a balcony lies below its neck’s conductance, and a break of the wall’s own insulation cures it', () => {
  const { bridge: psi } = built('balcony');
  // A resistance of 0.35 for the neck, about 0.48 for the fin outside, and 0.3 to 0.6 for wall and slab inside.
  expect(psi.outside).toBeGreaterThan(1 / 1.43 - 0.05);
  expect(psi.outside).toBeLessThan(1 / 0.9);
  const cured = built('balcony', { breakMm: 160, breakConductivity: 0.035 });
  expectNear(cured.bridge.outside, built('intermediate-floor').bridge.outside, 0.002);
});

test('a floor slab agrees with ISO 13370, and its wall with the shape factor', () => {
  const floor = even({ kind: 'floor', outside: 'ground' });
  const found = built('floor-slab', { wall: even({}), floor });
  // dt = 0.3 + 2 × 30.21 m, and U = λ / (0.457 B′ + dt).
  expectNear(found.flanking.flanks[1].u, 2 / (0.457 * 8 + 60.72), 1e-5);
  expectNear(found.bridge.inside / 0.01, CORNER_FACTOR, 0.1);
  expect(found.boxes.find(({ fill }) => fill === 'soil')).toMatchObject({
    minMm: [-20_300, -20_300],
    maxMm: [3700, -300],
  });
});

describe('a window', () => {
  test('that is as thick and as good as its wall is no bridge', () => {
    const same = { frameU: 1 / 1.17, glazingU: 1 / 1.17, frameDepthMm: 30, setBackMm: 0 };
    expectNear(built('window', { wall: even({}, 30, 0.03), ...same }).bridge.outside, 0, 1e-4);
  });

  test('is better in the insulation than in the concrete, and better still when covered', () => {
    const [inConcrete, inInsulation, covered] = [
      { setBackMm: 250 },
      { setBackMm: 70 },
      { setBackMm: 70, overlapMm: 60 },
    ].map((entries) => built('window', entries));
    expect(inConcrete.bridge.outside).toBeGreaterThan(0.3);
    expect(inInsulation.bridge.outside).toBeLessThan(0.1);
    expect(covered.bridge.outside).toBeLessThan(inInsulation.bridge.outside);
  });
});

test('a fixing of the insulation’s λ has no χ, and a steel one lies between its two limits', () => {
  expectNear(built('point-fixing', { fixingConductivity: 0.035 }).bridge.outside, 0, 1e-5);
  const chi = built('point-fixing').bridge.outside;
  // In K/W: the rod, spreading into the concrete, and the film on its tip, which the insulation around it bypasses.
  const [rod, spreading, tip] = [0.16 / (50 * 1e-4), 1 / (4 * 2.3 * 0.00564), 0.04 / 1e-4];
  expect(chi).toBeLessThan(1 / (rod + spreading));
  expect(chi).toBeGreaterThan(1 / (rod + spreading + tip));
});

test.each([
  ['eaves', {}, 'Roof: Missing'],
  ['floor-slab', () => ({ floor: wall }), 'Floor: “Concrete wall” must lie on the ground.'],
  ['balcony', { breakMm: 80 }, 'Equivalent λ of the thermal break: Missing'],
  ['intermediate-floor', { bearingMm: 361 }, 'Bearing depth: With this wall it can be at most 360.0 mm.'],
  ['intermediate-floor', () => ({ wall: even({}) }), 'Bearing depth: Missing'],
  ['window', { setBackMm: 271 }, 'Reveal depth: With this wall it can be at most 270.0 mm.'],
  ['outer-corner', () => ({ wall: addAssembly(draft, { name: 'Bare' }).id }), 'Wall: “Bare” has no U-value yet.'],
])('%s names what it cannot draw: %#', (id, entries, text) => {
  const made = addFromTemplate(draft, id, { wall, ...(typeof entries === 'function' ? entries() : entries) });
  const { state, boxes, faults } = assess(draft, made);
  expect([state, boxes, textsOf(faults)]).toEqual(['faulty', [], [text]]);
});

describe('once its source has changed', () => {
  let corner, before;
  const insulationLayer = () => layersOf(draft.project, { id: wall })[1];
  const thin = () => draft.set(insulationLayer(), layer, { thickness: 40 });
  beforeEach(() => {
    corner = addFromTemplate(draft, 'outer-corner', { wall });
    before = solve(draft, corner);
  });

  test.each([
    ['a layer', thin],
    ['a parameter', () => draft.set(corner, junction, { legMm: 1500 })],
    ['the wall is gone', () => draft.changes.push(removeThing({ id: wall, kind: 'assembly' }))],
  ])('%s: it gives no figure', (_name, change) => {
    change();
    expect(solve(draft, corner).state).toBe('out-of-date');
    for (const figure of [junctionFrsi, junctionPsi])
      expect(read(draft, corner, figure).gaps.join()).toContain('Rebuild');
  });

  test('a new name is no change', () => {
    draft.set(insulationLayer(), layer, { name: 'Other' });
    draft.set({ id: wall, kind: 'assembly' }, assembly, { name: 'Other' });
    expect(assess(draft, corner).state).toBe('solved');
  });

  test('a rebuild follows it', () => {
    thin();
    expect(rebuildJunction(draft, corner)).toEqual([]);
    const after = solve(draft, corner);
    expect([after.state, after.boxes.length]).toEqual(['solved', before.boxes.length]);
    expect(after.coldest.frsi).toBeLessThan(0.8);
  });

  test('kept as drawn, it keeps its ψ', () => {
    thin();
    keepAsDrawn(draft, corner);
    expectNear(read(draft, corner, junctionPsi).ours, before.bridge.outside, 1e-4);
  });
});
