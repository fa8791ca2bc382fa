import { extname, join } from 'node:path';
import { app, BrowserWindow, dialog, screen } from 'electron';
import { wordsOf } from '../serve/words.ts';
import { fitToScreens, readPlacement, SMALLEST_WINDOW, USUAL_WINDOW, writePlacement } from './placement.ts';
import { APP_URL } from './policy.ts';
import { shellTexts } from './texts.ts';

/** Puts the window where it was last closed, and remembers the next time. */
function keepPlacement(window: BrowserWindow): void {
  const file = join(app.getPath('userData'), 'window.json');
  const saved = readPlacement(file);
  const screens = screen.getAllDisplays().map((display) => display.workArea);
  window.setBounds(fitToScreens(saved?.bounds, screen.getPrimaryDisplay().workArea, screens));
  if (saved?.isMaximised) window.maximize();
  window.on('close', () =>
    writePlacement(file, { bounds: window.getNormalBounds(), isMaximised: window.isMaximized() }),
  );
}

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    ...USUAL_WINDOW,
    minWidth: SMALLEST_WINDOW.width,
    minHeight: SMALLEST_WINDOW.height,
    show: false,
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  window.once('ready-to-show', () => {
    keepPlacement(window);
    window.show();
  });
  return window;
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.focus();
}

export async function askWhereToSave(window: BrowserWindow, name: string): Promise<string | undefined> {
  const ending = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(app.getPath('documents'), name),
    filters: [{ name: ending.toUpperCase(), extensions: [ending] }],
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  return canceled ? undefined : filePath;
}

/** A page may open a file picker only on a click or key of its own, which a menu item is not. */
export async function askWhatToOpen(): Promise<void> {
  const [window] = BrowserWindow.getAllWindows();
  if (!window) return;
  const { filePaths } = await dialog.showOpenDialog(window, {
    filters: [{ name: wordsOf(shellTexts).text('projectFiles'), extensions: ['plumbline'] }],
    properties: ['openFile', 'multiSelections'],
  });
  // They go the way of a file that the system hands over.
  for (const path of filePaths) app.emit('open-file', new Event('open-file'), path);
}

/** Only the hash changes, so the page stays as it is, with any edit that is on its way. */
export function showAbout(): void {
  BrowserWindow.getAllWindows()[0]?.loadURL(`${APP_URL}#/about`).catch(console.error);
}
