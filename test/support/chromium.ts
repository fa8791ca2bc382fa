import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

export const HOW_TO_GET_CHROMIUM = `The browser tests need Chromium, Chrome or Edge. Install one of them:
  Debian     sudo apt-get install chromium
  elsewhere  npx playwright-core install chromium
or set CHROMIUM_PATH to the browser’s executable.`;

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge'];
const WINDOWS_APPS = [
  'Chromium/Application/chrome.exe',
  'Google/Chrome/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

function usualPlaces(): string[] {
  const { PATH = '', LOCALAPPDATA, PROGRAMFILES, 'PROGRAMFILES(X86)': programFiles32 } = process.env;
  if (process.platform === 'darwin') return MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`);
  const [names, folders] =
    process.platform === 'win32'
      ? [WINDOWS_APPS, [LOCALAPPDATA, PROGRAMFILES, programFiles32]]
      : [COMMANDS, PATH.split(delimiter)];
  return names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));
}

export function findChromium(): string | undefined {
  const { CHROMIUM_PATH } = process.env;
  if (CHROMIUM_PATH && !existsSync(CHROMIUM_PATH)) throw new Error(`CHROMIUM_PATH names no file: ${CHROMIUM_PATH}`);
  return CHROMIUM_PATH || [...usualPlaces(), chromium.executablePath()].find((file) => existsSync(file));
}

/** A headless browser that can resolve no name but loopback. Its cameras, if any, show a test pattern. */
export function launchChromium({ cameras = 0 } = {}) {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(HOW_TO_GET_CHROMIUM);
  return chromium.launch({
    executablePath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--disable-gpu',
      `--use-fake-device-for-media-stream=device-count=${cameras}`,
      '--no-first-run',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
    // Chromium names a download "download" when the locale cannot spell it.
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
}
