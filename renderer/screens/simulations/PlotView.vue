<script setup lang="ts">
import { computed } from 'vue';
import type { Size } from '../../../core/charts/drawing.ts';
import { drawPlot, type Plot } from '../../../core/charts/simulation/plot.ts';
import { useSettings } from '../../stores/settings.ts';
import SizedChart from '../assemblies/SizedChart.vue';

const { plot, height = 220 } = defineProps<{ plot: Plot; height?: number }>();
const settings = useSettings();
const draw = computed(() => (size: Size) => drawPlot(plot, settings.translator, size));
</script>

<template>
  <SizedChart :height="height" :draw="draw" />
</template>
