import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const DIST = join(ROOT, 'dist');
export const LAUNCHER = join(ROOT, 'build', 'plumbline.js');
export const CLI_BUNDLE = join(DIST, 'main', 'cli.js');

/** A clone can install and build. The npm package comes built, and without its sources. */
export const isClone = () => existsSync(join(ROOT, 'build', 'bundle.ts'));
