<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed, ref } from 'vue';
import {
  GLASER_AXES,
  glaserDiagram,
  hasDepth,
  tellingMonth,
  waterChart,
  type GlaserAxis,
} from '../../../core/charts/assembly/glaser.ts';
import type { Size } from '../../../core/charts/drawing.ts';
import { MONTHS } from '../../../core/physics/assembly/climate.ts';
import type { Condensation } from '../../../core/physics/assembly/types.ts';
import { monthName } from '../../../core/review/assemblies/problems.ts';
import { labelSection, planesTable, profileTable, waterTable } from '../../../core/review/assemblies/tables.ts';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import SizedChart from './SizedChart.vue';
import TableView from './TableView.vue';
import { assembliesScreenTexts } from './texts.ts';

const HEIGHT_PX = 290;

const { condensation } = defineProps<{ condensation: Condensation }>();
const settings = useSettings();
const say = useSay();
const t = useTexts(assembliesScreenTexts);
const [chosenPath, chosenMonth, chosenAxis] = [ref<number>(), ref<number>(), ref<GlaserAxis>('sd')];
const axes = computed(() => GLASER_AXES.map((value) => ({ value, label: t(`axis.${value}`) })));

/** Until the reviewer chooses, the worst path in its most telling month. */
const shown = computed(() => {
  const { sections, worstSection } = condensation;
  const section = sections[chosenPath.value ?? worstSection] ?? sections[worstSection];
  const month = section?.months[(chosenMonth.value ?? tellingMonth(section)) - 1];
  if (!section || !month) return undefined;
  const axis = hasDepth(month) ? chosenAxis.value : 'sd';
  return {
    section,
    month,
    isWet: section.planes.length > 0,
    diagram: (size: Size) => glaserDiagram(month, axis, settings.translator, size),
    bars: (size: Size) => waterChart(section, month.month, settings.translator, size),
  };
});

const numberIn = ({ target }: Event) => Number((target as HTMLSelectElement).value);
const turn = (from: number, by: number) => (chosenMonth.value = MONTHS.at((from - 1 + by) % MONTHS.length));
</script>

<template>
  <div v-if="shown" class="stack tight">
    <div class="row wrap">
      <button type="button" class="button icon" :aria-label="t('earlier')" @click="turn(shown.month.month, -1)">
        <ChevronLeft :size="16" aria-hidden="true" />
      </button>
      <select
        class="control"
        :aria-label="t('month')"
        :value="shown.month.month"
        @change="chosenMonth = numberIn($event)"
      >
        <option v-for="one in MONTHS" :key="one" :value="one">{{ say(monthName(one)) }}</option>
      </select>
      <button type="button" class="button icon" :aria-label="t('later')" @click="turn(shown.month.month, 1)">
        <ChevronRight :size="16" aria-hidden="true" />
      </button>
      <SegmentedChoice
        v-if="hasDepth(shown.month)"
        :label="t('axis')"
        :options="axes"
        :chosen="chosenAxis"
        @choose="chosenAxis = $event"
      />
      <select
        v-if="condensation.sections.length > 1"
        class="control"
        :aria-label="t('path')"
        :value="condensation.sections.indexOf(shown.section)"
        @change="chosenPath = numberIn($event)"
      >
        <option v-for="(one, index) in condensation.sections" :key="index" :value="index">
          {{ say(labelSection(one)) }}
        </option>
      </select>
    </div>
    <div :class="{ pair: shown.isWet }">
      <SizedChart :height="HEIGHT_PX" :draw="shown.diagram" />
      <SizedChart v-if="shown.isWet" :height="HEIGHT_PX" :draw="shown.bars" />
    </div>
    <div :class="{ pair: shown.isWet }">
      <div class="stack tight">
        <slot />
        <TableView v-if="shown.isWet" :table="planesTable(shown.section)" />
        <TableView :table="profileTable(shown.month)" />
        <p class="muted small">{{ t('diagramHelp') }}</p>
      </div>
      <TableView v-if="shown.isWet" :table="waterTable(shown.section)" />
    </div>
  </div>
</template>

<style scoped>
select {
  width: auto;
  max-width: 100%;
}

.pair {
  display: grid;
  grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
  align-items: start;
  gap: var(--s5);
}
</style>
