// The entry of a thread that solves.
import { parentPort } from 'node:worker_threads';
import type { Job } from '../../core/review/solving/job.ts';
import { runJob } from '../../core/review/solving/run.ts';

parentPort?.on('message', (job: Job) => parentPort?.postMessage(runJob(job)));
