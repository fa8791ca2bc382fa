import { checkProblem } from './check.ts';
import { solveConduction } from './solve.ts';
import type { ConductionProblem, ConductionResult, RefinedResult, RefinementCheck, SolveOptions } from './types.ts';

/** ISO 10211's limits: on the change of the total heat flow when the cells are doubled, and on the balance. */
export const MOST_CHANGE = 0.01;
export const MOST_IMBALANCE = 1e-4;

type Solved = Pick<ConductionResult, 'level' | 'cells' | 'totalHeatFlow' | 'imbalance'>;

function compare({ cells, totalHeatFlow, imbalance }: Solved, finer: Solved | undefined): RefinementCheck {
  if (!finer) return { outcome: 'too-many-cells', cells, imbalance };
  const difference = Math.abs(finer.totalHeatFlow - totalHeatFlow);
  const change = difference === 0 ? 0 : difference / (finer.totalHeatFlow || totalHeatFlow);
  const outcome = change <= MOST_CHANGE && imbalance < MOST_IMBALANCE ? 'passed' : 'failed';
  return { outcome, cells, imbalance, finerCells: finer.cells, finerTotalHeatFlow: finer.totalHeatFlow, change };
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
  return compare(result, solveFiner(problem, result, { onProgress }));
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
    const check = compare(result, finer);
    if (!finer || check.outcome === 'passed') {
      options.onProgress?.(1);
      return { result, check, stoppedBy: finer ? 'passed' : 'cell-limit' };
    }
    result = finer;
  }
}
