<script setup lang="ts">
import PickedInput from './PickedInput.vue';
import TypedInput from './TypedInput.vue';
import type { CellProps } from './use-cell.ts';

defineProps<CellProps & { inGrid?: boolean; words?: readonly string[] }>();
</script>

<template>
  <PickedInput
    v-if="words || field.type === 'choice' || field.type === 'yes-no' || field.type === 'reference'"
    v-bind="{ thing, field, birth, inGrid, words }"
  />
  <TypedInput v-else v-bind="{ thing, field, birth, inGrid, unit }" />
</template>
