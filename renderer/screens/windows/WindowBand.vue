<script setup lang="ts">
import { computed } from 'vue';
import type { Size } from '../../../core/charts/drawing.ts';
import { windowElevation } from '../../../core/charts/window/elevation.ts';
import { headlines, type WindowAssessment } from '../../../core/review/windows/assess.ts';
import { workingTexts } from '../../../core/review/working.texts.ts';
import FigureTable from '../../components/FigureTable.vue';
import { useSettings } from '../../stores/settings.ts';
import { useSay } from '../../use-texts.ts';
import SizedChart from '../assemblies/SizedChart.vue';
import GapLinks from '../glazings/GapLinks.vue';

const HEIGHT_PX = 164;

const { assessment } = defineProps<{ assessment: WindowAssessment }>();
const settings = useSettings();
const say = useSay();
const figures = computed(() => headlines(assessment));
const draw = computed(() => {
  const { geometry } = assessment;
  return geometry && ((size: Size) => windowElevation(assessment, geometry, settings.translator, size));
});
</script>

<template>
  <div class="band" data-band>
    <SizedChart v-if="draw" :height="HEIGHT_PX" :draw="draw" />
    <div class="scroll small" tabindex="0" :style="{ height: `${HEIGHT_PX}px` }">
      <FigureTable v-if="figures.length > 0" :rows="figures" aria-live="polite" />
      <div v-if="assessment.missing.length > 0" class="callout" data-tone="incomplete">
        <p>{{ say(workingTexts.say('lacks')) }}</p>
        <GapLinks :missing="assessment.missing" :most="3" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.band {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: var(--s5);
  padding: var(--s2) var(--s4);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.band :deep(.figures > div) {
  padding-block: 4px;
}
</style>
