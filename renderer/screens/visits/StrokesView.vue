<script setup lang="ts">
import { PAD, pathOf, type Stroke } from '../../../core/review/visits/strokes.ts';

defineProps<{ strokes: readonly Stroke[] }>();
</script>

<template>
  <svg :viewBox="`0 0 ${PAD.width} ${PAD.height}`" role="img"><path :d="pathOf(strokes)" /></svg>
</template>

<style scoped>
path {
  fill: none;
  stroke: currentColor;
  stroke-linecap: round;
  stroke-linejoin: round;
  stroke-width: 3;
}
</style>
