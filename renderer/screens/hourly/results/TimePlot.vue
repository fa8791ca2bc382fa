<script setup lang="ts">
import { computed } from 'vue';
import { quantity } from '../../../../core/base/quantity.ts';
import type { Size } from '../../../../core/charts/drawing.ts';
import { drawHourlyPlot, MARGIN, type HourlyPlot } from '../../../../core/charts/hourly/plot.ts';
import { lengthOf, type Span } from '../../../../core/charts/hourly/span.ts';
import { useSettings } from '../../../stores/settings.ts';
import { useSay } from '../../../use-texts.ts';
import SizedChart from '../../assemblies/SizedChart.vue';

const HEIGHT = 150;

/** Its legend reads out `hour`. The pointer's line lies over the drawing, which is then not drawn again. */
const { plot, span, hour } = defineProps<{ plot: HourlyPlot; span: Span; hour: number | undefined }>();
const settings = useSettings();
const say = useSay();
const draw = computed(() => (size: Size) => drawHourlyPlot(plot, span, settings.translator, size, false));
const readings = computed(() =>
  plot.lines.map(({ values }) => (hour === undefined ? '' : say(quantity(values[hour] ?? 0, plot.unit)))),
);
const left = computed(() => {
  const share = ((hour ?? 0) + 0.5 - span.from) / lengthOf(span);
  return `calc(${MARGIN.left}px + (100% - ${MARGIN.left + MARGIN.right}px) * ${share})`;
});
</script>

<template>
  <figure>
    <figcaption class="small">
      <strong>{{ plot.title }}</strong>
      <span v-for="(line, index) in plot.lines" :key="index" class="entry">
        <i :style="{ background: line.colour }" />
        <span class="name muted">{{ line.label }}</span>
        <span class="reading figure" :class="plot.unit">{{ readings[index] }}</span>
      </span>
    </figcaption>
    <div class="drawing">
      <SizedChart :height="HEIGHT" :draw="draw" />
      <div v-if="hour !== undefined" class="pointer" :style="{ left }" />
    </div>
  </figure>
</template>

<style scoped>
figure {
  margin: 0;
}

figcaption {
  display: flex;
  flex-wrap: wrap;
  gap: 0 var(--s3);
}

.entry {
  display: inline-flex;
  align-items: center;
  gap: var(--s1);
}

i {
  width: 14px;
  height: 3px;
  forced-color-adjust: none;
}

.name {
  max-width: 24em;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

/* Room is kept for a reading, so that the legend stays still under the pointer. */
.reading {
  min-width: 7em;
  font-weight: 550;
  text-align: start;
}

.reading.celsius {
  min-width: 4.2em;
}

.drawing {
  position: relative;
}

.pointer {
  position: absolute;
  inset-block: 6px 17px;
  border-inline-start: 1px solid var(--ink);
  pointer-events: none;
}
</style>
