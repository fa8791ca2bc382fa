<script setup lang="ts">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef, watch } from 'vue';
import { model } from '../../../core/product.ts';
import { describeSubject } from '../../../core/review/evidence/describe.ts';
import type { Thing } from '../../../core/review/project.ts';
import PhotoTile from '../../evidence/PhotoTile.vue';
import { useProject } from '../../stores/project.ts';
import { useSay } from '../../use-texts.ts';

const LEAST_TILE_PX = 160;
const GAP_PX = 16;
const CAPTION_PX = 40;

/** Any number of tiles, of which only those in view exist. The arrow keys move among them. */
const { attached } = defineProps<{ attached: readonly Thing[]; label: string }>();
const emit = defineEmits<{ view: [id: string] }>();
const project = useProject();
const say = useSay();
const scroller = useTemplateRef<HTMLElement>('scroller');
const { width } = useElementSize(scroller);
const perRow = computed(() => Math.max(1, Math.floor((width.value + GAP_PX) / (LEAST_TILE_PX + GAP_PX))));
const rowHeight = computed(() => Math.max(LEAST_TILE_PX, (width.value + GAP_PX) / perRow.value) + CAPTION_PX);

const virtualizer = useVirtualizer(
  computed(() => ({
    count: Math.ceil(attached.length / perRow.value),
    getScrollElement: () => scroller.value,
    estimateSize: () => rowHeight.value,
    paddingStart: GAP_PX,
    overscan: 1,
  })),
);
const rows = computed(() => virtualizer.value.getVirtualItems());
const shown = computed(() => {
  const [first = 0, last = -1] = [rows.value[0]?.index, rows.value.at(-1)?.index];
  return attached.slice(first * perRow.value, (last + 1) * perRow.value);
});

function subjectOf(one: Thing): string {
  const { label, wording } = describeSubject(model, project.stored, one);
  return say(wording ?? label);
}

function onKey(event: KeyboardEvent, from: Thing): void {
  const by = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -perRow.value, ArrowDown: perRow.value }[event.key];
  const to = by && attached[attached.indexOf(from) + by];
  if (!to) return;
  event.preventDefault();
  scroller.value?.querySelector<HTMLElement>(`[data-thing="${to.id}"]`)?.focus();
}

watch(rowHeight, () => virtualizer.value.measure());
</script>

<template>
  <div ref="scroller" class="wall scroll" role="group" :aria-label="label">
    <div
      class="tiles"
      :style="{
        height: `${virtualizer.getTotalSize()}px`,
        paddingTop: `${rows[0]?.start ?? 0}px`,
        columnGap: `${GAP_PX}px`,
        gridAutoRows: `${rowHeight}px`,
        gridTemplateColumns: `repeat(${perRow}, minmax(0, 1fr))`,
      }"
    >
      <PhotoTile
        v-for="one in shown"
        :key="one.id"
        :attached="one"
        :data-thing="one.id"
        @click="emit('view', one.id)"
        @keydown="onKey($event, one)"
      >
        <span class="muted clip">{{ subjectOf(one) }}</span>
      </PhotoTile>
    </div>
  </div>
</template>

<style scoped>
.wall {
  padding-inline: var(--s4);
  overflow-anchor: none;
  scrollbar-gutter: stable;
}

.tiles {
  display: grid;
  align-items: start;
}
</style>
