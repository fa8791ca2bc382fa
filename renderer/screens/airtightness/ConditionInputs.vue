<script setup lang="ts">
import type { Change } from '../../../core/review/changes.ts';
import type { Thing } from '../../../core/review/project.ts';
import CellInput from '../../editing/CellInput.vue';
import type { Column } from '../../editing/grid.ts';
import { useSay } from '../../use-texts.ts';

defineProps<{ thing: Thing; columns: readonly Column[]; birth?: readonly Change[] }>();
const say = useSay();
</script>

<template>
  <div class="conditions">
    <div v-for="column in columns" :key="column.field.key" class="labelled" :title="say(column.field.help)">
      <label class="small" :for="`${thing.id} ${column.field.key}`">{{ say(column.field.label) }}</label>
      <CellInput :id="`${thing.id} ${column.field.key}`" v-bind="column" :thing="thing" :birth="birth" />
    </div>
  </div>
</template>

<style scoped>
.conditions {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(120px, 1fr));
  align-items: end;
  gap: var(--s2);
  padding: 0 var(--s4) var(--s3);
}
</style>
