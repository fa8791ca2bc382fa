import { describe, expect, test, vi } from 'vitest';
import { menuTemplate } from '../../../electron/shell/menu.ts';

describe.each(['linux', 'win32', 'darwin'])('the menu on %s', (platform) => {
  function build() {
    const actions = { send: vi.fn(), editText: vi.fn() };
    return { ...actions, items: menuTemplate(platform, actions).flatMap((menu) => menu.submenu ?? []) };
  }

  test('sends every command', () => {
    const { items, send } = build();
    for (const item of items) item.click?.(item, undefined, {});
    expect(send.mock.calls.flat()).toEqual([
      'new-project',
      'open-file',
      'save-file',
      'projects',
      'settings',
      'undo',
      'redo',
    ]);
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

  test('has the roles that the clipboard needs', () => {
    expect(build().items.map((item) => item.role)).toEqual(
      expect.arrayContaining(['cut', 'copy', 'paste', 'selectAll']),
    );
  });
});
