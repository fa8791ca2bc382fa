import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.js';
import { packagedNode } from './runtime.js';
import { SetupError } from './setup-error.js';

/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/**
 * Whether a package of the lock file is absent or of another version. Optional ones may be for other systems.
 * @param {string} root
 */
export function lacksPackages(root) {
  /** @type {Record<string, { version: string, optional?: boolean }>} */
  const packages = readJson(join(root, 'package-lock.json')).packages;
  return Object.entries(packages).some(([folder, { version, optional }]) => {
    if (folder === '') return false;
    const manifest = join(root, folder, 'package.json');
    return existsSync(manifest) ? readJson(manifest).version !== version : !optional;
  });
}

/** @param {string[]} args */
function npm(args) {
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const options = { cwd: ROOT, stdio: ['ignore', process.stderr, process.stderr] };
  const command = ['npm', ...args].join(' ');
  // npm is a batch file on Windows, which only a shell can start.
  const { status } = spawnSync(`${command} --no-audit --no-fund --loglevel=error`, { ...options, shell: true });
  if (status !== 0)
    throw new SetupError(`“${command}” failed. The first run needs the npm registry; later ones do not.`);
}

/** Needs no compiler: the only install script that runs is the one that fetches Node. */
export function installMissing() {
  if (lacksPackages(ROOT)) {
    console.error('Installing packages…');
    // `ci` empties node_modules, where the Node that runs this script may be.
    const command = packagedNode() ? ['install', '--no-save'] : ['ci'];
    npm([...command, '--ignore-scripts', '--include=dev']);
  }
  if (!packagedNode()) npm(['rebuild', 'node', '--ignore-scripts=false']);
}
