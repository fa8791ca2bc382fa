import { nextTick, shallowRef } from 'vue';
import { assemblyLayers, layer } from '../../../core/review/assemblies/fields.ts';
import { copyMaterial, type LayerPart } from '../../../core/review/assemblies/materials.ts';
import type { Project, Thing, ThingRef } from '../../../core/review/project.ts';
import { focusTarget } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useRejected } from '../../stores/rejected.ts';
import { fetchLibrary } from '../office-tables/use-library.ts';

/** Takes a material of the library into a layer, or into a new one at the outside. */
export function useMaterialChoice(assembly: () => ThingRef) {
  const project = useProject();
  const notices = useNotices();
  const rejected = useRejected();
  const choice = shallowRef<{ library: Project; layerId: string | undefined; part: LayerPart }>();

  function open(layerId?: string, part: LayerPart = 'own'): void {
    fetchLibrary().then((library) => (choice.value = { library, layerId, part }), notices.report);
  }

  async function take(material: Thing): Promise<void> {
    if (!choice.value) return;
    const { layerId = '', part } = choice.value;
    choice.value = undefined;
    const { id } = project.build((draft) => {
      const into = draft.project.things.get(layerId) ?? draft.add(assemblyLayers, {}, assembly());
      copyMaterial(draft, material, into, part);
      for (const change of draft.changes) rejected.forget(change);
      return into;
    });
    // After the dialog has handed the focus back to where it was opened.
    await nextTick();
    setTimeout(focusTarget, 0, { thingId: id, key: (part === 'own' ? layer.thickness : layer.bridgeShare).key });
  }

  return { choice, open, take };
}
