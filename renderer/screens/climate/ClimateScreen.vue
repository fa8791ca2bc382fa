<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { computed, nextTick } from 'vue';
import { MONTHS } from '../../../core/physics/assembly/climate.ts';
import { addClimateMonths } from '../../../core/review/assemblies/build.ts';
import { assessClimate, monthsOf } from '../../../core/review/assemblies/climate.ts';
import { climateMonths } from '../../../core/review/assemblies/fields.ts';
import { CLIMATE_FORM } from '../../../core/review/assemblies/forms.ts';
import { Facts } from '../../../core/review/facts.ts';
import { BUILDING } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import EmptyState from '../../components/EmptyState.vue';
import FormCard from '../../editing/FormCard.vue';
import { focusTarget, useFocusOnLink } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import ProblemLinks from '../assemblies/ProblemLinks.vue';
import RemarkList from '../assemblies/RemarkList.vue';
import MonthGrid from './MonthGrid.vue';
import { climateScreenTexts } from './texts.ts';

const LIST = { thingId: BUILDING, list: climateMonths.kind };

const project = useProject();
const say = useSay();
const t = useTexts(climateScreenTexts);
const year = computed(() => assessClimate(project.live));
const missing = computed(() => new Set(year.value.problems.map(({ target }) => targetId(target))));

async function start(): Promise<void> {
  project.build(addClimateMonths);
  await nextTick();
  focusTarget(LIST);
}

useFocusOnLink();
</script>

<template>
  <div v-if="monthsOf(project.stored).length === MONTHS.length" class="scroll">
    <div class="climate padded">
      <section class="card"><MonthGrid /></section>
      <div class="stack side">
        <FormCard :form="CLIMATE_FORM" :facts="new Facts(project.stored)" :missing="missing" />
        <ProblemLinks v-if="year.isBegun" :problems="year.problems" />
        <RemarkList :remarks="year.remarks" />
      </div>
    </div>
  </div>
  <div v-else>
    <EmptyState :title="t('none')" :text="t('noneHelp')">
      <button type="button" class="button primary" :data-target="targetId(LIST)" @click="start">
        <Plus :size="16" aria-hidden="true" />{{ say(climateMonths.add) }}
      </button>
    </EmptyState>
  </div>
</template>

<style scoped>
.climate {
  display: grid;
  grid-template-columns: minmax(0, 7fr) minmax(0, 3fr);
  align-items: start;
  gap: var(--s4);
  max-width: 1440px;
}

/* The column is too narrow for a label beside its input. */
.side :deep(.field) {
  grid-template-columns: minmax(0, 1fr) auto;
}

.side :deep(.caption) {
  grid-column: 1 / -1;
}
</style>
