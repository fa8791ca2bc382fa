import { beforeEach, expect, test } from 'vitest';
import { addAssembly, insulation } from '../../../../core/review/assemblies/build.ts';
import { readField } from '../../../../core/review/fields.ts';
import { addBox, addFromTemplate, confirmFlanks, keepAsDrawn } from '../../../../core/review/junctions/build.ts';
import { box, flank, junctionBoxes, junctionFlanks } from '../../../../core/review/junctions/fields.ts';
import { junctionFrsi, junctionPsi } from '../../../../core/review/junctions/figures.ts';
import { listOf } from '../../../../core/review/project.ts';
import { addConcreteWall, newDraft } from '../../../fixtures/junctions.ts';
import { assess, expectNear, material, read, solve, textsOf } from './support.ts';

let draft, wall;
beforeEach(() => {
  draft = newDraft();
  wall = addConcreteWall(draft).id;
});
const drawn = (id, entries = {}) => addFromTemplate(draft, id, { name: 'Joint', wall, legMm: 1200, ...entries });
const partsOf = (made, { kind }) => listOf(draft.project, kind, made.id);
const named = (made, name) => partsOf(made, junctionBoxes).filter((one) => readField(one, box.name) === name);
const doubts = (made) => textsOf(assess(draft, made).flanking.faults).join(' ');

function moveCutPlane(made, edge, fromMm, toMm) {
  for (const one of partsOf(made, junctionBoxes)) {
    if (readField(one, box[edge]) === fromMm) draft.set(one, box, { [edge]: toMm });
  }
}

test('a shortened leg gives no ψ, even a submitted one, until its length follows', () => {
  const corner = drawn('outer-corner', { legMm: 1500, submittedPsi: -0.05 });
  moveCutPlane(corner, 'x2', 1500, 1200);
  solve(draft, corner);
  expect(read(draft, corner, junctionPsi).gaps).toEqual([
    'Joint: The flanking elements add up to 3,720.0 mm, but the model measures 3,420.0 mm on the outside.',
  ]);
  expectNear(read(draft, corner, junctionFrsi).ours, 0.917, 0.002);
  draft.set(partsOf(corner, junctionFlanks)[1], flank, { lengthMm: 1560 });
  expectNear(read(draft, corner, junctionPsi).ours, -0.056, 0.002);
});

test.each([
  [1196, false],
  [1194, true],
  [1204, false],
  [1206, true],
])('a cut plane moved from 1200 to %i mm is in doubt: %s', (toMm, isDoubted) => {
  const corner = drawn('outer-corner');
  moveCutPlane(corner, 'y2', 1200, toMm);
  expect(doubts(corner) !== '').toBe(isDoubted);
});

test('so is one layer that stops short, another λ, and a smaller area in 3-D', () => {
  const [short, better, fixing] = [drawn('outer-corner'), drawn('outer-corner'), drawn('point-fixing')];
  draft.set(named(short, 'Concrete')[1], box, { x2: 900 });
  expect(doubts(short)).toContain('cannot be checked');
  draft.set(named(better, 'EPS')[0], box, { conductivity: 0.03 });
  expect(doubts(better)).toContain('U-value of 0.1789');
  moveCutPlane(fixing, 'z2', 1205, 1000);
  expect(doubts(fixing)).toContain('5.808 m², but the model measures 5.314 m²');
});

test('so are a narrower frame and a better floor, which no cut plane shows, even when kept as drawn', () => {
  const jamb = drawn('window');
  draft.set(named(jamb, 'Glazing')[0], box, { y2: -60 });
  expect(doubts(jamb)).toContain('window’s parts');
  keepAsDrawn(draft, jamb);
  expect(doubts(jamb)).toContain('window’s parts');
  const floor = addAssembly(draft, { kind: 'floor', outside: 'ground' }, [insulation('XPS', 200, 0.04)]).id;
  const plinth = drawn('floor-slab', { floor });
  expect(doubts(plinth)).toBe('');
  draft.set(named(plinth, 'XPS')[0], box, { conductivity: 0.03 });
  expect(doubts(plinth)).toContain('includes the soil');
});

test('an edit within the junction raises none', () => {
  const corner = drawn('outer-corner');
  addBox(draft, corner, material(50, [-300, -300], [0, 0]));
  expect(doubts(corner)).toBe('');
});

test('a confirmation travels with ψ, and lapses with the next edit', () => {
  const corner = drawn('outer-corner');
  draft.set(partsOf(corner, junctionFlanks)[0], flank, { lengthMm: 1500 });
  confirmFlanks(draft, corner);
  solve(draft, corner);
  expect(read(draft, corner, junctionPsi).notes.join()).toMatch(/add up to 3,060.0 mm.* has confirmed/);
  moveCutPlane(corner, 'x2', 1200, 1100);
  expect(doubts(corner)).toContain('add up to');
});
