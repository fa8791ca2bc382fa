import { computed, type ComputedRef } from 'vue';
import { quantity } from '../../../core/base/quantity.ts';
import { materialsOf } from '../../../core/charts/junction/paint.ts';
import { fillingOf } from '../../../core/charts/junction/section.ts';
import { assemblies, material, materials } from '../../../core/review/assemblies/fields.ts';
import { readField } from '../../../core/review/fields.ts';
import type { BoxShape } from '../../../core/review/junctions/boxes.ts';
import { readElement } from '../../../core/review/junctions/elements.ts';
import { Faults } from '../../../core/review/junctions/faults.ts';
import { AIR_FILLS, box, junction, junctions } from '../../../core/review/junctions/fields.ts';
import { listOf, type Project } from '../../../core/review/project.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { useLibrary } from '../office-tables/use-library.ts';
import type { Filling } from './edits.ts';
import { junctionScreenTexts } from './texts.ts';

export interface FillingGroup {
  label: string;
  options: { id: string; label: string; filling: Filling }[];
}

/** As a template would draw them: studs and cavities as even layers of the same resistance. */
function layersOfAssemblies(project: Project) {
  return listOf(project, assemblies.kind).flatMap(({ id }) => {
    const asking = { id: '', kind: junctions.kind, values: { [junction.wall.key]: id } };
    return readElement(project, asking, junction.wall, new Faults(project)) ?? [];
  });
}

function libraryFillings(library: Project): Filling[] {
  return listOf(library, materials.kind).flatMap((thing) => {
    const [typed, factor = 1] = [readField(thing, material.conductivity), readField(thing, material.factor)];
    return typed === undefined
      ? []
      : { fill: 'material', name: readField(thing, material.name), conductivity: typed * factor };
  });
}

/** What a box can be filled with at one stroke. */
export function useFillings(boxes: () => readonly BoxShape[]): ComputedRef<FillingGroup[]> {
  const project = useProject();
  const library = useLibrary();
  const say = useSay();
  const t = useTexts(junctionScreenTexts);

  function labelOf({ name, fill, conductivity }: Filling): string {
    const own = name ?? say(box.fill.optionLabels[fill]);
    if (conductivity === undefined) return fill === 'material' ? t('otherMaterial') : own;
    return t('withConductivity', { name: own, conductivity: quantity(conductivity, 'W/mK') });
  }

  function group(label: string, fillings: readonly Filling[]): FillingGroup {
    const options = fillings.map(({ name, fill, conductivity }) => {
      const filling = { name, fill, conductivity };
      return { id: `${label} ${fillingOf(filling)}`, label: labelOf(filling), filling };
    });
    return { label, options: [...new Map(options.map((option) => [option.id, option])).values()] };
  }

  return computed(() =>
    [
      group(t('group.model'), [...materialsOf(boxes()), { fill: 'material' }]),
      group(
        t('group.air'),
        AIR_FILLS.map((fill) => ({ fill })),
      ),
      ...layersOfAssemblies(project.stored).map(({ label, slices }) =>
        group(
          say(label),
          slices.map((slice) => ({ fill: 'material', ...slice })),
        ),
      ),
      group(t('group.library'), library.value ? libraryFillings(library.value) : []),
    ].filter(({ options }) => options.length > 0),
  );
}
