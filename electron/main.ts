import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, dialog, Menu, protocol, session, shell } from 'electron';
import { Refusal } from '../core/base/refusal.ts';
import { openStoreForWindow } from '../db/store.ts';
import { storeTexts } from '../db/texts.ts';
import { createApi } from './api/index.ts';
import { dataFolder } from './data-folder.ts';
import { createSite } from './serve/site.ts';
import { warmingDocuments } from './serve/warm-up.ts';
import { wordsOf } from './serve/words.ts';
import { filesHandedOver, readArguments } from './shell/arguments.ts';
import { askForFolder } from './shell/choose-folder.ts';
import { createDesktopHost } from './shell/desktop-host.ts';
import { EXPLAINED_FAILURE } from './shell/launch.ts';
import { lockDownContents, lockDownSession } from './shell/lock-down.ts';
import { menuTemplate } from './shell/menu.ts';
import { takeOpenedFile } from './shell/opened-file.ts';
import { APP_SCHEME, APP_URL, isOwnUrl } from './shell/policy.ts';
import { refusalText } from './shell/refusal-text.ts';
import { shellTexts } from './shell/texts.ts';
import { askWhereToSave, bringForward, createWindow } from './shell/window.ts';
import { APP_VERSION } from './version.ts';

const { data, files: waitingFiles } = readArguments(process.argv, process.cwd());
const dataDir = dataFolder(data);
const shellDir = join(dataDir, 'desktop');

/** Until there is a store, files wait. */
let openFiles = (paths: string[]) => void waitingFiles.push(...paths);

async function start(): Promise<void> {
  const store = openStoreForWindow(dataDir);
  app.once('will-quit', () => store.close());
  const host = createDesktopHost({
    askWhereToSave: (name) => askWhereToSave(window, name),
    askForFolder: (startAt) => askForFolder(window, startAt),
    openPath: (path) => shell.openPath(path),
    printFolder: join(shellDir, 'print'),
  });
  const api = createApi({ store, host, appVersion: APP_VERSION });
  const site = createSite(warmingDocuments(api.app));
  protocol.handle(APP_SCHEME, (request) => (isOwnUrl(request.url) ? site.fetch(request) : Response.error()));

  const window = createWindow();
  const menu = menuTemplate(process.platform, {
    send: (command) => api.emit({ type: 'menu', command }),
    editText: (command) => window.webContents[command](),
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(menu));
  let opening = Promise.resolve();
  openFiles = (paths) => {
    // One after another, so that the last one asked for is the one shown.
    for (const path of paths) opening = opening.then(async () => api.emit(await takeOpenedFile(store, path)));
    bringForward(window);
  };
  openFiles(waitingFiles);
  await window.loadURL(APP_URL).catch((error: unknown) => {
    // Closing the window while it loads is no failure.
    if (!window.isDestroyed()) throw error;
  });
}

/** The lock follows `userData`, which makes it one instance for each data folder. */
function lockDataFolder(): boolean {
  try {
    mkdirSync(shellDir, { recursive: true });
  } catch {
    throw new Refusal(storeTexts.say('unavailable', { folder: dataDir }));
  }
  app.setPath('userData', shellDir);
  return app.requestSingleInstanceLock({ files: waitingFiles });
}

async function explainAndExit(error: unknown): Promise<void> {
  // On Linux, a box shown any earlier goes to standard error.
  await app.whenReady();
  dialog.showErrorBox(wordsOf(shellTexts).text('cannotStart'), refusalText(error));
  app.exit(EXPLAINED_FAILURE);
}

/** All that comes before the first `await` must happen before Electron is ready. */
async function main(): Promise<void> {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, stream: true };
  protocol.registerSchemesAsPrivileged([{ scheme: APP_SCHEME, privileges }]);
  // Turning the spell checker off does not stop it downloading dictionaries.
  app.on('session-created', (created) => created.setSpellCheckerLanguages([]));
  app.on('web-contents-created', (_event, contents) => lockDownContents(contents));
  app.on('window-all-closed', () => app.quit());
  app.on('second-instance', (_event, _argv, _folder, handedOver) => openFiles(filesHandedOver(handedOver)));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openFiles([path]);
  });

  if (!lockDataFolder()) {
    app.quit();
    return;
  }
  await app.whenReady();
  lockDownSession(session.defaultSession);
  await start();
}

// Not awaited: Electron is ready only once this module has finished.
main().catch(explainAndExit);
