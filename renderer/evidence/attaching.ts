import { useEventListener } from '@vueuse/core';
import { defineStore } from 'pinia';
import { h, render, shallowRef, watchEffect } from 'vue';
import { Refusal } from '../../core/base/refusal.ts';
import type { Anchor } from '../../core/review/anchor.ts';
import type { Taken } from '../../core/review/evidence/picture-file.ts';
import { runningVisit } from '../../core/review/visits/record.ts';
import { useAside } from '../stores/aside.ts';
import { useNotices } from '../stores/notices.ts';
import { useProject } from '../stores/project.ts';
import { useSay, useTexts } from '../use-texts.ts';
import { attachFile, type Job, type JobOutcome } from './attach-file.ts';
import AttachProgress from './AttachProgress.vue';
import { Darkroom } from './pictures/darkroom.ts';
import { evidenceTexts } from './texts.ts';

/** The names of the files by what became of them; those that failed, with the reason. */
type Tally = Record<JobOutcome | 'failed', string[]>;

/** The queue of files that are being attached. It outlives the screen and the project where they were handed in. */
export const useAttaching = defineStore('attaching', () => {
  const project = useProject();
  const notices = useNotices();
  const aside = useAside();
  const say = useSay();
  const t = useTexts(evidenceTexts);
  const progress = shallowRef<{ done: number; total: number; fileName: string }>();
  const waiting: Job[] = [];
  let isCancelled = false;

  function report({ attached, undecoded, repeated, failed }: Tally): void {
    const count = attached.length + undecoded.length;
    const about = (key: 'repeated' | 'undecoded', names: string[]) =>
      names.length > 0 ? t(key, { count: names.length, name: names[0] ?? '' }) : '';
    const kept = isCancelled ? t('cancelled', { count }) : count > 0 ? t('attached', { count }) : '';
    const news = `${kept} ${about('repeated', repeated)}`.trim();
    if (news) notices.tell(news, count > 0 ? 'pass' : 'not-applicable');
    if (undecoded.length > 0) notices.warn(about('undecoded', undecoded), undecoded.length > 1 ? undecoded : []);
    if (failed.length > 0) notices.warn(t('failed', { count: failed.length }), failed);
  }

  async function work(): Promise<void> {
    const darkroom = new Darkroom();
    const tally: Tally = { attached: [], undecoded: [], repeated: [], failed: [] };
    for (let done = 0, job = waiting.shift(); job; done += 1, job = waiting.shift()) {
      const { name } = job.file;
      progress.value = { done, total: done + 1 + waiting.length, fileName: name };
      try {
        tally[await attachFile(job, darkroom)].push(name);
      } catch (error) {
        const reason = error instanceof Refusal ? say(error.reason) : notices.describe(error);
        tally.failed.push(t('failed.because', { name, reason }));
      }
    }
    darkroom.close();
    progress.value = undefined;
    report(tally);
    isCancelled = false;
  }

  function add(files: readonly File[], anchor: Anchor, taken?: Taken): void {
    const stamp = project.stamp();
    const visitId = runningVisit(project.stored, stamp.by)?.id;
    waiting.push(...files.map((file) => ({ file, projectId: project.stored.id, anchor, stamp, visitId, taken })));
    if (!progress.value) void work();
  }

  /** The file in hand is finished and kept. */
  function cancel(): void {
    isCancelled ||= waiting.length > 0;
    waiting.length = 0;
  }

  // The card belongs to no screen. The drawer keeps the focus to itself, so it shows its own.
  const corner = document.body.appendChild(document.createElement('div'));
  watchEffect(() => {
    const shown = aside.shown ? undefined : progress.value;
    render(shown ? h(AttachProgress, { ...shown, floating: true, onCancel: cancel }) : null, corner);
  });

  // A browser asks before it closes; the desktop window would refuse in silence.
  useEventListener('beforeunload', (event) => {
    if (progress.value && location.protocol === 'http:') event.preventDefault();
  });

  return { progress, add, cancel };
});
