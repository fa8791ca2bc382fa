<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Measure } from '../../../core/base/quantity.ts';
import { unitIn, unitSymbol, type Unit } from '../../../core/base/units.ts';
import type { SeriesAssessment } from '../../../core/review/airtightness/assess.ts';
import { point, series, testPoints } from '../../../core/review/airtightness/fields.ts';
import type { Problem } from '../../../core/review/airtightness/problems.ts';
import { removeThing } from '../../../core/review/changes.ts';
import { Facts } from '../../../core/review/facts.ts';
import type { Thing } from '../../../core/review/project.ts';
import CellInput from '../../editing/CellInput.vue';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ReadingsGrid from './ReadingsGrid.vue';
import { airtightnessScreenTexts } from './texts.ts';

const FLOW_UNITS = ['m3/h', 'L/s', 'cfm'] as const;
const CONDITIONS = [series.indoorC, series.outdoorC, series.baselineBeforePa, series.baselineAfterPa];

const { thing, assessed } = defineProps<{ thing: Thing; assessed: SeriesAssessment; problems: readonly Problem[] }>();
const project = useProject();
const settings = useSettings();
const notices = useNotices();
const say = useSay();
const t = useTexts(airtightnessScreenTexts);
const facts = computed(() => new Facts(project.stored, undefined, thing));
const chosenUnit = ref<Unit>();

/** The unit that the gauge shows, which need not be the one of the chosen system. */
const flowUnit = computed({
  get() {
    const typed = facts.value.list(testPoints)[0]?.values[point.flow.key] as Measure | undefined;
    return chosenUnit.value ?? typed?.unit ?? unitIn(settings.translator.units, point.flow.unit);
  },
  set: (unit) => (chosenUnit.value = unit),
});

function remove(): void {
  notices.tell(t('removed', { name: assessed.label }));
  project.commit([removeThing(thing)]);
}
</script>

<template>
  <section class="card" :aria-label="say(assessed.label)">
    <header class="row">
      <CellInput class="direction" :thing="thing" :field="series.direction" :aria-label="say(series.direction.label)" />
      <span class="grow" />
      <label v-if="facts.shows(point.flow)" class="row">
        <span class="muted figure">{{ t('flowUnit') }}</span>
        <select v-model="flowUnit" class="control">
          <option v-for="unit in FLOW_UNITS" :key="unit" :value="unit">{{ unitSymbol(unit) }}</option>
        </select>
      </label>
      <button
        type="button"
        class="button quiet icon"
        :aria-label="t('removeSeries', { name: assessed.label })"
        :title="t('removeSeries', { name: assessed.label })"
        @click="remove"
      >
        <Trash2 :size="16" class="muted" aria-hidden="true" />
      </button>
    </header>
    <div class="conditions">
      <template v-for="field in CONDITIONS" :key="field.key">
        <div v-if="facts.shows(field)" class="labelled" :title="say(field.help)">
          <label class="small" :for="`${thing.id} ${field.key}`">{{ say(field.label) }}</label>
          <CellInput :id="`${thing.id} ${field.key}`" :thing="thing" :field="field" />
        </div>
      </template>
    </div>
    <ReadingsGrid :facts="facts" :assessed="assessed" :problems="problems" :flow-unit="flowUnit" />
  </section>
</template>

<style scoped>
header {
  padding: var(--s3) var(--s2) var(--s2) var(--s3);
}

header :deep(.direction) {
  border-color: transparent;
  font-size: var(--text-l);
  font-weight: 620;
}

.conditions {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(120px, 1fr));
  gap: var(--s2);
  padding: 0 var(--s4) var(--s4);
}
</style>
