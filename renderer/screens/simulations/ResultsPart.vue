<script setup lang="ts">
import { computed } from 'vue';
import { hygrothermalTexts } from '../../../core/physics/hygrothermal/texts.ts';
import type { Thing } from '../../../core/review/project.ts';
import type { SimulationAssessment } from '../../../core/review/simulations/assess.ts';
import { describeGrid, layerNames, resultGrids } from '../../../core/review/simulations/tables.ts';
import { useProject } from '../../stores/project.ts';
import { useSay } from '../../use-texts.ts';
import ProblemLinks from '../assemblies/ProblemLinks.vue';
import RemarkList from '../assemblies/RemarkList.vue';
import FigureGridView from './FigureGridView.vue';
import RunCharts from './RunCharts.vue';

const { thing, assessment } = defineProps<{ thing: Thing; assessment: SimulationAssessment }>();
const project = useProject();
const say = useSay();
const grids = computed(() => resultGrids(project.live, thing, assessment).filter(({ rows }) => rows.length > 0));
const names = computed(() => layerNames(project.live, assessment.layers));
const warnings = computed(() => assessment.remarks.filter(({ kind }) => kind === 'warning'));
const others = computed(() => assessment.remarks.filter(({ kind }) => kind !== 'warning'));
</script>

<template>
  <p class="muted small">{{ say(hygrothermalTexts.say('scope')) }}</p>
  <ProblemLinks :problems="assessment.problems" />
  <p v-if="assessment.failure" class="callout" data-tone="fail" role="alert">{{ say(assessment.failure) }}</p>
  <RemarkList :remarks="warnings" />
  <RunCharts v-if="assessment.run" :run="assessment.run" :names="names" />
  <FigureGridView v-for="grid in grids" :key="grid.title.id" :grid="grid" />
  <RemarkList :remarks="others" />
  <p v-if="assessment.run" class="muted small">{{ say(describeGrid(assessment.run)) }}</p>
</template>
