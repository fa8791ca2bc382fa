<script setup lang="ts">
import { Crosshair } from '@lucide/vue';
import { describePlane } from '../../../core/charts/junction/figures.ts';
import { AXES, type AxisIndex } from '../../../core/physics/conduction/blocks.ts';
import type { Plane } from '../../../core/physics/conduction/field.ts';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import { useSay, useTexts } from '../../use-texts.ts';
import IconButton from '../physics/IconButton.vue';
import { junctionScreenTexts } from './texts.ts';

defineProps<{ plane: Plane; range: { min: number; max: number }; hasColdest: boolean }>();
const emit = defineEmits<{ turn: [axis: AxisIndex]; choose: [plane: Plane] }>();
const say = useSay();
const t = useTexts(junctionScreenTexts);
const NAMES = 'xyz';
const options = AXES.map((axis) => ({ value: NAMES.charAt(axis), label: NAMES.charAt(axis) }));
</script>

<template>
  <div class="row">
    <SegmentedChoice
      :label="t('axis')"
      :options="options"
      :chosen="NAMES.charAt(plane.axis)"
      @choose="emit('turn', AXES[NAMES.indexOf($event)] ?? plane.axis)"
    />
    <input
      class="grow"
      type="range"
      :min="Math.floor(range.min)"
      :max="Math.ceil(range.max)"
      :value="plane.atMm"
      :aria-label="t('place')"
      :aria-valuetext="say(describePlane(plane))"
      @input="emit('choose', { axis: plane.axis, atMm: ($event.target as HTMLInputElement).valueAsNumber })"
    />
    <span class="place small figure">{{ say(describePlane(plane)) }}</span>
    <IconButton :icon="Crosshair" :label="t('toColdest')" :disabled="!hasColdest" @click="emit('turn', plane.axis)" />
  </div>
</template>

<style scoped>
input {
  height: var(--control);
  accent-color: var(--accent);
}

.place {
  min-width: 168px;
}
</style>
