import { addAssembly, addClimate, solid } from '../../../../core/review/assemblies/build.ts';
import { layersOf } from '../../../../core/review/assemblies/fields.ts';
import { building } from '../../../../core/review/building.ts';
import { Draft } from '../../../../core/review/draft.ts';
import { emptyProject } from '../../../../core/review/project.ts';
import { addCurves, addSimulation } from '../../../../core/review/simulations/build.ts';
import { BOARD, BRICK, OUTDOOR_C, OUTDOOR_RH, WOOL } from '../../physics/hygrothermal/cases.ts';

/** The physics tests' wall, in a KlimaHaus project. */
export function wallProject() {
  let count = 0;
  const draft = new Draft(emptyProject('project'), () => `thing-${(count += 1)}`, {
    by: 'Tester',
    at: '2026-01-01T00:00:00Z',
  });
  draft.set(draft.building, building, { name: 'Old house' });
  const review = draft.addReview('klimahaus-2025');
  addClimate(draft, { outdoorC: OUTDOOR_C, outdoorRh: OUTDOOR_RH, indoorC: 20, indoorRh: 50 });
  const materials = Object.entries({ Board: BOARD, Wool: WOOL, Brick: { ...BRICK, conductivity: 0.6 } });
  const wall = addAssembly(
    draft,
    { name: 'Street wall' },
    materials.map(([name, { thicknessMm, conductivity, density, specificHeat, mu }]) =>
      solid(name, thicknessMm, conductivity, { density, specificHeat, mu }),
    ),
  );
  const [board, wool, brick] = layersOf(draft.project, wall);
  addCurves(draft, board, { sorption: BOARD.sorption });
  addCurves(draft, wool, { sorption: WOOL.sorption });
  return { draft, review, wall, board, wool, brick };
}

export function simulatedWall(entries = {}) {
  const made = wallProject();
  const { sorption, conductivity, liquidDiffusivity } = BRICK;
  addCurves(made.draft, made.brick, { sorption, conductivity, liquidDiffusivity });
  const run = addSimulation(made.draft, { name: 'Inside insulation', assembly: made.wall.id, years: 1, ...entries });
  return { ...made, run };
}
