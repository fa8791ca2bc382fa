<script setup lang="ts">
import { ImageOff } from '@lucide/vue';
import { ref, useTemplateRef, watch } from 'vue';
import { useTexts } from '../use-texts.ts';
import { evidenceTexts } from './texts.ts';

/** At `zoom` 1 the picture fits. Beyond that it scrolls, and can be dragged. */
const { zoom } = defineProps<{ url: string; label: string; quarterTurns: number; zoom: number }>();
const t = useTexts(evidenceTexts);
const scroller = useTemplateRef<HTMLElement>('scroller');
const isMissing = ref(false);

function drag({ buttons, pointerType, movementX, movementY }: PointerEvent): void {
  if (buttons === 1 && pointerType === 'mouse') scroller.value?.scrollBy(-movementX, -movementY);
}

// What was in the middle stays in the middle.
watch(
  () => zoom,
  (now, before) => {
    if (!scroller.value) return;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = scroller.value;
    const scaled = (start: number, length: number) => ((start + length / 2) * now) / before - length / 2;
    requestAnimationFrame(() =>
      scroller.value?.scrollTo(scaled(scrollLeft, clientWidth), scaled(scrollTop, clientHeight)),
    );
  },
);
</script>

<template>
  <div ref="scroller" class="scroll" :tabindex="zoom > 1 ? 0 : -1" role="group" :aria-label="label" @pointermove="drag">
    <div class="sheet" :class="{ zoomed: zoom > 1 }" :style="{ width: `${zoom * 100}%`, height: `${zoom * 100}%` }">
      <p v-if="isMissing" class="row"><ImageOff :size="20" aria-hidden="true" />{{ t('missing') }}</p>
      <img
        v-else
        :src="url"
        :alt="label"
        draggable="false"
        :class="{ sideways: quarterTurns % 2 === 1 }"
        :style="{ rotate: `${quarterTurns * 90}deg` }"
        @error="isMissing = true"
      />
    </div>
  </div>
</template>

<style scoped>
.sheet {
  position: relative;
  overflow: hidden;
  container-type: size;
}

.zoomed {
  cursor: grab;
}

.sheet > * {
  position: absolute;
  top: 50%;
  left: 50%;
  translate: -50% -50%;
}

img {
  width: 100cqw;
  height: 100cqh;
  object-fit: contain;
  user-select: none;
}

.sideways {
  width: 100cqh;
  height: 100cqw;
}
</style>
