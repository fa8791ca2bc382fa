<script setup lang="ts">
import { computed } from 'vue';
import { testPoints } from '../../../core/review/airtightness/fields.ts';
import type { Problem } from '../../../core/review/airtightness/problems.ts';
import { nextPosition, setCell } from '../../../core/review/changes.ts';
import { listOf, PLACE, type Thing } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import type { Column } from '../../editing/grid.ts';
import { useProject } from '../../stores/project.ts';
import { useSay } from '../../use-texts.ts';
import ConditionInputs from './ConditionInputs.vue';

const { seriesId, problems } = defineProps<{
  seriesId: string;
  columns: readonly Column[];
  problems: readonly Problem[];
}>();
const project = useProject();
const say = useSay();
const stored = computed(() => listOf(project.stored, testPoints.kind, seriesId)[0]);
const blankId = computed<string>((id = crypto.randomUUID()) =>
  project.stored.things.has(id) ? crypto.randomUUID() : id,
);
const thing = computed((): Thing => stored.value ?? { id: blankId.value, kind: testPoints.kind, values: {} });
const birth = computed(() => {
  if (stored.value) return undefined;
  return [
    setCell(thing.value, PLACE, {
      parentId: seriesId,
      position: nextPosition(project.stored, testPoints.kind, seriesId),
    }),
  ];
});
const faults = computed(() =>
  problems.filter(({ target }) => target.thingId === thing.value.id && (target.key ?? '') in thing.value.values),
);
</script>

<template>
  <div class="point" :data-thing="thing.id" :data-target="targetId({ thingId: seriesId, list: testPoints.kind })">
    <ConditionInputs :thing="thing" :columns="columns" :birth="birth" />
    <p v-for="(fault, index) in faults" :key="index" class="problem">{{ say(fault.reason) }}</p>
  </div>
</template>

<style scoped>
.point {
  padding-top: var(--s3);
  border-top: 1px solid var(--line);
}

.problem {
  padding: 0 var(--s4) var(--s3);
}
</style>
