import { useFileDialog } from '@vueuse/core';
import { shallowRef } from 'vue';
import type { ReturnedSheet } from '../../../core/formats/feedback/read.ts';
import { api, ask } from '../../api/client.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useTexts } from '../../use-texts.ts';
import { findingsScreenTexts } from './texts.ts';

/** Reads a reply sheet that is picked or dropped, for the reviewer to look at. */
export function useReplies() {
  const project = useProject();
  const notices = useNotices();
  const t = useTexts(findingsScreenTexts);
  const returned = shallowRef<{ file: string; sheet: ReturnedSheet }>();

  async function read(file: File): Promise<void> {
    const init = { body: await file.arrayBuffer() };
    await project.drain();
    const request = { param: project.param, query: { name: file.name } };
    returned.value = {
      file: file.name,
      sheet: await ask(api.projects[':id'].replies.preview.$post(request, { init })),
    };
  }

  const picker = useFileDialog({ accept: '.xlsx', multiple: false, reset: true });
  picker.onChange((files) => {
    if (files?.[0]) read(files[0]).catch(notices.report);
  });

  /** A project file is left for the window to open. */
  function onDrop(event: DragEvent): void {
    const [file, ...more] = event.dataTransfer?.files ?? [];
    if (!file || event.defaultPrevented || file.name.endsWith('.plumbline')) return;
    event.preventDefault();
    if (more.length > 0) notices.warn(t('import.oneFile'));
    else read(file).catch(notices.report);
  }

  return { returned, pick: () => picker.open(), onDrop };
}
