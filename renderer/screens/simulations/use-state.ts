import type { Message } from '../../../core/base/messages.ts';
import type { Job } from '../../../core/review/solving/job.ts';
import { useSolving, type Progress } from '../../stores/solving.ts';

/** A simulation or an hourly model. */
export interface Runnable {
  job?: Job;
  failure?: Message;
}

export function useRunState() {
  const solving = useSolving();
  return ({ job, failure }: Runnable): { state: Progress['state'] | 'incomplete' | 'failed'; share: number } => {
    if (!job) return { state: 'incomplete', share: 0 };
    return failure ? { state: 'failed', share: 0 } : solving.progressOf([job]);
  };
}
