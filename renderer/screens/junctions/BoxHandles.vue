<script setup lang="ts">
import { computed } from 'vue';
import type { Box } from '../../../core/charts/drawing.ts';
import type { Grip } from '../../../core/charts/junction/snapping.ts';

/** The selected box on the canvas. Its edges can be taken anywhere along their length. */
const { box } = defineProps<{ box: Box }>();
const emit = defineEmits<{ take: [event: PointerEvent, grip: Grip] }>();

const OUTSIDE_PX = 7;
const MOST_INSIDE_PX = 4;
const KNOB_PX = 7;
const GRIPS: Record<string, Grip> = {
  w: [-1, 0],
  e: [1, 0],
  s: [0, -1],
  n: [0, 1],
  sw: [-1, -1],
  se: [1, -1],
  nw: [-1, 1],
  ne: [1, 1],
};

/** A thin box keeps its middle free, to be moved by. */
function zone(low: number, high: number, end: number) {
  const inside = Math.min(MOST_INSIDE_PX, (high - low) / 4);
  if (end === 0) return { from: low, size: high - low, knob: (low + high) / 2 };
  return { from: end < 0 ? low - OUTSIDE_PX : high - inside, size: OUTSIDE_PX + inside, knob: end < 0 ? low : high };
}

const handles = computed(() =>
  Object.entries(GRIPS).map(([name, grip]) => ({
    name,
    grip,
    x: zone(box.left, box.right, grip[0]),
    y: zone(box.top, box.bottom, -grip[1]),
  })),
);
</script>

<template>
  <g>
    <rect
      class="body"
      data-selected
      :x="box.left"
      :y="box.top"
      :width="box.right - box.left"
      :height="box.bottom - box.top"
    />
    <template v-for="{ name, grip, x, y } in handles" :key="name">
      <rect class="knob" :x="x.knob - KNOB_PX / 2" :y="y.knob - KNOB_PX / 2" :width="KNOB_PX" :height="KNOB_PX" />
      <rect
        class="zone"
        :data-grip="name"
        :cursor="`${name}-resize`"
        :x="x.from"
        :y="y.from"
        :width="x.size"
        :height="y.size"
        @pointerdown.left.stop="emit('take', $event, grip)"
      />
    </template>
  </g>
</template>

<style scoped>
.body,
.knob {
  stroke: #0b57d0;
  stroke-width: 2;
}

.body {
  fill: transparent;
  cursor: move;
}

.knob {
  fill: #ffffff;
  stroke-width: 1.5;
  pointer-events: none;
}

.zone {
  fill: transparent;
}
</style>
