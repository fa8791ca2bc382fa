<script setup lang="ts">
import { computed } from 'vue';
import { quantity } from '../../../core/base/quantity.ts';
import { temperatureAt } from '../../../core/charts/junction/contours.ts';
import type { Picture } from '../../../core/charts/junction/picture.ts';
import { drawScale, SCALE_HEIGHT } from '../../../core/charts/junction/scale.ts';
import { sizeOf, type Pair, type Rect } from '../../../core/charts/junction/viewport.ts';
import { sayPoint } from '../../../core/physics/conduction/faults.ts';
import type { DrawnBox } from '../../../core/review/junctions/boxes.ts';
import ChartView from '../../components/ChartView.vue';
import { useSay, useTexts } from '../../use-texts.ts';
import { junctionScreenTexts } from './texts.ts';

/** `heat` gives the temperature under the pointer even while the picture shows materials. */
const props = defineProps<{
  picture: Picture;
  heat: Picture['heat'];
  atMm?: Pair;
  under?: DrawnBox;
  dragged?: Rect;
  hint: string;
}>();
const say = useSay();
const t = useTexts(junctionScreenTexts);
const SCALE_WIDTH = 340;

const scale = computed(() => {
  const shown = props.picture.heat?.scale;
  if (!shown) return undefined;
  const description = t('scale', { low: shown.labels[0] ?? '', high: shown.labels.at(-1) ?? '', unit: shown.unit });
  const shapes = drawScale(shown, { left: 0, top: 1, right: SCALE_WIDTH });
  return { width: SCALE_WIDTH, height: SCALE_HEIGHT, description, shapes };
});

const reading = computed(() => {
  const { picture, heat, atMm, under, dragged } = props;
  if (dragged) {
    const [across, up] = sizeOf(dragged);
    return { main: t('size', { across: quantity(across, 'mm'), up: quantity(up, 'mm') }) };
  }
  if (!atMm) return undefined;
  const temperatureC = heat && temperatureAt(heat.slice, atMm);
  const pointMm = picture.plane ? atMm.toSpliced(picture.plane.axis, 0, picture.plane.atMm) : atMm;
  const parts = [temperatureC === undefined ? undefined : quantity(temperatureC, 'celsius'), under?.label];
  return { main: parts.map(say).filter(Boolean).join(' · '), place: say(sayPoint(pointMm.map(Math.round))) };
});
</script>

<template>
  <div class="status row small">
    <p v-if="reading" class="grow" data-reading>
      <strong class="clip">{{ reading.main }}</strong>
      <span class="clip muted">{{ reading.place }}</span>
    </p>
    <p v-else class="grow muted hint" :title="`${hint} ${t('canvasKeys')}`">{{ hint }}</p>
    <ChartView v-if="scale" class="scale" :drawing="scale" :style="{ width: `${SCALE_WIDTH}px` }" />
  </div>
</template>

<style scoped>
.status {
  height: 44px;
  padding: 0 var(--s3);
  font-variant-numeric: tabular-nums;
}

.clip {
  display: block;
}

.hint {
  overflow: hidden;
  max-height: 2lh;
}
</style>
