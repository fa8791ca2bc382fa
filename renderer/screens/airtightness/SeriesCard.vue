<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { Measure } from '../../../core/base/quantity.ts';
import { unitIn, unitSymbol, type Unit } from '../../../core/base/units.ts';
import type { SeriesAssessment } from '../../../core/review/airtightness/assess.ts';
import {
  point,
  series,
  SERIES_CONDITIONS,
  test,
  testPoints,
  ZERO_FLOW_DETAILS,
} from '../../../core/review/airtightness/fields.ts';
import type { Problem } from '../../../core/review/airtightness/problems.ts';
import { removeThing } from '../../../core/review/changes.ts';
import { Facts } from '../../../core/review/facts.ts';
import type { Field } from '../../../core/review/fields.ts';
import type { Thing } from '../../../core/review/project.ts';
import CellInput from '../../editing/CellInput.vue';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ConditionInputs from './ConditionInputs.vue';
import { readingColumns } from './reading-columns.ts';
import ReadingsGrid from './ReadingsGrid.vue';
import SinglePoint from './SinglePoint.vue';
import { airtightnessScreenTexts } from './texts.ts';

const FLOW_UNITS = ['m3/h', 'L/s', 'cfm'] as const;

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

const run = computed(() => assessed.label.params?.number);
const columns = computed(() => readingColumns(facts.value, flowUnit.value));
const shown = (fields: readonly Field[]) =>
  fields.filter((field) => facts.value.shows(field)).map((field) => ({ field }));
const details = computed(() => shown(ZERO_FLOW_DETAILS));
const startsOpen = details.value.some(({ field }) => field.key in thing.values);
/** Points that were typed or excluded under another method stay within reach. */
const isOneRow = computed(() => {
  const [first, second] = facts.value.list(testPoints);
  return facts.value.get(test.method) === 'resnet-380-single' && !second && !first?.values[point.exclusionReason.key];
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
      <span class="grow muted">{{ run === undefined ? '' : t('run', { run }) }}</span>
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
    <ConditionInputs :thing="thing" :columns="shown(SERIES_CONDITIONS)" />
    <details v-if="details.length > 0" :open="startsOpen">
      <summary class="muted small">
        {{ t(facts.shows(series.baseline1Pa) ? 'fiveBaselines' : 'zeroFlowDetail') }}
      </summary>
      <ConditionInputs :thing="thing" :columns="details" />
    </details>
    <SinglePoint v-if="isOneRow" :series-id="thing.id" :columns="columns" :problems="problems" />
    <ReadingsGrid v-else :facts="facts" :assessed="assessed" :problems="problems" :columns="columns" />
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

summary {
  padding: var(--s1) var(--s4) var(--s2);
  cursor: pointer;
}
</style>
