<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { measure, measureIn } from '../../../core/base/quantity.ts';
import { drawAxonometric } from '../../../core/charts/junction/axonometric.ts';
import type { Picture } from '../../../core/charts/junction/picture.ts';
import { sectionOf } from '../../../core/charts/junction/section.ts';
import type { Pair, Rect } from '../../../core/charts/junction/viewport.ts';
import type { JunctionAssessment } from '../../../core/review/junctions/assess.ts';
import type { Thing } from '../../../core/review/project.ts';
import ChartView from '../../components/ChartView.vue';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import { useSettings } from '../../stores/settings.ts';
import { useTexts } from '../../use-texts.ts';
import CanvasStatus from './CanvasStatus.vue';
import FillingChoice from './FillingChoice.vue';
import JunctionCanvas from './JunctionCanvas.vue';
import PlaneBar from './PlaneBar.vue';
import { junctionScreenTexts } from './texts.ts';
import type { FillingGroup } from './use-fillings.ts';
import { useHeat } from './use-heat.ts';
import { useModelling } from './use-modelling.ts';
import { usePlane } from './use-plane.ts';

const props = defineProps<{ thing: Thing; assessment: JunctionAssessment; fillings: readonly FillingGroup[] }>();
const selectedId = defineModel<string>('selectedId');
const settings = useSettings();
const t = useTexts(junctionScreenTexts);

const TOOLS = ['select', 'draw'] as const;
const VIEWS = ['materials', 'temperatures'] as const;
const GRIDS = {
  si: [1, 5, 10, 50, 100].map((mm) => measure(mm, 'mm')),
  us: [0.125, 0.25, 0.5, 1, 6].map((inches) => measure(inches, 'in')),
};
const AXONOMETRIC = { width: 200, height: 140 };

const tool = ref<(typeof TOOLS)[number]>(props.assessment.isStarted ? 'select' : 'draw');
const view = ref<(typeof VIEWS)[number]>('temperatures');
const gridIndex = ref(2);
const grids = computed(() => GRIDS[settings.translator.units]);
const gridMm = computed(() => measureIn('mm', grids.value[gridIndex.value] ?? measure(1, 'mm')));
const brushId = ref<string>();
const brush = computed(() => {
  const all = props.fillings.flatMap(({ options }) => options);
  return all.find(({ id }) => id === brushId.value) ?? all.find(({ filling }) => filling.conductivity) ?? all[0];
});
const pointerMm = shallowRef<Pair>();

const { plane, range, turn, choose } = usePlane(() => props.assessment);
const { dragged, draggedBoxes, cuts, selectedCut, faulty, boxAt, reshape, drop, remove } = useModelling({
  owner: () => props.thing,
  assessment: () => props.assessment,
  plane: () => plane.value,
  brush: () => (tool.value === 'draw' ? brush.value?.filling : undefined),
  selectedId,
});
const heat = useHeat(
  () => props.assessment,
  () => plane.value,
  () => draggedBoxes.value,
);
const boxes = computed(() => draggedBoxes.value ?? props.assessment.boxes);
const section = computed(() => sectionOf(boxes.value, plane.value));
const coldest = computed(() =>
  props.assessment.state === 'solved' && !dragged.value ? props.assessment.coldest : undefined,
);
const picture = computed<Picture>(() => ({
  boxes: boxes.value,
  plane: plane.value,
  section: section.value,
  ...(view.value === 'temperatures' && { heat: heat.value, coldest: coldest.value }),
}));
const axonometric = computed(() => {
  const cutaway = plane.value && { boxes: boxes.value, plane: plane.value, coldestMm: coldest.value?.atMm };
  return cutaway && drawAxonometric(cutaway, AXONOMETRIC, settings.translator);
});
const hint = computed(() =>
  t(tool.value === 'draw' ? 'hint.draw' : selectedCut.value ? 'hint.selected' : 'hint.select'),
);

function onDrag(rect: Rect | undefined): void {
  if (rect) choose(plane.value);
  dragged.value = rect;
}
</script>

<template>
  <div class="card model">
    <div class="drawing">
      <div class="row wrap bar">
        <SegmentedChoice
          :label="t('tool')"
          :options="TOOLS.map((value) => ({ value, label: t(value) }))"
          :chosen="tool"
          @choose="tool = $event"
        />
        <FillingChoice
          v-if="tool === 'draw'"
          class="brush"
          :groups="fillings"
          :label="t('drawWith')"
          :chosen="brush?.id"
          @choose="(_, id) => (brushId = id)"
        />
        <span v-else class="brush" />
        <select v-model="gridIndex" class="control grid" :aria-label="t('grid')" :title="t('grid')">
          <option v-for="(grid, index) in grids" :key="index" :value="index">{{ t('gridOf', { size: grid }) }}</option>
        </select>
        <SegmentedChoice
          :label="t('show')"
          :options="VIEWS.map((value) => ({ value, label: t(value) }))"
          :chosen="view"
          @choose="view = $event"
        />
      </div>
      <PlaneBar
        v-if="plane"
        class="bar"
        :plane="plane"
        :range="range"
        :has-coldest="coldest !== undefined"
        @turn="turn"
        @choose="choose"
      />
      <JunctionCanvas
        :picture="picture"
        :cuts="cuts"
        :selected="dragged ?? selectedCut"
        :faulty="faulty"
        :is-drawing="tool === 'draw'"
        :grid-mm="gridMm"
        @point="pointerMm = $event"
        @pick="selectedId = boxAt($event)?.thingId"
        @drag="onDrag"
        @drop="drop"
        @nudge="reshape"
        @remove="remove"
      />
      <CanvasStatus
        class="foot"
        :picture="picture"
        :heat="heat"
        :at-mm="pointerMm"
        :under="boxAt(pointerMm)"
        :dragged="dragged"
        :hint="hint"
      />
    </div>
    <div class="beside stack tight" :class="{ stale: dragged }">
      <slot />
      <ChartView v-if="axonometric" :drawing="axonometric" />
    </div>
  </div>
</template>

<style scoped>
.model {
  display: grid;
  grid-template-columns: minmax(0, 1fr) clamp(200px, 16vw, 280px);
}

.bar {
  padding: var(--s1) var(--s2);
  border-bottom: 1px solid var(--line);
}

.brush {
  flex: 1 1 0;
  min-width: 80px;
}

.grid {
  width: auto;
}

.foot {
  border-top: 1px solid var(--line);
}

.beside {
  justify-content: space-between;
  padding: var(--s3);
  border-left: 1px solid var(--line);
}

/* The figures are those from before the drag. */
.stale :slotted(section) {
  opacity: 0.35;
}
</style>
