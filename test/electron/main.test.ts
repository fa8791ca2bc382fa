// The shell's wiring, with a stand-in for Electron and the real store and API. It does not show that Electron agrees.
import { EventEmitter } from 'node:events';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../support/temporary-folder.ts';

let electron;

function standIn(hasLock) {
  const ready = Promise.withResolvers();
  const settled = Promise.withResolvers();
  const calls = (...names) => Object.fromEntries(names.map((name) => [name, vi.fn()]));
  const app = Object.assign(new EventEmitter(), calls('setPath', 'getPath'), {
    whenReady: () => ready.promise,
    requestSingleInstanceLock: vi.fn(() => hasLock),
    quit: vi.fn(settled.resolve),
    exit: vi.fn(settled.resolve),
  });
  const contents = Object.assign(new EventEmitter(), calls('setWindowOpenHandler'));
  const window = { ...calls('once', 'isMinimized', 'focus'), loadURL: vi.fn(async () => settled.resolve()) };
  const defaultSession = calls('setPermissionCheckHandler', 'setPermissionRequestHandler');
  return {
    app,
    BrowserWindow: vi.fn(function () {
      app.emit('web-contents-created', {}, contents);
      return window;
    }),
    dialog: calls('showErrorBox', 'showSaveDialog'),
    Menu: calls('buildFromTemplate', 'setApplicationMenu'),
    protocol: calls('registerSchemesAsPrivileged', 'handle'),
    session: { defaultSession: { ...defaultSession, webRequest: calls('onBeforeRequest') } },
    shell: {},
    contents,
    window,
    becomeReady: () => (ready.resolve(), settled.promise),
  };
}

async function load({ dataDir = temporaryFolder(), hasLock = true } = {}) {
  electron = standIn(hasLock);
  vi.resetModules();
  vi.doMock('electron', () => electron);
  vi.stubEnv('PLUMBLINE_DATA', dataDir);
  await import('../../electron/main.ts');
  return dataDir;
}

const ask = (path, init?) => electron.protocol.handle.mock.lastCall[1](new Request(`app://plumbline${path}`, init));

async function listenToEvents() {
  const reader = (await ask('/api/events')).body.getReader();
  return async () => JSON.parse(new TextDecoder().decode((await reader.read()).value));
}

afterEach(() => {
  electron.app.emit('will-quit');
  vi.unstubAllEnvs();
});

test('the scheme and the lock come before ready; the handler and a sandboxed window after', async () => {
  const dataDir = await load();
  const { app, protocol, BrowserWindow, window } = electron;
  expect(protocol.registerSchemesAsPrivileged).toHaveBeenCalledExactlyOnceWith([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
  expect(app.setPath).toHaveBeenCalledWith('userData', join(dataDir, 'desktop'));
  expect(app.setPath).toHaveBeenCalledBefore(app.requestSingleInstanceLock);
  expect(protocol.handle).not.toHaveBeenCalled();

  await electron.becomeReady();
  expect(protocol.handle).toHaveBeenCalledBefore(BrowserWindow);
  expect(BrowserWindow.mock.lastCall[0].webPreferences).toMatchObject({ sandbox: true, contextIsolation: true });
  expect(window.loadURL).toHaveBeenCalledWith('app://plumbline/');
  expect((await ask('/api/settings')).status).toBe(200);
  expect((await ask('.test/api/settings')).type).toBe('error');
});

test('the policy is attached to the session and the window', async () => {
  await load();
  await electron.becomeReady();
  const { contents, session } = electron;
  const { webRequest, setPermissionCheckHandler, setPermissionRequestHandler } = session.defaultSession;
  const answer = vi.fn();
  webRequest.onBeforeRequest.mock.lastCall[0]({ url: 'https://other.test/' }, answer);
  setPermissionRequestHandler.mock.lastCall[0](contents, 'geolocation', answer, { requestingUrl: 'app://plumbline/' });
  answer(setPermissionCheckHandler.mock.lastCall[0](contents, 'clipboard-sanitized-write', 'app://plumbline/', {}));
  answer(contents.setWindowOpenHandler.mock.lastCall[0]());
  contents.emit('will-frame-navigate', { url: 'file:///a.pdf', preventDefault: () => answer('stayed') });
  expect(answer.mock.calls.flat()).toEqual([{ cancel: true }, false, true, { action: 'deny' }, 'stayed']);
});

test.each([
  ['video', 'app://plumbline/', true],
  ['audio', 'app://plumbline/', false],
  ['video audio', 'app://plumbline/', false],
  ['', 'app://plumbline/', false],
  ['video', 'app://other/', false],
])('media "%s" for %s: %s', async (types, requestingUrl, isAllowed) => {
  await load();
  await electron.becomeReady();
  const { setPermissionCheckHandler, setPermissionRequestHandler } = electron.session.defaultSession;
  const mediaTypes = types.split(' ').filter(Boolean);
  const answer = vi.fn();
  setPermissionRequestHandler.mock.lastCall[0]({}, 'media', answer, { requestingUrl, mediaTypes });
  answer(setPermissionCheckHandler.mock.lastCall[0]({}, 'media', requestingUrl, { mediaType: mediaTypes.at(-1) }));
  expect(answer.mock.calls.flat()).toEqual([isAllowed, isAllowed]);
});

test('a file saved through the dialog opens on another store, even when it arrives before ready', async () => {
  const file = join(temporaryFolder(), 'Haus.plumbline');
  await load();
  await electron.becomeReady();
  electron.app.getPath.mockReturnValue('documents');
  electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: file });
  const post = { method: 'POST', body: '{}', headers: { 'Content-Type': 'application/json' } };
  const [projectId] = (await (await ask('/api/samples', post)).json()).projectIds;
  expect(await (await ask(`/api/projects/${projectId}/file`, post)).json()).toEqual({ kind: 'done' });
  electron.app.emit('will-quit');

  await load();
  electron.app.emit('open-file', { preventDefault: vi.fn() }, file);
  await electron.becomeReady();
  expect(await (await listenToEvents())()).toMatchObject({ type: 'file-opened', projectId });
});

