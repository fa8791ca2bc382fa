import { solveUntilAccepted } from '../../physics/conduction/refinement.ts';
import { solveConduction } from '../../physics/conduction/solve.ts';
import {
  SOLVER_VERSION,
  type ConductionProblem,
  type ConductionResult,
  type RefinedResult,
} from '../../physics/conduction/types.ts';
import type { JobKind } from '../solving/job.ts';

export const conductionJob: JobKind<ConductionProblem, RefinedResult> = {
  name: 'conduction',
  version: SOLVER_VERSION,
  run: (problem, onProgress) => solveUntilAccepted(problem, { onProgress }),
};

/** One solve without the refinement check, for a picture while a box is dragged. No figure rests on it. */
export const previewJob: JobKind<ConductionProblem, ConductionResult> = {
  name: 'conduction-preview',
  version: SOLVER_VERSION,
  run: (problem) => solveConduction(problem),
};
