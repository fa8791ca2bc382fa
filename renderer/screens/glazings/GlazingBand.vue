<script setup lang="ts">
import { computed } from 'vue';
import type { Size } from '../../../core/charts/drawing.ts';
import { glazingSection } from '../../../core/charts/glazing/section.ts';
import { sunFlow } from '../../../core/charts/glazing/sun-flow.ts';
import { BOUNDARY_SETS } from '../../../core/physics/glazing/boundary-sets.ts';
import { Facts } from '../../../core/review/facts.ts';
import type { SetOutcome } from '../../../core/review/glazings/assess.ts';
import { layersTable, showOutcome, titleOf } from '../../../core/review/glazings/tables.ts';
import { glazingTexts } from '../../../core/review/glazings/texts.ts';
import type { Thing } from '../../../core/review/project.ts';
import { workingTexts } from '../../../core/review/working.texts.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import SizedChart from '../assemblies/SizedChart.vue';
import TableView from '../assemblies/TableView.vue';
import GapLinks from './GapLinks.vue';

const HEIGHT_PX = 150;

const { thing, outcome } = defineProps<{ thing: Thing; outcomes: readonly SetOutcome[]; outcome: SetOutcome }>();
const emit = defineEmits<{ choose: [outcomeId: string] }>();
const project = useProject();
const settings = useSettings();
const say = useSay();
const t = useTexts(glazingTexts);
const section = (size: Size) =>
  glazingSection(new Facts(project.live, undefined, thing), outcome.result, settings.translator, size);
const flow = computed(() => {
  const [state, sun] = [outcome.result, outcome.result?.sun];
  return state && sun && ((size: Size) => sunFlow(state, sun, settings.translator, size));
});
const choose = ({ target }: Event) => emit('choose', (target as HTMLSelectElement).value);
</script>

<template>
  <div class="band" :style="{ '--height': `${HEIGHT_PX}px` }">
    <div class="row chosen">
      <select class="control" :aria-label="t('set')" :value="outcome.id" @change="choose">
        <option v-for="one in outcomes" :key="one.id" :value="one.id">{{ say(titleOf(one)) }}</option>
      </select>
      <strong class="figure" aria-live="polite">{{ say(showOutcome(outcome) ?? '–') }}</strong>
      <span class="grow muted small conditions">{{ say(BOUNDARY_SETS[outcome.set].conditions) }}</span>
    </div>
    <SizedChart :height="HEIGHT_PX" :draw="section" />
    <SizedChart v-if="flow" :height="HEIGHT_PX" :draw="flow" />
    <div v-else class="scroll beside" tabindex="0">
      <TableView v-if="outcome.result" :table="layersTable(outcome.result)" />
      <div v-else class="callout" data-tone="incomplete">
        <p class="small">{{ say(workingTexts.say('lacks')) }}</p>
        <GapLinks :missing="outcome.missing" :most="3" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.band {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--s1) var(--s5);
  padding: var(--s2) var(--s4);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.chosen {
  grid-column: 1 / -1;
  gap: var(--s3);
}

select {
  width: auto;
  max-width: 50%;
}

strong {
  font-size: var(--text-xl);
  white-space: nowrap;
}

.conditions {
  text-align: end;
}

.beside {
  height: var(--height);
}
</style>
