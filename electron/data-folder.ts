import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

function usualFolder(): string {
  const { APPDATA, XDG_DATA_HOME } = process.env;
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Plumbline');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Plumbline');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'plumbline');
}

/** Where the store lives: `--data`, else `PLUMBLINE_DATA`, else the system's usual place. Nothing is created. */
export function dataFolder(option?: string): string {
  return resolve(option || process.env.PLUMBLINE_DATA || usualFolder());
}
