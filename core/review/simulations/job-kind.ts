import { simulate } from '../../physics/hygrothermal/simulate.ts';
import { SIMULATOR_VERSION, type SimulationProblem, type SimulationResult } from '../../physics/hygrothermal/types.ts';
import type { JobKind } from '../solving/job.ts';

export const simulationJob: JobKind<SimulationProblem, SimulationResult> = {
  name: 'hygrothermal',
  version: SIMULATOR_VERSION,
  run: (problem, onProgress) => simulate(problem, { onProgress }),
};
