<script setup lang="ts">
import { computed } from 'vue';
import type { AssemblyAssessment } from '../../../core/review/assemblies/assess.ts';
import { chaptersOf } from '../../../core/review/assemblies/chapters.ts';
import { assembly } from '../../../core/review/assemblies/fields.ts';
import { surfaceTable } from '../../../core/review/assemblies/tables.ts';
import type { Facts } from '../../../core/review/facts.ts';
import FigureTable from '../../components/FigureTable.vue';
import FieldRow from '../../editing/FieldRow.vue';
import ChapterCard from './ChapterCard.vue';
import GlaserView from './GlaserView.vue';
import TableView from './TableView.vue';

const { assessment } = defineProps<{ assessment: AssemblyAssessment; facts: Facts }>();
const chapters = computed(() => chaptersOf(assessment));
</script>

<template>
  <div class="scroll stack moisture" tabindex="0">
    <!-- The diagram comes before the figures, which it takes into its own columns. -->
    <ChapterCard :chapter="{ ...chapters.condensation, lines: [] }">
      <GlaserView v-if="assessment.condensation.result" :condensation="assessment.condensation.result">
        <FigureTable v-if="chapters.condensation.lines.length > 0" :rows="chapters.condensation.lines" />
      </GlaserView>
      <FieldRow
        v-if="facts.thing && facts.shows(assembly.roofCooling)"
        class="card"
        :thing="facts.thing"
        :field="assembly.roofCooling"
      />
    </ChapterCard>
    <ChapterCard :chapter="chapters.surface">
      <TableView v-if="assessment.surface.result" :table="surfaceTable(assessment.surface.result)" />
    </ChapterCard>
  </div>
</template>

<style scoped>
.moisture {
  gap: var(--s3);
  padding: var(--s3);
}
</style>
