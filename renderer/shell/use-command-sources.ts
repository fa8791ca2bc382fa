import { useEventListener } from '@vueuse/core';
import { useRouter } from 'vue-router';
import type { AppEvent, MenuCommand } from '../../electron/api/host.ts';
import { listen } from '../api/events.ts';
import { useNotices } from '../stores/notices.ts';
import { useCommands } from './commands.ts';

/** While text is being typed, or a dialog is open, undo belongs to the text and not to the project. */
function isTyping(): boolean {
  return document.activeElement?.matches('[data-dirty], [type="search"], [role="dialog"] *') ?? false;
}

/** Connects keys, dropped files and the desktop shell to the commands. */
export function useCommandSources(): void {
  const router = useRouter();
  const commands = useCommands();
  const notices = useNotices();

  const menu: Record<MenuCommand, () => unknown> = {
    'new-project': () => (commands.isCreating = true),
    'open-file': commands.pickFile,
    'save-file': commands.saveFile,
    undo: () => isTyping() || commands.reverse('undo'),
    redo: () => isTyping() || commands.reverse('redo'),
    settings: () => router.push({ name: 'settings' }),
    projects: () => router.push({ name: 'projects' }),
  };

  async function handle(event: AppEvent): Promise<void> {
    if (event.type === 'menu') await menu[event.command]();
    else if (event.type === 'file-opened') await commands.showOpened(event);
    else notices.warn(event.message);
  }

  listen((event) => void handle(event).catch(notices.report));

  useEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y') || isTyping()) return;
    event.preventDefault();
    commands.reverse(key === 'y' || event.shiftKey ? 'redo' : 'undo').catch(notices.report);
  });

  useEventListener('dragover', (event) => {
    if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
  });
  useEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file || event.defaultPrevented) return;
    event.preventDefault();
    commands.openFile(file).catch(notices.report);
  });
}
