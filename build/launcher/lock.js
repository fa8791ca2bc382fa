import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const RETRY_MS = 100;
/** After a restart, the holder's process id may belong to another program. */
const LONGEST_HOLD_MS = 15 * 60_000;

/** @param {unknown} error */
const codeOf = (error) => (error instanceof Error && 'code' in error ? error.code : undefined);

/** @param {string} file */
function isAbandoned(file) {
  let holder;
  try {
    if (Date.now() - statSync(file).mtimeMs > LONGEST_HOLD_MS) return true;
    holder = Number(readFileSync(file, 'utf8'));
    if (holder > 0) process.kill(holder, 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/** @param {string} file */
function take(file) {
  try {
    writeFileSync(file, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
    if (isAbandoned(file)) rmSync(file, { force: true });
    return false;
  }
}

/**
 * Lets one process at a time do some work. A lock whose holder has died is taken over.
 * @param {string} file
 * @param {() => Promise<void> | void} work
 */
export async function withLock(file, work) {
  mkdirSync(dirname(file), { recursive: true });
  while (!take(file)) await sleep(RETRY_MS);
  try {
    await work();
  } finally {
    rmSync(file, { force: true });
  }
}
