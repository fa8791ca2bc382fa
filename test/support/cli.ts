import { spawnSync } from 'node:child_process';
import { LAUNCHER } from '../../build/launcher/paths.js';
import { temporaryFolder } from './temporary-folder.ts';

interface CliOptions {
  input?: string | Uint8Array;
  env?: NodeJS.ProcessEnv;
  cwd?: string;
}

/** Runs the built `plumbline` to its end. Without `--data` it gets an empty store, never the user's own. */
export function runCli(args: string[], { input = '', env, cwd }: CliOptions = {}) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [LAUNCHER, ...args], {
    input,
    cwd,
    env: { ...process.env, PLUMBLINE_DATA: temporaryFolder(), ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 60_000,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}
