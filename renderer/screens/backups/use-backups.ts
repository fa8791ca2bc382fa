import { useIntervalFn } from '@vueuse/core';
import { defineStore } from 'pinia';
import { ref, shallowRef } from 'vue';
import { api, ask } from '../../api/client.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useTexts } from '../../use-texts.ts';
import { backupScreenTexts } from './texts.ts';

const POLL_MS = 250;
const STATUS_MS = 5000;
/** Carries the news of a restore across the reload. */
const NEWS_KEY = 'restore-news';

const fetchStatus = () => ask(api.backups.status.$get());
export const fetchOwn = async () => (await ask(api.backups.own.$get())).backups;

export type Backup = Awaited<ReturnType<typeof fetchOwn>>[number];
export type Source = 'own' | 'folder';

interface News {
  text: string;
  damagedFiles: number;
}

export const useBackups = defineStore('backups', () => {
  const project = useProject();
  const settings = useSettings();
  const notices = useNotices();
  const t = useTexts(backupScreenTexts);
  const status = shallowRef<Awaited<ReturnType<typeof fetchStatus>>>();
  const job = ref<{ kind: 'backingUp' | 'restoring'; fraction: number }>();

  async function refresh(): Promise<void> {
    status.value = await fetchStatus();
  }

  async function poll(): Promise<void> {
    const { fraction } = await ask(api.backups.job.$get());
    if (job.value && fraction !== null) job.value.fraction = fraction;
  }

  /** Edits go first, so that they are in the backup that is made, or in the one that a restore keeps. */
  async function follow<Outcome>(kind: 'backingUp' | 'restoring', start: () => Promise<Outcome>): Promise<Outcome> {
    job.value = { kind, fraction: 0 };
    const timer = setInterval(() => void poll().catch(() => undefined), POLL_MS);
    try {
      // Edits that the store cannot take must not stand in the way of saving or replacing it.
      await project.drain().catch(() => undefined);
      return await start();
    } finally {
      clearInterval(timer);
      job.value = undefined;
    }
  }

  function tell({ text, damagedFiles }: News): void {
    if (damagedFiles > 0) notices.warn(t('damagedFiles', { count: damagedFiles }));
    notices.tell(text);
  }

  async function backUp(json: { path?: string; again?: boolean }): Promise<void> {
    const { made } = await follow('backingUp', () => ask(api.backups.folder.$post({ json }))).finally(refresh);
    if (made) tell({ text: t('made'), ...made });
  }

  async function restore({ name, madeAt }: Backup, from: Source): Promise<void> {
    const { restored } = await follow('restoring', () => ask(api.backups.restore.$post({ json: { name, from } })));
    if (!restored) return;
    const text = t('restored', { when: settings.translator.dateTime(madeAt), ...restored.carriedOver });
    sessionStorage.setItem(NEWS_KEY, JSON.stringify({ text, damagedFiles: restored.damagedFiles } satisfies News));
    history.replaceState(null, '', '#/');
    location.reload();
  }

  function tellOfRestore(): void {
    const news = sessionStorage.getItem(NEWS_KEY);
    sessionStorage.removeItem(NEWS_KEY);
    if (news !== null) tell(JSON.parse(news) as News);
  }

  async function startEmpty(): Promise<void> {
    await ask(api.backups['start-empty'].$post());
    history.replaceState(null, '', '#/');
    location.reload();
  }

  const cancel = () => ask(api.backups.job.$delete());

  return { status, job, refresh, backUp, restore, tellOfRestore, startEmpty, cancel };
});

/** The status of backups, kept fresh for as long as the calling component is shown. */
export function useWatchedBackups() {
  const backups = useBackups();
  useIntervalFn(() => void backups.refresh().catch(() => undefined), STATUS_MS, { immediateCallback: true });
  return backups;
}
