import { computed, shallowRef, type Ref } from 'vue';
import { cutAt, cutBoxes, flatten } from '../../../core/charts/junction/section.ts';
import type { Pair, Rect } from '../../../core/charts/junction/viewport.ts';
import type { Plane } from '../../../core/physics/conduction/field.ts';
import { applyChanges, removeThing } from '../../../core/review/changes.ts';
import type { JunctionAssessment } from '../../../core/review/junctions/assess.ts';
import { readBoxes, type BoxShape } from '../../../core/review/junctions/boxes.ts';
import { addBox } from '../../../core/review/junctions/build.ts';
import { Faults } from '../../../core/review/junctions/faults.ts';
import { junction } from '../../../core/review/junctions/fields.ts';
import type { Thing } from '../../../core/review/project.ts';
import { useProject } from '../../stores/project.ts';
import { extrude, reshapeBox, type Filling } from './edits.ts';

interface Model {
  owner: () => Thing;
  assessment: () => JunctionAssessment;
  plane: () => Plane | undefined;
  /** What is drawn with. Without it, a drag reshapes the selected box. */
  brush: () => Filling | undefined;
  selectedId: Ref<string | undefined>;
}

/** Turns what is done on the canvas into edits. A drag touches the project only as it ends, and so is one edit. */
export function useModelling({ owner, assessment, plane, brush, selectedId }: Model) {
  const project = useProject();
  const dragged = shallowRef<Rect>();
  const cuts = computed(() => cutBoxes(assessment().boxes, plane()));
  const selectedCut = computed(() => cuts.value.find(({ box }) => box.thingId === selectedId.value));
  const selectedThing = () => project.stored.things.get(selectedCut.value?.box.thingId ?? '');
  const drawn = (filling: Filling, rect: Rect): BoxShape => ({
    ...filling,
    ...extrude(rect, plane(), assessment().boxes),
  });

  const draggedBoxes = computed<BoxShape[] | undefined>(() => {
    const rect = dragged.value;
    if (!rect) return undefined;
    const [filling, thing] = [brush(), selectedThing()];
    if (filling) return [...assessment().boxes, drawn(filling, rect)];
    const after = applyChanges(project.stored, thing ? reshapeBox(thing, rect, plane()) : []);
    return readBoxes(after, owner(), new Faults(after));
  });

  function reshape(rect: Rect): void {
    const thing = selectedThing();
    if (thing) project.commit(reshapeBox(thing, rect, plane()));
  }

  function drop(rect: Rect): void {
    const filling = brush();
    if (!filling) {
      reshape(rect);
      return;
    }
    selectedId.value = project.build((draft) => {
      draft.set(owner(), junction, { view: assessment().view });
      return addBox(draft, owner(), drawn(filling, rect)).id;
    });
  }

  function remove(): void {
    const thing = selectedThing();
    if (thing) project.commit([removeThing(thing)]);
  }

  const faulty = computed(() => {
    const { faults, warnings } = assessment();
    return {
      rects: cuts.value.filter(({ box }) => faults.some(({ target }) => target.thingId === box.thingId)),
      pointsMm: [...faults, ...warnings].flatMap(({ atMm }) => (atMm ? [flatten(atMm, plane())] : [])),
    };
  });

  const boxAt = (atMm: Pair | undefined) => atMm && cutAt(cuts.value, atMm, plane())?.box;
  return { dragged, draggedBoxes, cuts, selectedCut, faulty, boxAt, reshape, drop, remove };
}
