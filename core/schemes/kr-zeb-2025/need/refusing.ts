import { Refusal } from '../../../base/refusal.ts';
import type { Trace } from '../../../review/trace.ts';
import type { Steps } from '../../../review/working.ts';

type Work = (trace: Trace, steps: Steps) => void;

/** Shows why a method refuses the project's figures, in place of the steps that it got to. */
export function refusing(work: Work): Work {
  return (trace, steps) => {
    try {
      work(trace, steps);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      steps.figures.length = 0;
      steps.months.length = 0;
      steps.note('warning', error.reason);
    }
  };
}
