import type { Prepared } from './prepare.ts';

/** A decoder that a damaged file sends into a loop must not hold up the rest. */
const PATIENCE_MS = 120_000;

/** Prepares pictures, one at a time, in a worker that lives until `close`. */
export class Darkroom {
  #worker: Worker | undefined;

  /** Takes the bytes over. */
  prepare(bytes: ArrayBuffer): Promise<Prepared> {
    const worker = (this.#worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
    return new Promise((resolve) => {
      const giveUp = () => {
        this.close();
        finish({});
      };
      const timer = setTimeout(giveUp, PATIENCE_MS);
      function finish(prepared: Prepared): void {
        clearTimeout(timer);
        resolve(prepared);
      }
      worker.onmessage = ({ data }: MessageEvent<Prepared>) => finish(data);
      worker.onerror = giveUp;
      worker.postMessage(bytes, [bytes]);
    });
  }

  close(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
