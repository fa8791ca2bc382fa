import { AXES, cutIntoBlocks, MOST_PLACES, type Blocks } from './blocks.ts';
import { fillCells, findSpot, type Cells, type Spot } from './cells.ts';
import { ProblemRefusal, sayPoint, tooManyCells } from './faults.ts';
import { chooseGrid } from './grid.ts';
import { requireAirForEveryPiece } from './pieces.ts';
import { conductionTexts as texts } from './texts.ts';
import type { ConductionProblem, PointMm, ProblemCheck } from './types.ts';
import { validate } from './validate.ts';

/** About two million unknowns, which take some 600 MB. */
const MOST_CELLS = { 2: 500_000, 3: 250_000 };

export interface Plan {
  blocks: Blocks;
  cells: Cells;
  probes: { name: string; atMm: PointMm; spot: Spot }[];
}

/** Everything that comes before the equations. Throws a `ProblemRefusal`. */
export function planProblem(problem: ConductionProblem, level: number): Plan {
  const dimensions = validate(problem);
  const blocks = cutIntoBlocks(problem, dimensions);
  requireAirForEveryPiece(blocks);
  const rs = Object.values(problem.air).map((air) => air.rs);
  const leastRs = blocks.standIns.map((others, own) =>
    Math.min(rs[own] ?? 0, ...others.map(({ air }) => rs[air] ?? 0)),
  );
  const grid = chooseGrid(blocks, leastRs, level);
  const places = grid.reduce((product, axis) => product * axis.blocks.length, 1);
  if (places > MOST_PLACES) throw tooManyCells(places, MOST_PLACES);
  const cells = fillCells(blocks, grid);
  const solids = cells.conductivity.length;
  if (solids > MOST_CELLS[dimensions]) throw tooManyCells(solids, MOST_CELLS[dimensions]);

  const probes = Object.entries(problem.probesMm ?? {}).map(([name, atMm]) => {
    const spot = findSpot(cells, atMm);
    if (spot) return { name, atMm, spot };
    const message = texts.say('probeOutside', { name, point: sayPoint(atMm) });
    throw new ProblemRefusal('probe-outside', message, ['probesMm', name], atMm);
  });
  return { blocks, cells, probes };
}

/** A cell has two nodes of its own along each axis, and a third where no solid cell follows. */
function estimateUnknowns({ dimensions, counts, places, solidIndex }: Cells): number {
  const strides = [1, counts[0], counts[0] * counts[1]] as const;
  const axes = AXES.slice(0, dimensions);
  let unknowns = 0;
  solidIndex.forEach((solid, cell) => {
    if (solid < 0) return;
    unknowns += axes.reduce<number>((nodes, axis) => {
      const isLast = places[3 * solid + axis] === counts[axis] - 1 || solidIndex[cell + strides[axis]] === -1;
      return nodes * (isLast ? 3 : 2);
    }, 1);
  });
  return unknowns;
}

/** Says whether `solveConduction` would take a problem, and roughly how large it is, without solving it. */
export function checkProblem(problem: ConductionProblem, level = 0): ProblemCheck {
  try {
    const { cells } = planProblem(problem, level);
    const size = { level, cells: cells.conductivity.length, unknowns: estimateUnknowns(cells) };
    return { ok: true, dimensions: cells.dimensions, ...size };
  } catch (error) {
    if (error instanceof ProblemRefusal) return { ok: false, fault: error.fault };
    throw error;
  }
}
