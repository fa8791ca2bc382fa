import { model } from '../../core/product.ts';
import type { Project } from '../../core/review/project.ts';
import { keep, unsolvedOf } from '../../core/review/solving/cache.ts';
import type { Job } from '../../core/review/solving/job.ts';
import { runJob } from '../../core/review/solving/run.ts';
import { crossChecksOf, jobsOf } from '../../core/review/solving/wanted.ts';

export function solveJobs(jobs: readonly Job[]): void {
  for (const job of unsolvedOf(jobs)) keep(job, runJob(job));
}

/** Solves on this thread all that the project's reviews wait for, and hands the project back. */
export function solved(project: Project): Project {
  solveJobs([...jobsOf(model, project), ...crossChecksOf(model, project)]);
  return project;
}
