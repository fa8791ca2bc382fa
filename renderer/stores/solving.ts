import { defineStore } from 'pinia';
import { computed, onScopeDispose, ref, shallowRef, watch } from 'vue';
import type { ConductionProblem } from '../../core/physics/conduction/types.ts';
import { model } from '../../core/product.ts';
import { keep, lookUp, observeLookUps, unsolvedOf } from '../../core/review/solving/cache.ts';
import type { Job } from '../../core/review/solving/job.ts';
import { crossChecksOf, jobsOf } from '../../core/review/solving/wanted.ts';
import { Previews } from '../solving/previews.ts';
import { Solver } from '../solving/solver.ts';
import { useNotices } from './notices.ts';
import { useProject } from './project.ts';

/** While a figure is being typed, each key would otherwise start a solve. */
const TYPING_PAUSE_MS = 250;

export interface Progress {
  /** `stopped`: cancelled, or the worker died. It stays unsolved until `resume`. */
  state: 'done' | 'running' | 'waiting' | 'stopped';
  /** From 0 to 1. */
  share: number;
}

/**
 * Solves whatever the open project waits for, unasked. Any `computed` that looks a solution up, as `evaluate` and
 * `assessJunction` do, is worked out again when one arrives.
 */
export const useSolving = defineStore('solving', () => {
  const project = useProject();
  const notices = useNotices();
  const solver = new Solver();
  const previews = new Previews();
  const arrivals = ref(0);
  const running = shallowRef<{ key: string; share: number }>();
  const stopped = shallowRef<ReadonlySet<string>>(new Set());
  const wanted = computed(() => jobsOf(model, project.live));
  const crossChecks = computed(() => crossChecksOf(model, project.live));
  const all = computed(() => [...wanted.value, ...crossChecks.value]);
  let preferred: readonly string[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  observeLookUps(() => arrivals.value);

  async function run(job: Job): Promise<void> {
    const { key } = job;
    running.value = { key, share: 0 };
    try {
      const solution = await solver.solve(job, (share) => (running.value = { key, share }));
      if (!solution) return;
      keep(job, solution);
      arrivals.value += 1;
    } catch (error) {
      stopped.value = new Set([...stopped.value, key]);
      notices.report(error);
    }
    running.value = undefined;
    advance();
  }

  /** Lets a job run on if it is still wanted and nothing on show waits behind it. */
  function advance(): void {
    const open = unsolvedOf(all.value).filter(({ key }) => !stopped.value.has(key));
    const urgent = open.filter(({ key }) => preferred.includes(key));
    const judged = open.filter((job) => wanted.value.includes(job));
    const due = [urgent, judged].find((jobs) => jobs.length > 0) ?? open;
    if (due.some(({ key }) => key === running.value?.key)) return;
    solver.stop();
    running.value = undefined;
    if (due[0]) void run(due[0]);
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(advance, project.preview ? TYPING_PAUSE_MS : 0);
  }

  watch(() => all.value.map(({ key }) => key).join(), schedule, { immediate: true });

  /** Of some jobs, such as one junction's; by default of the whole project's. */
  function progressOf(jobs: readonly Job[] = wanted.value): Progress {
    const open = jobs.filter((job) => !lookUp(job));
    if (open.length === 0) return { state: 'done', share: 1 };
    const own = open.some(({ key }) => key === running.value?.key) ? running.value : undefined;
    const share = (jobs.length - open.length + (own?.share ?? 0)) / jobs.length;
    if (own) return { state: 'running', share };
    return { state: open.every(({ key }) => stopped.value.has(key)) ? 'stopped' : 'waiting', share };
  }

  function cancel(jobs: readonly Job[] = wanted.value): void {
    stopped.value = new Set([...stopped.value, ...jobs.map(({ key }) => key)]);
    advance();
  }

  function resume(jobs: readonly Job[] = wanted.value): void {
    stopped.value = new Set([...stopped.value].filter((key) => !jobs.some((job) => job.key === key)));
    advance();
  }

  /** Puts the jobs of what is on show first. */
  function prefer(jobs: readonly Job[]): void {
    preferred = jobs.map(({ key }) => key);
    schedule();
  }

  onScopeDispose(() => {
    clearTimeout(timer);
    solver.stop();
    previews.stop();
    observeLookUps(undefined);
  });

  return {
    progressOf,
    cancel,
    resume,
    prefer,
    /** For a drag: `preview(poseProblem(boxes, view, conditions).problem)`. Nothing is cached or judged. */
    preview: (problem: ConductionProblem) => previews.solve(problem),
    stopPreview: () => previews.stop(),
  };
});
