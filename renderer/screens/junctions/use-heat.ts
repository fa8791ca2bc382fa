import { computed, onScopeDispose, shallowRef, watch } from 'vue';
import { heatOf } from '../../../core/charts/junction/picture.ts';
import type { Plane } from '../../../core/physics/conduction/field.ts';
import type { ConductionProblem, TemperatureField } from '../../../core/physics/conduction/types.ts';
import type { JunctionAssessment } from '../../../core/review/junctions/assess.ts';
import type { BoxShape } from '../../../core/review/junctions/boxes.ts';
import { poseProblem } from '../../../core/review/junctions/problem.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSolving } from '../../stores/solving.ts';

interface Solved {
  problem: ConductionProblem;
  field: TemperatureField;
}

/** The temperatures to show: the solved ones, or in 2-D a preview of the boxes being dragged. */
export function useHeat(
  assessment: () => JunctionAssessment,
  plane: () => Plane | undefined,
  dragged: () => readonly BoxShape[] | undefined,
) {
  const solving = useSolving();
  const settings = useSettings();
  const preview = shallowRef<Solved>();

  const settled = computed<Solved | undefined>((before) => {
    const { problem, result } = assessment().surfaceRun ?? {};
    if (!problem || !result) return undefined;
    return before?.field === result.field ? before : { problem, field: result.field };
  });

  watch(
    dragged,
    async (boxes, before) => {
      const { view, conditions, dimensions } = assessment();
      if (!boxes) return;
      if (!before) preview.value = dimensions === 2 ? settled.value : undefined;
      if (dimensions === 3) return;
      const { problem } = poseProblem(boxes, view, conditions);
      const result = await solving.preview(problem);
      if (result) preview.value = { problem, field: result.field };
      // Nothing overtook it, so the model has a fault as it stands.
      else if (boxes === dragged()) preview.value = undefined;
    },
    { flush: 'sync' },
  );
  onScopeDispose(solving.stopPreview);

  const shown = computed(() => {
    if (dragged()) return preview.value;
    // After a drag, its last preview bridges the wait for the checked solution.
    const isCurrent = () => JSON.stringify(preview.value?.problem) === JSON.stringify(assessment().surfaceRun?.problem);
    return settled.value ?? (isCurrent() ? preview.value : undefined);
  });
  return computed(() => shown.value && heatOf(shown.value.problem, shown.value.field, plane(), settings.translator));
}
