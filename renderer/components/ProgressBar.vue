<script setup lang="ts">
import type { Progress } from '../../core/review/checklist.ts';
import { useTexts } from '../use-texts.ts';
import { componentTexts } from './texts.ts';

const { progress } = defineProps<{ progress: Progress }>();
const t = useTexts(componentTexts);
const width = (count: number) => `${(100 * count) / Math.max(1, progress.total)}%`;
</script>

<template>
  <span class="bar" role="img" :aria-label="t('progress', { settled: progress.settled, total: progress.total })">
    <span data-tone="pass" :style="{ width: width(progress.settled) }" />
    <span data-tone="fail" :style="{ width: width(progress.mustCorrect) }" />
  </span>
</template>

<style scoped>
.bar {
  display: flex;
  overflow: hidden;
  height: 4px;
  border-radius: 2px;
  background: var(--line);
}

.bar > span {
  background: var(--tone);
}
</style>