test('bad files from a second instance, and menu commands, reach the window as events', async () => {
  const files = ['notes.plumbline', 'gone.plumbline'].map((name) => join(temporaryFolder(), name));
  writeFileSync(files[0], 'notes');
  await load();
  await electron.becomeReady();
  const next = await listenToEvents();
  electron.app.emit('second-instance', {}, [], '/', { files });
  expect(await next()).toEqual({ type: 'file-refused', message: expect.stringContaining('notes.plumbline') });
  expect(await next()).toEqual({ type: 'file-refused', message: expect.stringContaining('gone.plumbline') });
  electron.Menu.buildFromTemplate.mock.lastCall[0].find((menu) => menu.submenu).submenu[0].click();
  expect(await next()).toEqual({ type: 'menu', command: 'new-project' });
});

test('a second instance leaves without opening the store', async () => {
  const dataDir = await load({ hasLock: false });
  await electron.becomeReady();
  expect(electron.app.quit).toHaveBeenCalled();
  expect(existsSync(join(dataDir, 'plumbline.sqlite'))).toBe(false);
});

test('a data folder that is a file shows an error box', async () => {
  const file = join(temporaryFolder(), 'file');
  writeFileSync(file, '');
  await load({ dataDir: file });
  await electron.becomeReady();
  const words = expect.stringContaining('cannot keep its data');
  expect(electron.dialog.showErrorBox).toHaveBeenCalledWith('Plumbline cannot start', words);
  expect(electron.app.exit).toHaveBeenCalledWith(2);
  expect(electron.BrowserWindow).not.toHaveBeenCalled();
});

test('a damaged store opens the window on the offer of a backup', async () => {
  const dataDir = temporaryFolder();
  writeFileSync(join(dataDir, 'plumbline.sqlite'), 'not a store '.repeat(100));
  await load({ dataDir });
  await electron.becomeReady();
  expect((await (await ask('/api/backups/status')).json()).damagedFolder).toContain(join(dataDir, 'damaged'));
});

test('a backup goes where the dialog says, whatever path the window sends', async () => {
  await load();
  await electron.becomeReady();
  const [chosen, sent] = [temporaryFolder(), temporaryFolder()];
  electron.dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] });
  const headers = { 'Content-Type': 'application/json' };
  await ask('/api/backups/folder', { method: 'POST', headers, body: JSON.stringify({ path: sent }) });
  expect([chosen, sent].map((folder) => existsSync(join(folder, 'Plumbline backup')))).toEqual([true, false]);
});
