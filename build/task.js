// The npm scripts that must work alone on a fresh clone: `node build/task.js TASK [ARGUMENTS]`.
import { join } from 'node:path';
import { LAUNCHER, ROOT } from './launcher/paths.js';
import { prepare } from './launcher/prepare.js';
import { runOnRecentNode } from './launcher/runtime.js';
import { reportSetupError, SetupError } from './launcher/setup-error.js';

const VITEST = [join(ROOT, 'node_modules', 'vitest', 'vitest.mjs'), 'run'];

/**
 * @param {string | undefined} task
 * @param {string[]} args
 */
async function run(task, args) {
  await prepare(task === 'build' ? args : []);
  switch (task) {
    case 'build':
      return 0;
    case 'start':
      // npm moves to the root, but paths were typed somewhere else.
      return runOnRecentNode([LAUNCHER, ...args], { cwd: process.env.INIT_CWD, stdio: [0, 1, 2, 'ipc'] });
    case 'test':
      return runOnRecentNode([...VITEST, ...args], { cwd: ROOT });
    case 'packaging':
      return runOnRecentNode([...VITEST, '--config', 'test/packaging/vitest.config.ts', ...args], { cwd: ROOT });
    case 'samples':
      return runOnRecentNode([...VITEST, '--config', 'test/samples/vitest.config.ts', ...args], { cwd: ROOT });
    case 'faults':
      return runOnRecentNode([join(ROOT, 'test', 'faults', 'run.ts'), ...args], { cwd: ROOT });
    case 'dist':
      return runOnRecentNode([join(ROOT, 'build', 'desktop', 'dist.ts'), ...args], { cwd: ROOT });
    case 'bench':
      return runOnRecentNode([join(ROOT, 'test', 'bench', 'run.ts'), ...args], { cwd: ROOT });
    default:
      throw new SetupError('The tasks are build, start, test, packaging, samples, faults, dist and bench.');
  }
}

try {
  process.exitCode = await run(process.argv[2], process.argv.slice(3));
} catch (error) {
  reportSetupError(error);
}
