<script setup lang="ts">
import { computed } from 'vue';
import type { AssemblyAssessment } from '../../../core/review/assemblies/assess.ts';
import { chaptersOf } from '../../../core/review/assemblies/chapters.ts';
import { sectionsTable } from '../../../core/review/assemblies/tables.ts';
import type { Facts } from '../../../core/review/facts.ts';
import FormCard from '../../editing/FormCard.vue';
import ChapterCard from './ChapterCard.vue';
import { HEAT_FORMS } from './parts.ts';
import TableView from './TableView.vue';

const { assessment } = defineProps<{ assessment: AssemblyAssessment; facts: Facts; missing: ReadonlySet<string> }>();
const chapters = computed(() => chaptersOf(assessment));
const result = computed(() => assessment.transmittance.result);
</script>

<template>
  <div class="heat">
    <div class="scroll stack narrow-forms">
      <FormCard v-for="form in HEAT_FORMS" :key="form.id" :form="form" :facts="facts" :missing="missing" />
    </div>
    <div class="scroll stack" tabindex="0">
      <ChapterCard v-if="chapters.ground" :chapter="chapters.ground" />
      <ChapterCard :chapter="chapters.u">
        <TableView v-if="result && result.sections.length > 1" :table="sectionsTable(result)" />
      </ChapterCard>
    </div>
  </div>
</template>

<style scoped>
.heat {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 6fr) minmax(0, 5fr);
}

.stack {
  gap: var(--s3);
  padding: var(--s3);
}

.stack + .stack {
  padding-inline-start: 0;
}
</style>

<style scoped src="./narrow-forms.css"></style>
