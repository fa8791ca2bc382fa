<script setup lang="ts">
import type { Filling } from './edits.ts';
import type { FillingGroup } from './use-fillings.ts';

const { groups } = defineProps<{ groups: readonly FillingGroup[]; label: string; chosen?: string }>();
const emit = defineEmits<{ choose: [filling: Filling, id: string] }>();

function onChange(event: Event): void {
  const { value } = event.target as HTMLSelectElement;
  const option = groups.flatMap(({ options }) => options).find(({ id }) => id === value);
  if (option) emit('choose', option.filling, option.id);
}
</script>

<template>
  <select class="control" :aria-label="label" :title="label" :value="chosen ?? ''" @change="onChange">
    <option v-if="chosen === undefined" value="" disabled>{{ label }}</option>
    <optgroup v-for="(group, index) in groups" :key="index" :label="group.label">
      <option v-for="option in group.options" :key="option.id" :value="option.id">{{ option.label }}</option>
    </optgroup>
  </select>
</template>
