import { join } from 'node:path';
import { installMissing } from './install.js';
import { withLock } from './lock.js';
import { DIST, ROOT } from './paths.js';
import { runOnRecentNode } from './runtime.js';
import { SetupError } from './setup-error.js';

/**
 * Installs what is missing and builds what is stale. It writes nothing to standard output.
 * @param {string[]} [bundleArgs]
 */
export function prepare(bundleArgs = []) {
  return withLock(join(DIST, '.lock'), async () => {
    installMissing();
    const status = await runOnRecentNode([join(ROOT, 'build', 'bundle.ts'), ...bundleArgs], {
      cwd: ROOT,
      stdio: ['ignore', process.stderr, process.stderr],
    });
    if (status !== 0) throw new SetupError('The build failed.');
  });
}
