<script setup lang="ts">
import { Focus, Maximize, ZoomIn, ZoomOut } from '@lucide/vue';
import { useElementSize } from '@vueuse/core';
import { computed, useId, useTemplateRef, watch } from 'vue';
import { DIMENSIONS_PX } from '../../../core/charts/junction/dimensions.ts';
import type { Picture } from '../../../core/charts/junction/picture.ts';
import { coreOf, type Cut } from '../../../core/charts/junction/section.ts';
import { rectBetween, shifted, type Grip } from '../../../core/charts/junction/snapping.ts';
import {
  boundsOf,
  holds,
  isWithin,
  pair,
  screenBox,
  SIDES,
  toModel,
  toScreen,
  type Pair,
  type Rect,
} from '../../../core/charts/junction/viewport.ts';
import ChartView from '../../components/ChartView.vue';
import { useSettings } from '../../stores/settings.ts';
import { useTexts } from '../../use-texts.ts';
import BoxHandles from './BoxHandles.vue';
import { drawCanvas } from './canvas-drawing.ts';
import IconButton from '../physics/IconButton.vue';
import { junctionScreenTexts } from './texts.ts';
import { useGesture, type Intent } from './use-gesture.ts';
import { useViewport } from './use-viewport.ts';

const props = defineProps<{
  picture: Picture;
  /** The stored boxes, whose edges a drag catches on. */
  cuts: readonly Cut[];
  selected?: Rect;
  faulty: { rects: readonly Rect[]; pointsMm: readonly Pair[] };
  isDrawing: boolean;
  gridMm: number;
}>();
const emit = defineEmits<{
  point: [atMm: Pair | undefined];
  pick: [atMm: Pair | undefined];
  drag: [rect: Rect | undefined];
  drop: [rect: Rect];
  nudge: [rect: Rect];
  remove: [];
}>();

const ZOOM_STEP = 1.4;
const WHEEL_PX_PER_STEP = 120;
const AROUND_JUNCTION_MM = 600;
const PAN_PX = 40;
const ARROWS: Record<string, Pair> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };

const settings = useSettings();
const t = useTexts(junctionScreenTexts);
const keysId = useId();
const surface = useTemplateRef<HTMLElement>('surface');
const { width, height } = useElementSize(surface);
const { viewport, zoom, pan, hold, fit } = useViewport(
  () => ({ left: DIMENSIONS_PX, top: 0, right: width.value, bottom: height.value - DIMENSIONS_PX }),
  () => {
    const { section } = props.picture;
    return section.bounds && coreOf(section, section.bounds, AROUND_JUNCTION_MM);
  },
);
const fitWhole = () => fit(boundsOf(props.cuts));
watch(
  () => props.picture.plane?.axis,
  () => fit(undefined),
);

const gesture = useGesture({
  viewport: () => viewport.value,
  snapping: () => ({
    gridMm: props.gridMm,
    edgesMm: SIDES.map((side) => props.cuts.flatMap(({ minMm, maxMm }) => [minMm[side], maxMm[side]])),
  }),
  pan,
  click: (atMm) => emit('pick', atMm),
  drag: (rect) => emit('drag', rect),
  drop: (rect) => emit('drop', rect),
});

const drawing = computed(() =>
  drawCanvas(
    props.picture,
    viewport.value,
    { width: width.value, height: height.value },
    props.gridMm,
    settings.translator,
  ),
);

function positionOf({ clientX, clientY }: MouseEvent) {
  const { left = 0, top = 0 } = surface.value?.getBoundingClientRect() ?? {};
  return { x: clientX - left, y: clientY - top };
}

function begin(event: PointerEvent, intent: Intent): void {
  // Taking the focus stores whatever was being typed, before the drag builds on it.
  surface.value?.focus({ preventScroll: true });
  surface.value?.setPointerCapture(event.pointerId);
  if (intent.kind !== 'pan') hold();
  gesture.start(intent, positionOf(event));
}

/** Only a box that is already selected moves, so that looking around never alters a model. */
function onDown(event: PointerEvent): void {
  const { selected: rect, isDrawing } = props;
  if (event.button === 1) event.preventDefault();
  if (event.button > 1) return;
  const isOnSelected = rect && holds(rect, toModel(viewport.value, positionOf(event)));
  if (event.button === 0 && isDrawing) begin(event, { kind: 'draw' });
  else begin(event, event.button === 0 && isOnSelected ? { kind: 'move', rect } : { kind: 'pan' });
}

