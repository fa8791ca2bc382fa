<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import type { Drawing, Size } from '../../../core/charts/drawing.ts';
import ChartView from '../../components/ChartView.vue';

const NARROWEST_PX = 160;

/** Drawn at the width that it is given, so that its text keeps its size. */
const { height, draw } = defineProps<{ height: number; draw: (size: Size) => Drawing }>();
const { width } = useElementSize(useTemplateRef<HTMLElement>('frame'));
const drawing = computed(() => draw({ width: Math.max(NARROWEST_PX, width.value), height }));
</script>

<template>
  <div ref="frame" class="frame" :style="{ height: `${height}px` }">
    <ChartView v-if="width > 0" :drawing="drawing" />
  </div>
</template>

<style scoped>
.frame {
  min-width: 0;
  overflow: hidden;
}
</style>
