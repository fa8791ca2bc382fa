import { spawn } from 'node:child_process';
import type { Message } from '../../core/base/messages.ts';
import { shellTexts } from './texts.ts';

export interface Machine {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
  isRoot: boolean;
}

/** The shell's exit status once it has told the user why it cannot start. */
export const EXPLAINED_FAILURE = 2;
/** An exit later than this is not a failure to start. */
const START_MS = 20_000;

export function hasDisplay({ platform, env }: Machine): boolean {
  if (platform === 'win32' || platform === 'darwin') return !env.SSH_CONNECTION;
  return Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

/** Why Electron is not worth trying, or downloading, on this machine. */
export function obstacleToElectron(machine: Machine): Message | undefined {
  if (!hasDisplay(machine)) return shellTexts.say('noDisplay');
  return machine.platform === 'linux' && machine.isRoot ? shellTexts.say('asRoot') : undefined;
}

export function browserCommand(platform: NodeJS.Platform, url: string): [string, string[]] {
  if (platform === 'win32') return ['rundll32', ['url.dll,FileProtocolHandler', url]];
  return [platform === 'darwin' ? 'open' : 'xdg-open', [url]];
}

interface ElectronRun {
  binary: string;
  appFolder: string;
  dataDir: string;
  machine: Machine;
  stop: AbortSignal;
}

/** Runs Electron to its end. Gives its exit status, or why it did not start. */
export function runElectron({ binary, appFolder, dataDir, machine, stop }: ElectronRun): Promise<number | Message> {
  const env = { ...machine.env, PLUMBLINE_DATA: dataDir, ELECTRON_RUN_AS_NODE: undefined };
  const startedAt = performance.now();
  const child = spawn(binary, [appFolder], { stdio: ['ignore', 'inherit', 'inherit'], env });
  stop.addEventListener('abort', () => child.kill());
  const failure = (cause: string) =>
    shellTexts.say(machine.platform === 'linux' ? 'failedAtStartOnLinux' : 'failedAtStart', { cause });

  return new Promise((resolve) => {
    child.once('error', (error) => resolve(failure(error.message)));
    child.once('exit', (status, signal) => {
      if (stop.aborted) resolve(0);
      else if (status === 0 || status === EXPLAINED_FAILURE) resolve(status);
      else resolve(performance.now() - startedAt < START_MS ? failure(signal ?? String(status)) : (status ?? 1));
    });
  });
}
