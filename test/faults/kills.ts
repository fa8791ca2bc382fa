import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import fc from 'fast-check';
import { signIn, startServer } from '../support/server.ts';
import { temporaryFolder } from '../support/temporary-folder.ts';
import { audit, storeFile } from './audit.ts';
import { Declined, OPERATIONS, workload, type Operation } from './workload.ts';

export interface Kill {
  operation: Operation;
  /** The operation had been sent, and was never answered. */
  wasUnanswered: boolean;
  /** The process held SQLite's write lock as it died. */
  wasWriting: boolean;
  faults: string[];
}

const LONGEST_WAIT_MS = 60_000;
/** About as long as a transaction lasts. */
const AIM_SPREAD_MS = 2;

const pause = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** The process is frozen before it is killed, to see where it stands. Windows cannot do that. */
function signal(pid: number, name: 'SIGSTOP' | 'SIGCONT') {
  if (process.platform === 'win32') return;
  process.kill(pid, name);
  pause(1);
}

function holdsWriteLock(probe: Database.Database): boolean {
  try {
    probe.exec('BEGIN IMMEDIATE; ROLLBACK');
    return false;
  } catch (error) {
    if (error.code?.startsWith('SQLITE_BUSY')) return true;
    throw error;
  }
}

/** Repeats an operation until the process is killed: at a seeded time, or if aimed, just after a transaction begins. */
async function killDuring(server, dataDir: string, work, { operation, isAimed, fraction, lastsMs }) {
  const state = { isKilled: false, failure: undefined, unanswered: undefined };
  const working = (async () => {
    while (!state.isKilled) await work[operation]();
  })().catch((error) => {
    if (error instanceof Declined || !state.isKilled) state.failure = error;
    else state.unanswered = true;
  });
  const probe = new Database(storeFile(dataDir), { timeout: 0 });
  let wasWriting;
  try {
    if (!isAimed) await sleep(fraction * lastsMs);
    const deadline = performance.now() + LONGEST_WAIT_MS;
    for (let intoMs = fraction * AIM_SPREAD_MS; !state.failure;) {
      if (performance.now() > deadline) throw new Error(`No ${operation} came under way`);
      if (work.waitingFor() === operation && (!isAimed || holdsWriteLock(probe))) {
        if (isAimed) pause(intoMs);
        signal(server.pid, 'SIGSTOP');
        wasWriting = holdsWriteLock(probe);
        if (wasWriting || !isAimed) break;
        // That transaction was over already, so aim earlier in the next.
        signal(server.pid, 'SIGCONT');
        intoMs /= 2;
      }
      await (operation === 'issue' ? sleep(1) : nextTurn());
    }
  } finally {
    // Before the kill, so that whoever opens the store next has to recover it.
    probe.close();
    state.isKilled = true;
    await server.kill();
    await working;
  }
  if (state.failure) throw state.failure;
  return { wasWriting, wasUnanswered: state.unanswered === true };
}

/** Kills the built app `count` times over one store, and audits the store after each. */
export async function runKills(count: number, seed: number, onKill?: (kill: Kill) => void) {
  const dataDir = temporaryFolder();
  const work = workload();
  async function start() {
    const server = await startServer({ dataDir });
    work.connect(await signIn(server.url));
    return server;
  }

  const durationsMs = {};
  const first = await start();
  try {
    await work.setUp();
    for (const operation of OPERATIONS) {
      const startedMs = performance.now();
      await work[operation]();
      durationsMs[operation] = performance.now() - startedMs;
    }
  } finally {
    await first.stop();
  }

  const kills: Kill[] = [];
  const thousandths = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: count });
  for (const [index, thousandth] of thousandths.entries()) {
    const operation = OPERATIONS[index % OPERATIONS.length];
    const isAimed = Math.floor(index / OPERATIONS.length) % 2 === 0;
    const lastsMs = 100 + 1.5 * durationsMs[operation];
    const plan = { operation, isAimed, fraction: thousandth / 1000, lastsMs };
    const landing = await killDuring(await start(), dataDir, work, plan);
    kills.push({ operation, ...landing, faults: await audit(dataDir, work.ledger) });
    onKill?.(kills.at(-1));
  }
  return { kills, dataDir, ledger: work.ledger };
}
