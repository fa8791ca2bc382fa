import { spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const DOWNLOAD_DEADLINE_MS = 3 * 60_000;

/** Under Node, importing the package itself would start a download with no time limit. */
export function electronPackage(): string {
  return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
}

export function findElectron(packageFolder: string): string | undefined {
  const pathFile = join(packageFolder, 'path.txt');
  if (!existsSync(pathFile)) return undefined;
  const binary = join(packageFolder, 'dist', readFileSync(pathFile, 'utf8').trim());
  return existsSync(binary) ? binary : undefined;
}

/** Runs the package's own installer, and gives up at the deadline. */
export async function downloadElectron(packageFolder: string, deadlineMs = DOWNLOAD_DEADLINE_MS) {
  const installer = spawn(process.execPath, [join(packageFolder, 'install.js')], {
    stdio: 'ignore',
    timeout: deadlineMs,
  });
  await new Promise((resolve) => installer.once('exit', resolve).once('error', resolve));
  return findElectron(packageFolder);
}
