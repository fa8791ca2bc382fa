import type { Change } from '../../../core/review/changes.ts';
import { Draft } from '../../../core/review/draft.ts';
import { readField } from '../../../core/review/fields.ts';
import { LIBRARY_ID } from '../../../core/review/library.ts';
import type { List } from '../../../core/review/lists.ts';
import type { Thing } from '../../../core/review/project.ts';
import { copyAcross } from '../../../core/review/windows/library.ts';
import { api, ask } from '../../api/client.ts';
import { focusTarget } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useTexts } from '../../use-texts.ts';
import { fetchLibrary } from '../office-tables/use-library.ts';
import { windowsScreenTexts } from './texts.ts';

export async function editLibrary(changes: Change[]): Promise<void> {
  await ask(api.projects[':id'].edits.$post({ param: { id: LIBRARY_ID }, json: { id: crypto.randomUUID(), changes } }));
}

/** Saves a glazing or a window to the office's library, while the project stays open. */
export function useKeep() {
  const project = useProject();
  const notices = useNotices();
  const t = useTexts(windowsScreenTexts);
  let earlier = Promise.resolve();

  async function keep(list: List, thing: Thing): Promise<void> {
    const source = project.stored;
    const name = list.name && readField(thing, list.name);
    if (name === undefined) {
      notices.tell(t('needsName'), 'not-applicable');
      focusTarget({ thingId: thing.id, key: list.name?.key });
      return;
    }
    const draft = new Draft(await fetchLibrary(), () => crypto.randomUUID(), project.stamp());
    copyAcross(draft, source, thing);
    if (draft.changes.length === 0) {
      notices.tell(t('alreadyKept', { name }), 'not-applicable');
      return;
    }
    await editLibrary(draft.changes);
    notices.tell(t('kept', { name }));
  }

  // One after another, so that a double click saves one.
  return (list: List, thing: Thing) => (earlier = earlier.then(() => keep(list, thing)).catch(notices.report));
}
