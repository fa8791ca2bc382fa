<script setup lang="ts">
import type { Line } from '../../../../core/review/energy-models/import/rows.ts';
import { useSay } from '../../../use-texts.ts';

defineProps<{ lines: readonly Line[] }>();
const say = useSay();
</script>

<template>
  <p v-for="({ name, values }, index) in lines" :key="index" :class="name ? 'named small' : 'single'">
    <span v-if="name" class="muted">{{ say(name) }}</span>
    <span>{{ values.map(say).join(' · ') }}</span>
  </p>
</template>

<style scoped>
.single {
  display: inline-block;
  margin-inline-end: var(--s2);
}

.named {
  display: flex;
  flex-wrap: wrap;
  column-gap: var(--s3);
  padding-block: 1px;
}

.named > :last-child {
  margin-inline-start: auto;
  text-align: end;
}
</style>
