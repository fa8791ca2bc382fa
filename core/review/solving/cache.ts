import type { Job, Solution } from './job.ts';

// A key is a hash of all that a solution depends on, so one cache serves every project and nothing in it goes stale.

/** Beyond this, solutions that are no longer wanted are dropped, the longest unused first. */
const BUDGET_BYTES = 256e6;

const entries = new Map<string, { solution: Solution; bytes: number }>();
let onLookUp: (() => void) | undefined;

function bytesOf(data: unknown): number {
  if (ArrayBuffer.isView(data)) return data.byteLength;
  if (data === null || typeof data !== 'object') return 8;
  return Object.values(data).reduce<number>((sum, part) => sum + bytesOf(part), 16);
}

/** Never waits: a job that has not been solved gives nothing. */
export function lookUp<Output>({ key }: Job<Output>): Solution<Output> | undefined {
  onLookUp?.();
  return entries.get(key)?.solution as Solution<Output> | undefined;
}

export function keep({ key }: Job, solution: Solution): void {
  entries.set(key, { solution, bytes: bytesOf(solution) });
}

/** Never drops a solution that is wanted. */
export function makeRoom(wanted: readonly Job[], budgetBytes = BUDGET_BYTES): void {
  const keys = new Set(wanted.map(({ key }) => key));
  for (const key of keys) {
    const entry = entries.get(key);
    if (entry && entries.delete(key)) entries.set(key, entry);
  }
  let bytes = [...entries.values()].reduce((sum, entry) => sum + entry.bytes, 0);
  for (const [key, entry] of entries) {
    if (bytes <= budgetBytes || keys.has(key)) break;
    entries.delete(key);
    bytes -= entry.bytes;
  }
}

/** Those of the wanted jobs that are still to be solved. Makes room for them. */
export function unsolvedOf(wanted: readonly Job[]): Job[] {
  makeRoom(wanted);
  return wanted.filter(({ key }) => !entries.has(key));
}

export function forgetSolutions(): void {
  entries.clear();
}

/** Lets the window track who reads the cache, so that whatever did is worked out again when a solution arrives. */
export function observeLookUps(observer: (() => void) | undefined): void {
  onLookUp = observer;
}
