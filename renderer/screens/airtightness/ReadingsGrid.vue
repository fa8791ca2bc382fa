<script setup lang="ts">
import { Eye, EyeOff } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { formatNumber } from '../../../core/base/format-number.ts';
import { quantity } from '../../../core/base/quantity.ts';
import { STRAY_PERCENT } from '../../../core/physics/airtightness/stray-ring.ts';
import type { SeriesAssessment } from '../../../core/review/airtightness/assess.ts';
import { FAN_SLOTS, point, testPoints } from '../../../core/review/airtightness/fields.ts';
import type { Problem } from '../../../core/review/airtightness/problems.ts';
import { setCell } from '../../../core/review/changes.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { readField } from '../../../core/review/fields.ts';
import type { Thing } from '../../../core/review/project.ts';
import type { Column } from '../../editing/grid.ts';
import ThingGrid from '../../editing/ThingGrid.vue';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ExcludeDialog from './ExcludeDialog.vue';
import { airtightnessScreenTexts } from './texts.ts';

const { facts, assessed, problems } = defineProps<{
  facts: Facts;
  assessed: SeriesAssessment;
  problems: readonly Problem[];
  columns: readonly Column[];
}>();
const project = useProject();
const settings = useSettings();
const say = useSay();
const t = useTexts(airtightnessScreenTexts);
const excluding = shallowRef<{ thing: Thing; row: number }>();
const isByFan = computed(() => facts.shows(point.fanPa));

const derivedHeads = computed(() => [
  ...(isByFan.value ? [t('flowHead', { unit: settings.translator.unit('m3/h') })] : []),
  t('deviationHead'),
]);

const calculated = (thing: Thing) => assessed.points.find(({ thingId }) => thingId === thing.id);
const reasonFor = (thing: Thing) => readField(thing, point.exclusionReason);
/** An empty cell speaks for itself, and is named beside the plot. */
const faultsOf = (thing: Thing) =>
  problems.filter(({ target }) => target.thingId === thing.id && (target.key ?? '') in thing.values);

function flowOf(thing: Thing): string {
  const flowM3h = calculated(thing)?.nominalFlowM3h;
  return flowM3h === undefined ? '' : settings.translator.show(quantity(flowM3h, 'm3/h')).number;
}

function deviationOf(thing: Thing): string {
  const percent = calculated(thing)?.deviationPercent;
  return percent === undefined
    ? ''
    : (percent >= 0.05 ? '+' : '') + formatNumber(settings.translator.locale, percent, 1);
}

function toggleExclusion(thing: Thing, row: number): void {
  if (reasonFor(thing) === undefined) excluding.value = { thing, row };
  else project.commit([setCell(thing, point.exclusionReason.key, null)]);
}
</script>

<template>
  <ThingGrid
    :list="testPoints"
    :parent-id="assessed.thingId"
    :label="t('readingsOf', { name: assessed.label })"
    :columns="columns"
    :derived-heads="derivedHeads"
    :carried="isByFan ? FAN_SLOTS.map(({ ring }) => ring) : []"
  >
    <template #derived="{ thing }">
      <span v-if="isByFan" class="derived figure" role="gridcell">{{ flowOf(thing) }}</span>
      <span
        class="derived figure"
        :class="{ striking: Math.abs(calculated(thing)?.deviationPercent ?? 0) >= STRAY_PERCENT }"
        role="gridcell"
      >
        {{ deviationOf(thing) }}
      </span>
    </template>
    <template #actions="{ thing, row }">
      <button
        type="button"
        class="button quiet icon"
        tabindex="-1"
        data-stop
        :aria-label="t(reasonFor(thing) ? 'include' : 'exclude', { row })"
        :title="t(reasonFor(thing) ? 'include' : 'exclude', { row })"
        @click="toggleExclusion(thing, row)"
      >
        <component :is="reasonFor(thing) ? EyeOff : Eye" :size="16" aria-hidden="true" />
      </button>
    </template>
    <template #below="{ thing }">
      <p v-if="reasonFor(thing)" class="below excluded small" role="gridcell">
        {{ t('excluded', { reason: reasonFor(thing) ?? '' }) }}
      </p>
      <p v-for="(fault, index) in faultsOf(thing)" :key="index" class="below problem" role="gridcell">
        {{ say(fault.reason) }}
      </p>
    </template>
  </ThingGrid>
  <ExcludeDialog v-if="excluding" v-bind="excluding" @close="excluding = undefined" />
</template>

<style scoped>
.derived {
  padding: 0 var(--s2);
  color: var(--muted);
  line-height: var(--control);
  text-align: end;
}

.striking {
  color: var(--open);
  font-weight: 700;
}

.below {
  grid-column: 1 / -1;
  padding: var(--s1) var(--s2) var(--s1) 44px;
  background: var(--sunken);
}
</style>