function onTake(event: PointerEvent, grip: Grip): void {
  if (props.selected) begin(event, { kind: 'resize', rect: props.selected, grip });
}

function onMove(event: PointerEvent): void {
  const at = positionOf(event);
  gesture.move(at, event.altKey);
  emit('point', isWithin(viewport.value.frame, at) ? toModel(viewport.value, at) : undefined);
}

/** The page keeps the wheel until the canvas is in use. */
function onWheel(event: WheelEvent): void {
  if (!event.ctrlKey && !event.metaKey && document.activeElement !== surface.value) return;
  event.preventDefault();
  zoom(ZOOM_STEP ** (-event.deltaY / WHEEL_PX_PER_STEP), positionOf(event));
}

function onArrow(way: Pair, resizes: boolean): void {
  if (!props.selected) {
    pan(pair((side) => (way[side] * PAN_PX) / viewport.value.pxPerMm));
    return;
  }
  const moved = shifted(
    props.selected,
    pair((side) => way[side] * props.gridMm),
  );
  const rect = resizes ? rectBetween(props.selected.minMm, moved.maxMm) : moved;
  hold();
  if (rect) emit('nudge', rect);
}

function onKey(event: KeyboardEvent): void {
  const { key } = event;
  const way = ARROWS[key];
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (gesture.active.value) {
    if (key === 'Escape') gesture.cancel();
  } else if (way) onArrow(way, event.shiftKey);
  else if (key === 'Escape') emit('pick', undefined);
  else if (key === '+' || key === '=') zoom(ZOOM_STEP);
  else if (key === '-') zoom(1 / ZOOM_STEP);
  else if (key === '0') fitWhole();
  else if (key === 'Delete' || key === 'Backspace') emit('remove');
  else return;
  event.preventDefault();
}

const faultMarks = computed(() => ({
  boxes: props.faulty.rects.map((rect) => screenBox(viewport.value, rect)),
  points: props.faulty.pointsMm.map((atMm) => toScreen(viewport.value, atMm)),
}));
</script>

<template>
  <div class="canvas" :class="{ cut: picture.plane }">
    <div
      ref="surface"
      class="surface"
      :class="{ drawing: isDrawing }"
      role="application"
      tabindex="0"
      :aria-label="t('canvas')"
      :aria-describedby="keysId"
      @pointerdown="onDown"
      @pointermove="onMove"
      @pointerup="gesture.end"
      @pointercancel="gesture.cancel"
      @pointerleave="emit('point', undefined)"
      @wheel="onWheel"
      @keydown="onKey"
    >
      <ChartView v-if="width > 0" :drawing="drawing" />
      <svg class="overlay" aria-hidden="true" :style="{ clipPath: `inset(0 0 ${DIMENSIONS_PX}px ${DIMENSIONS_PX}px)` }">
        <g class="faults">
          <rect
            v-for="({ left, top, right, bottom }, index) in faultMarks.boxes"
            :key="index"
            data-faulty
            :x="left - 2"
            :y="top - 2"
            :width="right - left + 4"
            :height="bottom - top + 4"
          />
          <circle v-for="({ x, y }, index) in faultMarks.points" :key="index" :cx="x" :cy="y" r="10" />
        </g>
        <BoxHandles v-if="selected" :class="{ idle: isDrawing }" :box="screenBox(viewport, selected)" @take="onTake" />
      </svg>
    </div>
    <p :id="keysId" hidden>{{ t('canvasKeys') }}</p>
    <div class="zoom card">
      <IconButton :icon="ZoomIn" :label="t('zoomIn')" @click="zoom(ZOOM_STEP)" />
      <IconButton :icon="ZoomOut" :label="t('zoomOut')" @click="zoom(1 / ZOOM_STEP)" />
      <IconButton :icon="Maximize" :label="t('fit')" @click="fitWhole" />
      <IconButton :icon="Focus" :label="t('toJunction')" @click="fit(undefined)" />
    </div>
  </div>
</template>

<style scoped src="./canvas.css"></style>
