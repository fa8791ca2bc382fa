import type { MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand } from '../api/host.ts';
import { wordsOf } from '../serve/words.ts';
import { shellTexts } from './texts.ts';
import { askWhatToOpen, showAbout } from './window.ts';

type Role = NonNullable<Item['role']> & keyof typeof shellTexts.patterns.en;

export interface MenuActions {
  send(command: MenuCommand): void;
  /** Undoes or redoes typing in the focused field, and never a stored change. */
  editText(command: 'undo' | 'redo'): void;
}

const SEPARATOR: Item = { type: 'separator' };

export function menuTemplate(platform: NodeJS.Platform, actions: MenuActions): Item[] {
  const { text } = wordsOf(shellTexts);
  const isMac = platform === 'darwin';
  const role = (name: Role): Item => ({ role: name, label: text(name) });
  const command = (name: MenuCommand, accelerator: string): Item => ({
    label: text(name),
    accelerator,
    click: () => actions.send(name),
  });
  // The page handles these keys, so the menu only shows them. macOS registers them all the same, and its text fields
  // rely on that: there a key that reaches the menu touches only typing.
  const history = (name: 'undo' | 'redo', accelerator: string): Item => ({
    label: text(name),
    accelerator,
    registerAccelerator: false,
    click: (_item, _window, event) => (event.triggeredByAccelerator ? actions.editText(name) : actions.send(name)),
  });

  const menus: Item[] = [
    {
      label: text('fileMenu'),
      submenu: [
        command('new-project', 'CmdOrCtrl+N'),
        { label: text('open-file'), accelerator: 'CmdOrCtrl+O', click: () => void askWhatToOpen() },
        command('save-file', 'CmdOrCtrl+S'),
        SEPARATOR,
        command('projects', 'CmdOrCtrl+Shift+P'),
        command('settings', 'CmdOrCtrl+,'),
        SEPARATOR,
        role(isMac ? 'close' : 'quit'),
      ],
    },
    {
      label: text('editMenu'),
      submenu: [
        history('undo', 'CmdOrCtrl+Z'),
        history('redo', platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
        SEPARATOR,
        ...(['cut', 'copy', 'paste', 'selectAll'] as const).map(role),
      ],
    },
    {
      label: text('viewMenu'),
      submenu: [role('resetZoom'), role('zoomIn'), role('zoomOut'), SEPARATOR, role('togglefullscreen')],
    },
  ];
  const help: Item = { role: 'help', label: text('helpMenu'), submenu: [{ label: text('about'), click: showAbout }] };
  return isMac ? [{ role: 'appMenu' }, ...menus, { role: 'windowMenu' }, help] : [...menus, help];
}
