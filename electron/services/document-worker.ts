// The entry of the thread that draws documents.
import { parentPort } from 'node:worker_threads';
import { Refusal } from '../../core/base/refusal.ts';
import type { Project } from '../../core/review/project.ts';
import { keep, makeRoom } from '../../core/review/solving/cache.ts';
import type { Job as SolverJob, Solution } from '../../core/review/solving/job.ts';
import { evidenceFolder } from '../../db/evidence.ts';
import type { DocumentContext } from '../documents/context.ts';
import { drawDocument, type Drawing } from './draw-document.ts';

export interface Job {
  id: number;
  project: Project;
  /** This thread has a cache of its own, and solves nothing. */
  solutions: [SolverJob, Solution][];
  drawing: Drawing;
  context: Omit<DocumentContext, 'readFile'>;
  evidencePath: string;
}

/** A class does not survive the way between threads, so a `Refusal` travels as its parts. */
export type Reply = { id: number } & (
  { pdf: Uint8Array } | { refusal: Pick<Refusal, 'reason' | 'path' | 'details'> } | { failure: Error }
);

const send = (reply: Reply, transfer: ArrayBuffer[] = []) => parentPort?.postMessage(reply, transfer);

async function work({ id, project, solutions, drawing, context, evidencePath }: Job): Promise<void> {
  try {
    makeRoom(solutions.map(([job]) => job));
    for (const [job, solution] of solutions) keep(job, solution);
    const drawn = await drawDocument(project, drawing, { ...context, readFile: evidenceFolder(evidencePath).read });
    // A buffer of its own can be handed over without the main thread copying it.
    const pdf = new Uint8Array(drawn);
    send({ id, pdf }, [pdf.buffer]);
  } catch (error) {
    if (error instanceof Refusal)
      send({ id, refusal: { reason: error.reason, path: error.path, details: error.details } });
    else send({ id, failure: error instanceof Error ? error : new Error(String(error)) });
  }
}

parentPort?.on('message', (job: Job) => void work(job));
