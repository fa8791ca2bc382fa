import type { ConductionProblem, ConductionResult } from '../../core/physics/conduction/types.ts';
import { previewJob } from '../../core/review/junctions/job-kinds.ts';
import { defineJob } from '../../core/review/solving/job.ts';
import { Solver } from './solver.ts';

/** Keeps up with a drag: one solve runs to its end, and of those asked for meanwhile only the latest follows. */
export class Previews {
  readonly #solver = new Solver();
  #queue: Promise<unknown> = Promise.resolve();
  #latest: object | undefined;

  /** Gives nothing if a later one overtakes it, if it is stopped, or if the problem has a fault. */
  solve(problem: ConductionProblem): Promise<ConductionResult | undefined> {
    const turn = (this.#latest = {});
    const answer = this.#queue.then(async () => {
      if (turn !== this.#latest) return undefined;
      // The copy sheds Vue's proxies, which cannot be sent to a worker.
      const job = defineJob(previewJob, JSON.parse(JSON.stringify(problem)) as ConductionProblem);
      // A fault of the worker is reported by the full solve that follows the drag.
      const solution = await this.#solver.solve(job).catch(() => undefined);
      return solution?.ok ? solution.output : undefined;
    });
    this.#queue = answer;
    return answer;
  }

  stop(): void {
    this.#latest = undefined;
    this.#solver.stop();
  }
}
