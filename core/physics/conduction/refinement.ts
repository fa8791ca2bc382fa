import { checkProblem } from './check.ts';
import { solveConduction } from './solve.ts';
import type { ConductionProblem, ConductionResult, RefinedResult, RefinementCheck, SolveOptions } from './types.ts';

/** ISO 10211's limits: on the change of the total heat flow when the cells are doubled, and on the balance. */
export const MOST_CHANGE = 0.01;
export const MOST_IMBALANCE = 1e-4;
/** Our own, on the coldest surfaces: 0.05 K in 20 K, since the error left is up to about twice the change. */
export const MOST_COLDEST_CHANGE = 0.0025;

type Solved = Pick<ConductionResult, 'level' | 'cells' | 'totalHeatFlow' | 'imbalance' | 'air'>;

function coldestChangeOf(problem: ConductionProblem, result: Solved, finer: Solved): number {
  const touching = Object.entries(problem.air).flatMap(([name, { temperatureC }]) => {
    const [before, after] = [result.air[name]?.coldest, finer.air[name]?.coldest];
    return before && after ? [{ temperatureC, movedK: Math.abs(after.temperatureC - before.temperatureC) }] : [];
  });
  const airsC = touching.map(({ temperatureC }) => temperatureC);
  const spanK = Math.max(...airsC) - Math.min(...airsC);
  return spanK > 0 ? Math.max(...touching.map(({ movedK }) => movedK)) / spanK : 0;
}

function compare(problem: ConductionProblem, result: Solved, finer: Solved | undefined): RefinementCheck {
  const { cells, totalHeatFlow, imbalance } = result;
  if (!finer) return { outcome: 'too-many-cells', cells, imbalance };
  const difference = Math.abs(finer.totalHeatFlow - totalHeatFlow);
  const change = difference === 0 ? 0 : difference / (finer.totalHeatFlow || totalHeatFlow);
  const coldestChange = coldestChangeOf(problem, result, finer);
  const passes = change <= MOST_CHANGE && imbalance < MOST_IMBALANCE && coldestChange <= MOST_COLDEST_CHANGE;
  const ofFiner = { finerCells: finer.cells, finerTotalHeatFlow: finer.totalHeatFlow };
  return { outcome: passes ? 'passed' : 'failed', cells, imbalance, ...ofFiner, change, coldestChange };
}

function solveFiner(problem: ConductionProblem, { level }: Solved, options: SolveOptions) {
  const check = checkProblem(problem, level + 1);
  if (!check.ok && check.fault.kind === 'too-many-cells') return undefined;
  return solveConduction(problem, { ...options, level: level + 1 });
}

/** Solves the problem again with at least twice the cells of `result`, and compares the two. */
export function checkRefinement(
  problem: ConductionProblem,
  result: Solved,
  { onProgress }: Pick<SolveOptions, 'onProgress'> = {},
): RefinementCheck {
  return compare(problem, result, solveFiner(problem, result, { onProgress }));
}

/** Doubles the cells until a grid passes the check. At the cell limit it gives the finest grid, which has no verdict. */
export function solveUntilAccepted(problem: ConductionProblem, options: SolveOptions = {}): RefinedResult {
  // Nearly always there are two solves. Any more share what is left of the progress.
  let done = 0;
  const taking = (part: number): SolveOptions => {
    const from = done;
    const length = part * (1 - from);
    done += length;
    return { ...options, onProgress: (share) => options.onProgress?.(from + length * share) };
  };
  for (let result = solveConduction(problem, taking(0.25)); ;) {
    const finer = solveFiner(problem, result, taking(0.8));
    const check = compare(problem, result, finer);
    if (!finer || check.outcome === 'passed') {
      options.onProgress?.(1);
      return { result, check, stoppedBy: finer ? 'passed' : 'cell-limit' };
    }
    result = finer;
  }
}
