<script setup lang="ts">
import { useElementVisibility } from '@vueuse/core';
import type { PDFDocumentProxy } from 'pdfjs-dist';
import { ref, useTemplateRef, watch } from 'vue';

/** Twice the width at which a page is shown, for sharp text. */
const CANVAS_WIDTH_PX = 1640;

const { pdf, number } = defineProps<{ pdf: PDFDocumentProxy; number: number; label: string }>();
const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
const isVisible = useElementVisibility(canvas);
const aspectRatio = ref(1 / Math.SQRT2);
const isDrawn = ref(false);

// Only pages in view hold pixels: a long report would otherwise take a gigabyte.
watch(isVisible, async (visible, _before, onCleanup) => {
  const target = canvas.value;
  if (!target) return;
  target.width = 0;
  isDrawn.value = false;
  if (!visible) return;
  const cancelled = new AbortController();
  onCleanup(() => cancelled.abort());
  try {
    const page = await pdf.getPage(number);
    cancelled.signal.throwIfAborted();
    const viewport = page.getViewport({ scale: CANVAS_WIDTH_PX / page.getViewport({ scale: 1 }).width });
    aspectRatio.value = viewport.width / viewport.height;
    Object.assign(target, { width: viewport.width, height: viewport.height });
    const task = page.render({ canvas: target, viewport });
    cancelled.signal.addEventListener('abort', () => task.cancel());
    await task.promise;
    isDrawn.value = true;
  } catch (error) {
    if (!cancelled.signal.aborted && !pdf.loadingTask.destroyed) throw error;
  }
});
</script>

<template>
  <div class="paper" :style="{ aspectRatio }">
    <canvas ref="canvas" role="img" :aria-label="label" :aria-busy="!isDrawn" />
  </div>
</template>

<style scoped>
.paper {
  position: relative;
  flex: none;
  width: min(820px, 100%);
  background: white;
  box-shadow: 0 1px 4px #0003;
}

canvas {
  position: absolute;
  width: 100%;
  height: 100%;
}
</style>
