import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../build/launcher/paths.js';
import { findChromium, HOW_TO_GET_CHROMIUM } from './chromium.ts';

const DEADLINE_MS = 10 * 60_000;

function run(command: string, ...args: string[]): boolean {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: ['ignore', 'inherit', 'inherit'], env, timeout: DEADLINE_MS }).status === 0;
}

/** Runs before the browser tests: the system's package where we may install it, else Playwright's own build. */
export default function installChromium(): void {
  if (findChromium()) return;
  console.error('Installing Chromium for the browser tests…');
  if (process.getuid?.() === 0 && run('apt-get', 'update', '-qq')) {
    run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', 'chromium');
  }
  if (findChromium()) return;
  run(process.execPath, join(ROOT, 'node_modules', 'playwright-core', 'cli.js'), 'install', '--no-shell', 'chromium');
  if (!findChromium()) throw new Error(HOW_TO_GET_CHROMIUM);
}
