import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { model } from '../../core/product.ts';
import type { Project } from '../../core/review/project.ts';
import { keep, lookUp, unsolvedOf } from '../../core/review/solving/cache.ts';
import type { Job, Solution } from '../../core/review/solving/job.ts';
import { crossChecksOf, jobsOf } from '../../core/review/solving/wanted.ts';

/** Beside this module, both in the source and in the build. */
const ENTRY = join(import.meta.dirname, `solver-worker.${import.meta.filename.endsWith('.ts') ? 'ts' : 'cjs'}`);

/** Solves one job after another, in a thread that lives for as long as there are any. */
class Lane {
  readonly #isAwaited: boolean;
  readonly #queued = new Map<string, Promise<void>>();
  #last: Promise<unknown> = Promise.resolve();
  #worker: Worker | undefined;

  /** Only a lane that somebody waits for keeps the process alive. */
  constructor(isAwaited: boolean) {
    this.#isAwaited = isAwaited;
  }

  solve(job: Job): Promise<void> {
    const done = this.#queued.get(job.key) ?? this.#last.then(() => this.#run(job));
    if (!this.#queued.has(job.key)) this.#last = done.catch(() => undefined);
    this.#queued.set(job.key, done);
    return done;
  }

  async #run(job: Job): Promise<void> {
    let isSound = false;
    try {
      if (!lookUp(job)) keep(job, await this.#ask(job));
      isSound = true;
    } finally {
      this.#queued.delete(job.key);
      if (!isSound || this.#queued.size === 0) {
        void this.#worker?.terminate();
        this.#worker = undefined;
      }
    }
  }

  /** Rejects if the thread throws or runs out of memory. */
  async #ask(job: Job): Promise<Solution> {
    const worker = (this.#worker ??= new Worker(ENTRY));
    worker.postMessage(job);
    const reply = once(worker, 'message');
    if (!this.#isAwaited) worker.unref();
    const [solution] = (await reply) as [Solution];
    return solution;
  }
}

const awaited = new Lane(true);
const background = new Lane(false);
/** Apart, so that issuing never queues behind a simulation that a report asked for. */
const crossChecking = new Lane(true);
const givenUp = new Set<string>();

/** Solves all that the project's reviews and documents look up, without holding up edits. Evaluate straight after. */
export async function solveProject(project: Project, withCrossChecks = false): Promise<[Job, Solution][]> {
  const crossChecks = withCrossChecks ? crossChecksOf(model, project) : [];
  const jobs = [...jobsOf(model, project), ...crossChecks];
  await Promise.all(unsolvedOf(jobs).map((job) => (crossChecks.includes(job) ? crossChecking : awaited).solve(job)));
  return jobs.flatMap((job): [Job, Solution][] => {
    const solution = lookUp(job);
    return solution ? [[job, solution]] : [];
  });
}

/** One cross-check alone, such as for its export. */
export async function solveCrossCheck(job: Job): Promise<void> {
  if (!lookUp(job)) await crossChecking.solve(job);
}

/** For the list of projects, which never waits. False if there is nothing left that can be solved. */
export function solveInBackground(jobs: readonly Job[]): boolean {
  const open = jobs.filter(({ key }) => !givenUp.has(key));
  for (const job of open) {
    background.solve(job).catch((error: unknown) => {
      if (!givenUp.has(job.key)) console.error(error);
      givenUp.add(job.key);
    });
  }
  return open.length > 0;
}
