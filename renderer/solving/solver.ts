import type { Job, Solution } from '../../core/review/solving/job.ts';
import type { JobReport } from '../../core/review/solving/run.ts';

/** Solves one job at a time in a worker, which is started when first needed. */
export class Solver {
  #worker: Worker | undefined;
  #abandon: (() => void) | undefined;

  /** Gives nothing if it is stopped, and rejects if the worker dies. */
  solve<Output>(job: Job<Output>, onProgress?: (share: number) => void): Promise<Solution<Output> | undefined> {
    this.stop();
    return new Promise((resolve, reject) => {
      const worker = (this.#worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
      worker.postMessage(job);
      this.#abandon = () => resolve(undefined);
      worker.onmessage = ({ data }: MessageEvent<JobReport>) => {
        if ('share' in data) return onProgress?.(data.share);
        this.#abandon = undefined;
        resolve(data.solution as Solution<Output>);
      };
      worker.onerror = (event) => {
        event.preventDefault();
        reject(new Error(event.message || 'The solver stopped'));
        this.stop();
      };
    });
  }

  /** A busy worker reads no messages, so it is ended. An idle one is kept. */
  stop(): void {
    if (!this.#abandon) return;
    this.#worker?.terminate();
    this.#abandon();
    this.#worker = this.#abandon = undefined;
  }
}
