import { useFileDialog } from '@vueuse/core';
import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import type { Message } from '../../../../core/base/messages.ts';
import type { EnergyModel } from '../../../../core/review/energy-models/model/index.ts';
import { useNotices } from '../../../stores/notices.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import ReaderWorker from './reader.worker.ts?worker';
import type { ReadFile, Reply } from './reader.worker.ts';
import { modelFilesTexts as texts } from './texts.ts';

/** A file that has been read, or the latest submission, opened again to take more of its values. */
export interface Offered {
  fileName: string;
  cases: EnergyModel[];
  file?: ReadFile;
}

/** A model file on its way in: being read in a worker, then offered in the preview. */
export const useImporting = defineStore('model-importing', () => {
  const notices = useNotices();
  const say = useSay();
  const t = useTexts(texts);
  const readingName = shallowRef<string>();
  const offered = shallowRef<Offered>();
  let worker: Worker | undefined;

  function cancel(): void {
    worker?.terminate();
    worker = readingName.value = offered.value = undefined;
  }

  function refuse(file: string, why: readonly Message[]): void {
    cancel();
    notices.warn(t('refused', { file }), why.map(say));
  }

  function read(file: File): void {
    cancel();
    readingName.value = file.name;
    worker = new ReaderWorker();
    worker.onerror = () => refuse(file.name, [texts.say('failed')]);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      cancel();
      if ('refusal' in data) refuse(file.name, data.refusal);
      else offered.value = { fileName: file.name, cases: data.cases, file: data };
    };
    worker.postMessage(file);
  }

  const picker = useFileDialog({ multiple: false, reset: true });
  picker.onChange((files) => files?.[0] && read(files[0]));
  const choose = () => picker.open();

  return { readingName, offered, read, choose, cancel };
});
