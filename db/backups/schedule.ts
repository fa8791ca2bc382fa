import type { Backups } from './backups.ts';

/** Late enough not to compete with the first screen. */
const FIRST_MS = 5000;
const PERIOD_MS = 10 * 60_000;

/** Makes automatic backups until the function that it returns is called. */
export function keepBackingUp(backups: Backups): () => void {
  let isStopped = false;
  let timer = setTimeout(run, FIRST_MS).unref();

  function run(): void {
    void backups
      .backUpIfChanged()
      // The failure is on record, and the window shows it.
      .catch(() => undefined)
      .then(() => {
        if (!isStopped) timer = setTimeout(run, PERIOD_MS).unref();
      });
  }

  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
