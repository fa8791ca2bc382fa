import { layer } from '../../../core/review/assemblies/fields.ts';
import { hasTwin, keepMaterial, type LayerPart } from '../../../core/review/assemblies/materials.ts';
import { Draft } from '../../../core/review/draft.ts';
import { readField } from '../../../core/review/fields.ts';
import { LIBRARY_ID } from '../../../core/review/library.ts';
import type { Thing } from '../../../core/review/project.ts';
import { api, ask } from '../../api/client.ts';
import { focusTarget } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useTexts } from '../../use-texts.ts';
import { fetchLibrary } from '../office-tables/use-library.ts';
import { materialsScreenTexts } from './texts.ts';

/** Saves a layer's material to the office's library, while the project stays open. */
export function useKeepMaterial() {
  const project = useProject();
  const notices = useNotices();
  const t = useTexts(materialsScreenTexts);
  let earlier = Promise.resolve();

  async function keep(thing: Thing, part: LayerPart): Promise<void> {
    const nameField = part === 'own' ? layer.name : layer.bridgeName;
    const name = readField(thing, nameField);
    if (name === undefined) {
      notices.tell(t('needsName'), 'not-applicable');
      focusTarget({ thingId: thing.id, key: nameField.key });
      return;
    }
    const draft = new Draft(await fetchLibrary(), () => crypto.randomUUID(), project.stamp());
    const made = keepMaterial(draft, thing, part);
    if (hasTwin(draft.project, made)) {
      notices.tell(t('alreadyKept', { name }), 'not-applicable');
      return;
    }
    const json = { id: crypto.randomUUID(), changes: draft.changes };
    await ask(api.projects[':id'].edits.$post({ param: { id: LIBRARY_ID }, json }));
    notices.tell(t('kept', { name }));
  }

  // One after another, so that a double click saves one.
  return (thing: Thing, part: LayerPart) => (earlier = earlier.then(() => keep(thing, part)).catch(notices.report));
}
