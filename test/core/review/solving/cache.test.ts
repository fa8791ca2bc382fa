import { beforeEach, expect, test } from 'vitest';
import { conductionJob } from '../../../../core/review/junctions/job-kinds.ts';
import { forgetSolutions, keep, lookUp, makeRoom, unsolvedOf } from '../../../../core/review/solving/cache.ts';
import { defineJob } from '../../../../core/review/solving/job.ts';
import { runJob } from '../../../../core/review/solving/run.ts';

const jobOf = (input, version = 1) => defineJob({ ...conductionJob, version }, input);

beforeEach(forgetSolutions);

test('a key follows the input and the version, and not the order of names', () => {
  const { key } = jobOf({ a: 1, b: 2 });
  expect(jobOf({ b: 2, a: 1 }).key).toBe(key);
  expect([jobOf({ a: 1, b: 2.000001 }).key, jobOf({ a: 1, b: 2 }, 2).key]).not.toContain(key);
});

test('the longest unused are dropped first, and never one that is wanted', () => {
  const jobs = [1, 2, 3, 4].map((input) => jobOf(input));
  for (const job of jobs) keep(job, { ok: true, output: new Uint8Array(1000) });
  makeRoom([jobs[0]], 2500);
  expect(jobs.map((job) => lookUp(job) !== undefined)).toEqual([true, false, false, true]);
  makeRoom(jobs, 0);
  expect(unsolvedOf(jobs)).toEqual([jobs[1], jobs[2]]);
});

test('a refusal is a solution too', () => {
  expect(runJob(jobOf({ boxes: [], air: {} }))).toEqual({ ok: false, reason: { id: 'conduction:noSolid' } });
});
