import { Refusal } from '../../base/refusal.ts';
import { hourlyJob } from '../hourly/job-kind.ts';
import { conductionJob, previewJob } from '../junctions/job-kinds.ts';
import { simulationJob } from '../simulations/job-kind.ts';
import type { Job, JobKind, Solution } from './job.ts';

/** Workers load this file and not the product, so a kind's file should import its solver and little else. */
const KINDS: readonly JobKind[] = [conductionJob, previewJob, simulationJob, hourlyJob];

/** What a worker answers to a job: progress, and then the solution. */
export type JobReport = { share: number } | { solution: Solution };

/** Blocks until it is done. */
export function runJob({ kind, input }: Job, onProgress: (share: number) => void = () => {}): Solution {
  const found = KINDS.find(({ name }) => name === kind);
  if (!found) throw new Error(`No job is of the kind "${kind}"`);
  try {
    return { ok: true, output: found.run(input as never, onProgress) };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, reason: error.reason };
    throw error;
  }
}

/** A worker's whole work. It reports each full percent. */
export function answerJob(job: Job, report: (message: JobReport) => void): void {
  let reported = 0;
  const solution = runJob(job, (share) => {
    if (share < reported + 0.01) return;
    reported = share;
    report({ share });
  });
  report({ solution });
}
