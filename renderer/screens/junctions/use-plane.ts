import { computed, shallowRef, watch } from 'vue';
import { edgesAlong, isSolid, planeThrough } from '../../../core/charts/junction/section.ts';
import type { AxisIndex } from '../../../core/physics/conduction/blocks.ts';
import type { Plane } from '../../../core/physics/conduction/field.ts';
import type { JunctionAssessment } from '../../../core/review/junctions/assess.ts';

/** The section through a 3-D model. It follows the coldest point until it is chosen or drawn on. */
export function usePlane(assessment: () => JunctionAssessment) {
  const chosen = shallowRef<Plane>();
  const lastColdestMm = shallowRef(assessment().coldest?.atMm);
  watch(
    () => assessment().coldest?.atMm,
    (atMm) => (lastColdestMm.value = atMm ?? lastColdestMm.value),
  );

  function rangeOf(axis: AxisIndex): { min: number; max: number } {
    const { boxes } = assessment();
    const edges = edgesAlong(boxes.some(isSolid) ? boxes.filter(isSolid) : boxes, axis);
    return { min: edges[0] ?? 0, max: edges.at(-1) ?? 0 };
  }

  const plane = computed<Plane | undefined>((before) => {
    const { dimensions, boxes } = assessment();
    if (dimensions === 2) return undefined;
    const { axis, atMm: wantedMm } = chosen.value ?? planeThrough(boxes, lastColdestMm.value);
    const { min, max } = rangeOf(axis);
    const atMm = Math.min(Math.max(wantedMm, min), max);
    return before?.axis === axis && before.atMm === atMm ? before : { axis, atMm };
  });

  function turn(axis: AxisIndex): void {
    const { min, max } = rangeOf(axis);
    chosen.value = { axis, atMm: lastColdestMm.value?.[axis] ?? (min + max) / 2 };
  }

  return {
    plane,
    range: computed(() => rangeOf(plane.value?.axis ?? 2)),
    turn,
    choose: (one?: Plane) => void (chosen.value = one),
  };
}
