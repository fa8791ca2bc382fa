<script setup lang="ts">
import type { Drawing, Position } from '../../core/charts/drawing.ts';

/** `highlighted`: the thing whose marker stands out. */
defineProps<{ drawing: Drawing; highlighted?: string }>();
const path = (points: readonly Position[]) => points.map(({ x, y }) => `${x},${y}`).join(' ');
</script>

<template>
  <svg :viewBox="`0 0 ${drawing.width} ${drawing.height}`" role="img" :aria-label="drawing.description">
    <g
      v-for="(shape, index) in drawing.shapes"
      :key="index"
      :class="[shape.role, { coloured: shape.colour }]"
      :color="shape.colour"
      :data-series="shape.series === undefined ? undefined : shape.series % 3"
    >
      <line v-if="shape.kind === 'line'" :x1="shape.from.x" :y1="shape.from.y" :x2="shape.to.x" :y2="shape.to.y" />
      <polyline v-else-if="shape.kind === 'polyline'" :points="path(shape.points)" />
      <polygon v-else-if="shape.kind === 'polygon'" :points="path(shape.points)" />
      <text
        v-else-if="shape.kind === 'text'"
        :transform="`translate(${shape.x} ${shape.y}) rotate(${shape.rotation})`"
        :font-size="shape.size"
        :font-weight="shape.bold ? 700 : undefined"
        :text-anchor="shape.anchor"
      >
        {{ shape.text }}
      </text>
      <rect
        v-else
        :class="{ hollow: shape.hollow, highlighted: highlighted !== undefined && shape.thingId === highlighted }"
        :data-thing="shape.thingId"
        :x="shape.x - shape.radius"
        :y="shape.y - shape.radius"
        :width="2 * shape.radius"
        :height="2 * shape.radius"
        :rx="shape.shape === 'circle' ? shape.radius : 0"
      />
    </g>
  </svg>
</template>

<style scoped>
svg {
  display: block;
  width: 100%;
  color: var(--muted);
}

[data-series='0'] {
  color: var(--accent);
}

[data-series='1'] {
  color: var(--second-series);
}

[data-series='2'] {
  color: var(--decide);
}

.grid {
  color: var(--line);
}

.frame {
  color: var(--line-strong);
}

.reference {
  stroke-dasharray: 4 3;
}

.fit,
rect {
  stroke-width: 1.5;
}

line,
polyline {
  fill: none;
  stroke: currentColor;
}

polygon {
  fill: currentColor;
  opacity: 0.16;
}

/* The stroke closes the hairlines between neighbours. */
.area polygon {
  stroke: currentColor;
  stroke-width: 0.4;
  opacity: 1;
}

.contour {
  stroke-width: 0.7;
}

.coloured text {
  fill: currentColor;
}

text {
  fill: var(--muted);
  font-variant-numeric: tabular-nums;
}

rect {
  fill: currentColor;
  stroke: currentColor;
}

.hollow {
  fill: var(--surface);
}

.highlighted {
  stroke: var(--ink);
  stroke-width: 4;
  paint-order: stroke;
}
</style>
