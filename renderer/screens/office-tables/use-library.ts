import { useAsyncState } from '@vueuse/core';
import { LIBRARY_ID } from '../../../core/review/library.ts';
import { fromProjectData, type Project } from '../../../core/review/project.ts';
import { api, ask } from '../../api/client.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';

/** Waits for edits on their way, which may be to the library. */
export async function fetchLibrary(): Promise<Project> {
  await useProject().drain();
  return fromProjectData((await ask(api.projects[':id'].$get({ param: { id: LIBRARY_ID } }))).project);
}

/** The office's library beside the open project, once it has arrived. */
export function useLibrary() {
  return useAsyncState<Project | undefined>(fetchLibrary, undefined, { onError: useNotices().report }).state;
}
