<script setup lang="ts">
import { RotateCcw, ZoomIn, ZoomOut } from '@lucide/vue';
import { useElementSize, usePreferredDark } from '@vueuse/core';
import { computed, onBeforeUnmount, ref, shallowRef, useId, useTemplateRef, watch } from 'vue';
import type { Position } from '../../../../core/charts/drawing.ts';
import { facing, homeOf, zoomBy } from '../../../../core/charts/model/camera.ts';
import { colour, COLOURINGS, type ColourBy } from '../../../../core/charts/model/colouring.ts';
import { describeView, drawCompass } from '../../../../core/charts/model/compass.ts';
import { facetAt, look, type Sight } from '../../../../core/charts/model/depth-buffer.ts';
import { paint } from '../../../../core/charts/model/paint.ts';
import type { Edge, Facet, Scene } from '../../../../core/charts/model/scene.ts';
import { modelChartTexts } from '../../../../core/charts/model/texts.ts';
import ChartView from '../../../components/ChartView.vue';
import SegmentedChoice from '../../../components/SegmentedChoice.vue';
import { useSettings } from '../../../stores/settings.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import SceneLegend from './SceneLegend.vue';
import { browserScreenTexts } from './texts.ts';
import { useOrbit, ZOOM_STEP } from './use-orbit.ts';

const { scene, chosen, chosenEdges } = defineProps<{
  scene: Scene;
  chosen: readonly Facet[];
  chosenEdges?: readonly Edge[];
}>();
const emit = defineEmits<{ pick: [facet: Facet | undefined] }>();

/** Coarse while it moves, and fine once it rests. */
const DENSITY = { moving: 1, resting: 2 };
const REST_MS = 120;

const settings = useSettings();
const say = useSay();
const t = useTexts(browserScreenTexts);
const helpId = useId();
const canvas = useTemplateRef<HTMLCanvasElement>('canvas');
const { width, height } = useElementSize(canvas);
const prefersDark = usePreferredDark();
const camera = shallowRef(homeOf(scene));
const reset = () => (camera.value = homeOf(scene));
const by = ref<ColourBy>('boundary');
const withShades = ref(true);
const hasShades = computed(() => scene.facets.some(({ isFaint }) => isFaint));
const colouring = computed(() => colour(scene, by.value, withShades.value));
const theme = computed(() => settings.values?.theme);
const isDark = computed(() => theme.value === 'dark' || (theme.value !== 'light' && prefersDark.value));
const options = computed(() => COLOURINGS.map((value) => ({ value, label: say(modelChartTexts.say(`by.${value}`)) })));
let sight: Sight | undefined;
let frame = 0;
let rest: ReturnType<typeof setTimeout> | undefined;

function draw(density: number): void {
  const size = { width: Math.round(width.value * density), height: Math.round(height.value * density) };
  if (!canvas.value || size.width === 0 || size.height === 0) return;
  sight = look(scene, camera.value, size, withShades.value);
  const pixels = paint(sight, { colouring: colouring.value, isDark: isDark.value, density, chosen, chosenEdges });
  Object.assign(canvas.value, size);
  canvas.value.getContext('2d')?.putImageData(new ImageData(pixels, size.width, size.height), 0, 0);
  canvas.value.ariaBusy = String(density !== DENSITY.resting);
}

function cancel(): void {
  cancelAnimationFrame(frame);
  clearTimeout(rest);
}

function schedule(density: number): void {
  cancel();
  canvas.value?.setAttribute('aria-busy', 'true');
  frame = requestAnimationFrame(() => {
    draw(density);
    if (density !== DENSITY.resting) rest = setTimeout(() => draw(DENSITY.resting), REST_MS);
  });
}

function pick({ x, y }: Position): void {
  const density = (sight?.width ?? 0) / width.value;
  emit('pick', sight && facetAt(sight, { x: x * density, y: y * density }));
}

const listeners = useOrbit(camera, () => ({ width: width.value, height: height.value }), { pick, reset });
watch([() => scene, () => chosen, () => chosenEdges, colouring, isDark], () => schedule(DENSITY.resting));
watch([camera, width, height], () => schedule(DENSITY.moving));
onBeforeUnmount(cancel);

defineExpose({
  turnTo(facet: Facet): void {
    if (!facet.isFaint) camera.value = facing(camera.value, facet);
  },
});
</script>

<template>
  <section class="scene" :aria-label="t('view')">
    <div class="row wrap tools">
      <SegmentedChoice :label="t('colourBy')" :options="options" :chosen="by" @choose="by = $event" />
      <label v-if="hasShades" class="row shades"><input v-model="withShades" type="checkbox" />{{ t('shades') }}</label>
      <span class="grow" />
      <span class="zoom">
        <button
          type="button"
          class="button quiet icon"
          :aria-label="t('zoomOut')"
          :title="t('zoomOut')"
          @click="camera = zoomBy(camera, 1 / ZOOM_STEP)"
        >
          <ZoomOut :size="18" aria-hidden="true" />
        </button>
        <button
          type="button"
          class="button quiet icon"
          :aria-label="t('zoomIn')"
          :title="t('zoomIn')"
          @click="camera = zoomBy(camera, ZOOM_STEP)"
        >
          <ZoomIn :size="18" aria-hidden="true" />
        </button>
        <button type="button" class="button quiet icon" :aria-label="t('reset')" :title="t('reset')" @click="reset">
          <RotateCcw :size="18" aria-hidden="true" />
        </button>
      </span>
    </div>
    <div class="stage">
      <canvas
        ref="canvas"
        role="application"
        tabindex="0"
        :aria-label="t('view')"
        :aria-describedby="helpId"
        v-on="listeners"
      />
      <ChartView class="compass" :drawing="drawCompass(camera, settings.translator)" />
      <p class="from small muted" role="status">{{ say(describeView(camera)) }}</p>
    </div>
    <SceneLegend :legend="colouring.legend" />
    <p :id="helpId" class="help small muted">{{ t('viewHelp') }}</p>
  </section>
</template>

<style scoped>
.scene {
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
  background: var(--surface);
}

.tools,
.help {
  padding: var(--s2) var(--s3);
}

.shades {
  min-height: var(--control);
}

.zoom {
  display: flex;
}

.stage {
  position: relative;
  flex: 1;
  min-height: 160px;
}

canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  cursor: grab;
  touch-action: none;
}

canvas:active {
  cursor: grabbing;
}

.compass,
.from {
  position: absolute;
  background: color-mix(in srgb, var(--surface) 88%, transparent);
  pointer-events: none;
}

.stage > .compass {
  right: var(--s1);
  bottom: var(--s1);
  width: 76px;
  border-radius: 50%;
}

.from {
  bottom: var(--s1);
  left: var(--s2);
  padding: 0 var(--s1);
  border-radius: 4px;
}
</style>
