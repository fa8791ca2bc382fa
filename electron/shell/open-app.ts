import { spawn } from 'node:child_process';
import { join } from 'node:path';
import type { Message } from '../../core/base/messages.ts';
import { stopSignal } from '../serve/stop-signal.ts';
import { wordsOf } from '../serve/words.ts';
import { downloadElectron, electronPackage, findElectron } from './electron-binary.ts';
import { browserCommand, hasDisplay, obstacleToElectron, runElectron, type Machine } from './launch.ts';
import { shellTexts } from './texts.ts';

/** Every module of the build is in dist/main. */
const APP_FOLDER = join(import.meta.dirname, '..', '..');
const words = wordsOf(shellTexts);

async function openWindow(dataDir: string, machine: Machine): Promise<number | Message> {
  let binary = findElectron(electronPackage());
  if (!binary) {
    console.error(words.text('downloading'));
    binary = await downloadElectron(electronPackage());
  }
  if (!binary) return shellTexts.say('noBinary');
  return runElectron({ binary, appFolder: APP_FOLDER, dataDir, machine, stop: stopSignal() });
}

function openBrowser(machine: Machine, url: string): void {
  if (!hasDisplay(machine)) return;
  const opener = spawn(...browserCommand(machine.platform, url), { stdio: 'ignore', detached: true });
  // Without a browser, the printed address is all that we can offer.
  opener.on('error', () => undefined).unref();
}

/** Opens the desktop window, or says why it cannot and serves the app to the browser. */
export async function openApp(dataDir: string): Promise<void> {
  const machine = { platform: process.platform, env: process.env, isRoot: process.getuid?.() === 0 };
  const outcome = obstacleToElectron(machine) ?? (await openWindow(dataDir, machine));
  if (typeof outcome === 'number') {
    process.exitCode = outcome;
    return;
  }
  console.error(words.text('fallback', { reason: outcome }));
  const { serve } = await import('../serve/index.ts');
  await serve({ dataDir, onListening: (url) => openBrowser(machine, url) });
}
