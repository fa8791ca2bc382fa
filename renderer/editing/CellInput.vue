<script setup lang="ts">
import { computed } from 'vue';
import PickedInput from './PickedInput.vue';
import TypedInput from './TypedInput.vue';
import type { CellProps } from './use-cell.ts';
import { useOrigin } from './use-origin.ts';

const props = defineProps<CellProps & { inGrid?: boolean; words?: readonly string[] }>();
const origin = useOrigin(() => props);
const marks = computed(() => (origin.value ? { title: origin.value, 'data-imported': '' } : {}));
</script>

<template>
  <PickedInput
    v-if="words || field.type === 'choice' || field.type === 'yes-no' || field.type === 'reference'"
    v-bind="{ thing, field, birth, inGrid, words, ...marks }"
  />
  <TypedInput v-else v-bind="{ thing, field, birth, inGrid, unit, ...marks }" />
</template>

<style>
/* A corner marks a value that an energy model gave. */
.control[data-imported] {
  background-image: linear-gradient(135deg, var(--accent) 6px, transparent 6.5px) !important;
}
</style>
