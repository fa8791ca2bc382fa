import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { join } from 'node:path';
import { SetupError } from './setup-error.js';

/** better-sqlite3 13 crashes on Node 20, and the build scripts are TypeScript. */
const OLDEST_NODE = 24;
const PASSED_SIGNALS = /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP']);

export const isNodeRecent = () => Number.parseInt(process.versions.node, 10) >= OLDEST_NODE;

/** The binary of the npm package `node`, once its install script has run. */
export function packagedNode() {
  const folders = createRequire(import.meta.url).resolve.paths('node') ?? [];
  const binary = process.platform === 'win32' ? 'node.exe' : 'node';
  return folders.map((folder) => join(folder, 'node', 'bin', binary)).find((file) => existsSync(file));
}

function recentNode() {
  const node = isNodeRecent() ? process.execPath : packagedNode();
  if (node) return node;
  throw new SetupError(
    `Plumbline needs Node ${OLDEST_NODE}, and its own copy is not installed. ` +
      `Run “npm rebuild node” where you installed Plumbline, or install Node ${OLDEST_NODE}.`,
  );
}

/**
 * Runs a script on a recent Node as if it were this process: the same streams and signals.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<number>} its exit status, as a shell would give it
 */
export function runOnRecentNode(args, options = {}) {
  const child = spawn(recentNode(), args, { stdio: 'inherit', ...options });
  /** @param {NodeJS.Signals} signal */
  const pass = (signal) => child.kill(signal);
  for (const signal of PASSED_SIGNALS) process.on(signal, pass);
  return new Promise((resolve, reject) => {
    child.once('error', reject);
    child.once('exit', (status, signal) => {
      for (const passed of PASSED_SIGNALS) process.off(passed, pass);
      resolve(signal ? 128 + constants.signals[signal] : (status ?? 1));
    });
  });
}

/** SIGKILL cannot be passed on, but it closes the channel to the parent. */
export function stopWithParent() {
  if (!process.send) return;
  const stop = () => process.kill(process.pid, 'SIGTERM');
  if (!process.connected) stop();
  process.once('disconnect', stop);
  process.channel?.unref();
}
