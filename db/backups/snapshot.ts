import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker, type MessagePort } from 'node:worker_threads';
import type Database from 'better-sqlite3';

interface Task {
  /** The store to copy to `file` first, if any. */
  source?: string;
  file: string;
}

/** Runs in a thread from its own source text, so it can use nothing from around it. */
async function copyAndCheck(Driver: typeof Database, { source, file }: Task, port: MessagePort): Promise<void> {
  const opened: Database.Database[] = [];
  let outcome: string;
  try {
    if (source !== undefined) {
      const store = new Driver(source, { readonly: true, timeout: 10_000 });
      opened.push(store);
      // All pages in one step: between steps, each edit would start the copy again.
      await store.backup(file, { progress: () => 2 ** 31 });
    }
    const copy = new Driver(file, { fileMustExist: true });
    opened.push(copy);
    // A backup is one file, which can be read from a disk that takes no writing.
    copy.pragma('journal_mode = DELETE');
    const isWhole = copy.pragma('integrity_check(1)', { simple: true }) === 'ok';
    outcome = isWhole && copy.pragma('user_version', { simple: true }) !== 0 ? 'ok' : 'SQLITE_CORRUPT';
  } catch (error) {
    outcome = (error as NodeJS.ErrnoException).code ?? String(error);
  }
  for (const db of opened) db.close();
  port.postMessage(outcome);
}

const THREAD = `
  const { workerData, parentPort } = require('node:worker_threads');
  (${String(copyAndCheck)})(require(workerData.driver), workerData, parentPort);`;

export const isDamageCode = (code: string) => /^SQLITE_(NOTADB|CORRUPT)/.test(code);

async function runInThread(task: Task): Promise<boolean> {
  const driver = createRequire(import.meta.url).resolve('better-sqlite3');
  const worker = new Worker(THREAD, { eval: true, workerData: { ...task, driver } });
  const [code] = (await once(worker, 'message')) as [string];
  if (code === 'ok' || isDamageCode(code)) return code === 'ok';
  throw Object.assign(new Error(code), { code });
}

/** Copies a store that is in use, without holding up edits. False if the copy fails SQLite's full check. */
export const snapshot = (source: string, file: string) => runInThread({ source, file });

/** SQLite's full check, on a file that is ours to change. */
export const isWhole = (file: string) => runInThread({ file });
