import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../../core/base/refusal.ts';
import type { Store } from '../../db/store.ts';
import type { Job, Reply } from './document-worker.ts';
import type { Draw, Drawing } from './draw-document.ts';
import { solveProject } from './solving.ts';

/** Beside this module, both in the source and in the build. */
const ENTRY = join(import.meta.dirname, `document-worker.${import.meta.filename.endsWith('.ts') ? 'ts' : 'cjs'}`);

/** Keeps the process alive only while it has work. */
class DocumentThread {
  readonly #worker = new Worker(ENTRY);
  readonly #waiting = new Map<number, PromiseWithResolvers<Uint8Array>>();
  #lastId = 0;
  hasEnded = false;

  constructor() {
    this.#worker
      .on('message', (reply: Reply) => this.#settle(reply))
      .on('error', (error: Error) => this.#end(error))
      .on('exit', (status) => this.#end(new Error(`The document thread ended with status ${status}`)))
      .unref();
  }

  draw(job: Omit<Job, 'id'>): Promise<Uint8Array> {
    const id = (this.#lastId += 1);
    this.#worker.postMessage({ ...job, id } satisfies Job);
    const pending = Promise.withResolvers<Uint8Array>();
    this.#waiting.set(id, pending);
    this.#worker.ref();
    return pending.promise;
  }

  #settle(reply: Reply): void {
    const pending = this.#waiting.get(reply.id);
    this.#waiting.delete(reply.id);
    if (this.#waiting.size === 0) this.#worker.unref();
    if ('pdf' in reply) pending?.resolve(reply.pdf);
    else pending?.reject('refusal' in reply ? new Refusal(reply.refusal.reason, reply.refusal) : reply.failure);
  }

  #end(failure: Error): void {
    this.hasEnded = true;
    for (const id of this.#waiting.keys()) this.#settle({ id, failure });
  }
}

let thread: DocumentThread | undefined;

/** One for the process, kept with its fonts. One that has died is replaced. */
function runningThread(): DocumentThread {
  if (!thread || thread.hasEnded) thread = new DocumentThread();
  return thread;
}

/** Loads the PDF code in the background, so that the first document need not wait for it. */
export function startDocumentThread(): void {
  runningThread();
}

/** They print no result of a solver, so they need not wait for one. */
const UNSOLVED: readonly Drawing['kind'][] = ['blank-checklists', 'blank-test-sheet', 'test-report', 'visit-report'];
const WITH_CROSS_CHECKS: readonly Drawing['kind'][] = ['review-report', 'worksheet-report', 'physics-report'];

/** Draws without holding up edits. Photos come from the store, whatever `readFile` the context has. */
export function drawInThread({ evidence }: Store): Draw {
  return async (project, drawing, context) => {
    const solutions = UNSOLVED.includes(drawing.kind)
      ? []
      : await solveProject(project, WITH_CROSS_CHECKS.includes(drawing.kind));
    const withoutReader = { ...context, readFile: undefined };
    return runningThread().draw({ project, solutions, drawing, context: withoutReader, evidencePath: evidence.folder });
  };
}
