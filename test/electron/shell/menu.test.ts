import { describe, expect, test, vi } from 'vitest';
import { menuTemplate } from '../../../electron/shell/menu.ts';

const { window, ...electron } = vi.hoisted(() => ({
  window: { loadURL: vi.fn(async () => undefined) },
  app: { emit: vi.fn() },
  dialog: { showOpenDialog: vi.fn(async () => ({ filePaths: [] })) },
}));
vi.mock('electron', () => ({ ...electron, BrowserWindow: { getAllWindows: () => [window] } }));

describe.each(['linux', 'win32', 'darwin'])('the menu on %s', (platform) => {
  function build() {
    const actions = { send: vi.fn(), editText: vi.fn() };
    return { ...actions, items: menuTemplate(platform, actions).flatMap((menu) => menu.submenu ?? []) };
  }

  test('sends every command', () => {
    const { items, send } = build();
    for (const item of items) item.click?.(item, undefined, {});
    expect(send.mock.calls.flat()).toEqual(['new-project', 'save-file', 'projects', 'settings', 'undo', 'redo']);
  });

  test.each(['Undo', 'Redo'])('never sends %s for a key press, which the page has already had', (label) => {
    const { items, send, editText } = build();
    const item = items.find((candidate) => candidate.label === label);
    item.click(item, undefined, { triggeredByAccelerator: true });
    expect(item.registerAccelerator).toBe(false);
    expect(item.role).toBeUndefined();
    expect(send).not.toHaveBeenCalled();
    expect(editText).toHaveBeenCalledExactlyOnceWith(label.toLowerCase());
  });

  test('opens the files chosen in the system’s dialog', async () => {
    electron.app.emit.mockClear();
    electron.dialog.showOpenDialog.mockResolvedValueOnce({ filePaths: ['a.plumbline', 'b.plumbline'] });
    const item = build().items.find(({ accelerator }) => accelerator === 'CmdOrCtrl+O');
    item.click();
    await expect
      .poll(() => electron.app.emit.mock.calls.map(([name, , path]) => `${name} ${path}`))
      .toEqual(['open-file a.plumbline', 'open-file b.plumbline']);
  });

  test('ends with About', () => {
    window.loadURL.mockClear();
    build().items.at(-1).click();
    expect(window.loadURL).toHaveBeenCalledExactlyOnceWith('app://plumbline/#/about');
  });

  test('has the roles that the clipboard needs', () => {
    expect(build().items.map((item) => item.role)).toEqual(
      expect.arrayContaining(['cut', 'copy', 'paste', 'selectAll']),
    );
  });
});
