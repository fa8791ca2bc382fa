import type { SimulationAssessment } from '../../../core/review/simulations/assess.ts';
import { useSolving, type Progress } from '../../stores/solving.ts';

export function useRunState() {
  const solving = useSolving();
  return ({
    job,
    failure,
  }: SimulationAssessment): { state: Progress['state'] | 'incomplete' | 'failed'; share: number } => {
    if (!job) return { state: 'incomplete', share: 0 };
    return failure ? { state: 'failed', share: 0 } : solving.progressOf([job]);
  };
}
