import { useEventListener } from '@vueuse/core';
import { useRouter } from 'vue-router';
import type { AppEvent, MenuCommand } from '../../electron/api/host.ts';
import { listen } from '../api/events.ts';
import { isPdf, useVerifying } from '../screens/verify/verifying.ts';
import { useNotices } from '../stores/notices.ts';
import { useCommands } from './commands.ts';

/** Text that is being typed, was not stored, or is no part of a project: undo belongs to it and not to the project. */
const OWN_UNDO = '[data-dirty], :is(input, textarea):is([aria-invalid="true"], :not([data-target])), [role="dialog"] *';

function isTyping(): boolean {
  return document.activeElement?.matches(OWN_UNDO) ?? false;
}

/** Connects keys, dropped files and the desktop shell to the commands. */
export function useCommandSources(): void {
  const router = useRouter();
  const commands = useCommands();
  const notices = useNotices();
  const verifying = useVerifying();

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

  async function verify(file: File): Promise<void> {
    verifying.file = file;
    await router.push({ name: 'verify' });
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
    (isPdf(file) ? verify(file) : commands.openFile(file)).catch(notices.report);
  });
}
