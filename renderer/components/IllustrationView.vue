<script setup lang="ts">
import { computed } from 'vue';
import type { Evaluation } from '../../core/review/evaluate.ts';
import { ILLUSTRATION_WIDTH, type Illustration } from '../../core/review/scheme.ts';
import { useSettings } from '../stores/settings.ts';
import ChartView from './ChartView.vue';

const { illustration, evaluation } = defineProps<{ illustration: Illustration; evaluation: Evaluation }>();
const settings = useSettings();
const drawing = computed(() => {
  const size = { width: ILLUSTRATION_WIDTH, height: illustration.height(evaluation.facts) };
  return illustration.draw(evaluation, size, settings.translator);
});
</script>

<template>
  <section class="card padded"><ChartView class="drawing" :drawing="drawing" /></section>
</template>

<style scoped>
.drawing {
  max-width: 860px;
  margin-inline: auto;
}
</style>
