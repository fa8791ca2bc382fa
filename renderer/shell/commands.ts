import { useFileDialog } from '@vueuse/core';
import { defineStore } from 'pinia';
import { ref, shallowReactive, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import { model } from '../../core/product.ts';
import { changesWorthShowing, describeChange } from '../../core/review/describe-change.ts';
import { LIBRARY_ID } from '../../core/review/library.ts';
import { api, ask } from '../api/client.ts';
import { deliver } from '../api/deliver.ts';
import { uploadProject } from '../api/upload-project.ts';
import { useNotices } from '../stores/notices.ts';
import { useProject } from '../stores/project.ts';
import { useTexts } from '../use-texts.ts';
import { shellTexts } from './texts.ts';

const LIBRARY_SCREENS = ['instruments', 'materials', 'office-tables'];

/** What a button, a key and the desktop menu can each ask for. */
export const useCommands = defineStore('commands', () => {
  const router = useRouter();
  const project = useProject();
  const notices = useNotices();
  const t = useTexts(shellTexts);
  const isCreating = ref(false);
  const opening = shallowRef<{ fileName: string; fraction: number; control: AbortController }>();
  const isInProject = () => router.currentRoute.value.params.projectId === project.stored.id;
  const isInLibrary = () =>
    LIBRARY_SCREENS.includes(String(router.currentRoute.value.name)) && project.stored.id === LIBRARY_ID;

  async function showOpened({
    projectId,
    message,
    conflicts,
  }: {
    projectId: string;
    message: string;
    conflicts?: number;
  }): Promise<void> {
    if (projectId === project.stored.id) await project.open(projectId);
    await router.push({ name: conflicts ? 'conflicts' : 'overview', params: { projectId } });
    notices.tell(message);
  }

  async function openFile(file: File): Promise<void> {
    await project.drain();
    const job = (opening.value = shallowReactive({ fileName: file.name, fraction: 0, control: new AbortController() }));
    const watch = { signal: job.control.signal, onProgress: (fraction: number) => (job.fraction = fraction) };
    const opened = await uploadProject(file, watch).finally(() => (opening.value = undefined));
    if (opened) await showOpened(opened);
  }

  const picker = useFileDialog({ accept: '.plumbline', multiple: false, reset: true });
  picker.onChange((files) => {
    if (files?.[0]) openFile(files[0]).catch(notices.report);
  });

  async function saveFile(): Promise<void> {
    if (!isInProject()) return;
    (document.activeElement as HTMLElement | null)?.blur();
    await project.drain();
    const delivery = await ask(api.projects[':id'].file.$post({ param: project.param }));
    deliver(delivery);
    if (delivery.kind === 'done') notices.tell(t('fileSaved'));
  }

  /** Says what it reversed, since that may be on another screen. */
  async function reverse(direction: 'undo' | 'redo'): Promise<void> {
    if (!isInProject() && !isInLibrary()) return;
    const [first, ...others] = changesWorthShowing(model, (await project.reverse(direction))?.changes ?? []);
    if (!first) return;
    const { label } = describeChange(model, project.stored, first);
    const what = others.length > 0 ? shellTexts.say('andMore', { first: label, count: others.length }) : label;
    notices.tell(t(direction === 'undo' ? 'undone' : 'redone', { what }));
  }

  return { isCreating, opening, showOpened, openFile, pickFile: () => picker.open(), saveFile, reverse };
});
