<script setup lang="ts">
import { shallowRef } from 'vue';
import { progressOf, type ItemGroup } from '../../../core/review/checklist.ts';
import type { Project } from '../../../core/review/project.ts';
import { useTexts } from '../../use-texts.ts';
import { titleOf } from './lines.ts';
import { checklistTexts } from './texts.ts';

const { project, groups } = defineProps<{ project: Project; groups: readonly ItemGroup[] }>();
const emit = defineEmits<{ jump: [group: ItemGroup] }>();
const t = useTexts(checklistTexts);
/** Filled as it is opened: hundreds of dwellings are too many to reword at each answer. */
const labels = shallowRef<string[]>([]);

function fill(): void {
  labels.value = groups.map((group) => {
    const { settled, total } = progressOf([group]);
    return t('groupWithProgress', { title: titleOf(project, group) ?? '', settled, total });
  });
}

function onChange(event: Event): void {
  const select = event.target as HTMLSelectElement;
  const group = groups[select.selectedIndex - 1];
  select.selectedIndex = 0;
  if (group) emit('jump', group);
}
</script>

<template>
  <select
    class="control"
    :aria-label="t('jump')"
    @pointerenter="fill"
    @focus="fill"
    @blur="labels = []"
    @change="onChange"
  >
    <option>{{ t('jump') }}</option>
    <option v-for="(label, index) in labels" :key="index">{{ label }}</option>
  </select>
</template>

<style scoped>
.control {
  flex: 0 0 160px;
}
</style>
