import { beforeEach, expect, test } from 'vitest';
import { addBox, addFromTemplate, addJunction } from '../../../../core/review/junctions/build.ts';
import { junction, junctionFlanks } from '../../../../core/review/junctions/fields.ts';
import { coldestSurface, junctionChi, junctionFrsi, junctionPsi } from '../../../../core/review/junctions/figures.ts';
import { removeThing } from '../../../../core/review/changes.ts';
import { listOf } from '../../../../core/review/project.ts';
import { forgetSolutions, keep } from '../../../../core/review/solving/cache.ts';
import { addConcreteWall, newDraft } from '../../../fixtures/junctions.ts';
import { assess, expectNear, material, read, solve } from './support.ts';

const SUBMITTED = { submittedSurfaceC: 18, submittedFrsi: 0.9, submittedPsi: -0.05 };
const FIGURES = [coldestSurface, junctionFrsi, junctionPsi];

let draft, corner;
beforeEach(() => {
  draft = newDraft();
  const wall = addConcreteWall(draft).id;
  corner = addFromTemplate(draft, 'outer-corner', { name: 'Corner', wall, legMm: 1200, ...SUBMITTED });
});
const gapsOfAll = () => FIGURES.map((figure) => read(draft, corner, figure).gaps.join());

test('ours stand beside the submitted ones', () => {
  solve(draft, corner);
  const [surface, frsi, psi] = FIGURES.map((figure) => read(draft, corner, figure));
  expect([surface.submitted, frsi.submitted, psi.submitted]).toEqual([18, 0.9, -0.05]);
  expectNear(surface.ours, -5 + 25 * 0.917, 0.05);
  expectNear(frsi.ours, 0.917, 0.002);
  expectNear(psi.ours, -0.056, 0.002);
  expect(read(draft, corner, junctionChi).gaps).toEqual(['Corner: χ needs a 3-D model.']);
});

test('an unsolved model gives nothing, even with submitted figures', () => {
  forgetSolutions();
  expect(gapsOfAll()).toEqual(Array(3).fill('Corner: Not yet solved'));
});

test.each(['failed', 'too-many-cells'])('nor does one whose refinement check is %s', (outcome) => {
  const { surfaceRun, flowRun } = solve(draft, corner);
  for (const { job, result, check } of [surfaceRun, flowRun]) {
    keep(job, { ok: true, output: { result, check: { ...check, outcome }, stoppedBy: 'cell-limit' } });
  }
  expect(assess(draft, corner).state).toBe('unverified');
  expect(gapsOfAll()).toEqual(Array(3).fill('Corner: The refinement check has not passed'));
  forgetSolutions();
});

test('nor a half-typed one', () => {
  solve(draft, corner);
  addBox(draft, corner, material(undefined, [-10, 0], [0, 10], { name: 'Stud' }));
  expect(gapsOfAll()).toEqual(Array(3).fill('Corner: Stud, λ: Missing'));
});

test('nor one whose scheme lacks its conditions', () => {
  solve(draft, corner);
  expect(read(draft, corner, coldestSurface, null).gaps.join()).toContain('boundary conditions');
});

test('a half-typed flanking element holds up ψ alone', () => {
  solve(draft, corner);
  draft.add(junctionFlanks, { name: 'Door', u: 1 }, corner);
  expect(gapsOfAll()).toEqual(['', '', 'Corner: Door, Outside length: Missing']);
});

test('a model without flanking elements leaves ψ to the submitted figure', () => {
  draft.changes.push(...listOf(draft.project, junctionFlanks.kind, corner.id).map(removeThing));
  expect(read(draft, corner, junctionPsi).submitted).toBe(-0.05);
  draft.set(corner, junction, { submittedPsi: null });
  expect(read(draft, corner, junctionPsi).gaps).toEqual(['Corner: Flanking elements']);
});

test('without a model the submitted figures count, and θsi follows from fRsi', () => {
  const bare = addJunction(draft, { name: 'Sill', submittedFrsi: 0.8 });
  expect(read(draft, bare, junctionFrsi)).toMatchObject({ submitted: 0.8 });
  expect(read(draft, bare, coldestSurface)).toMatchObject({ submitted: 15 });
  expect(read(draft, bare, junctionPsi).gaps).toEqual(['Sill: Submitted ψ, or a model']);
});

test('a warning travels with the figure', () => {
  const short = addFromTemplate(draft, 'outer-corner', { wall: addConcreteWall(draft).id, legMm: 500 });
  solve(draft, short);
  expect(read(draft, short, junctionPsi).notes.join()).toContain('cut plane');
});
