<script setup lang="ts">
import { computed } from 'vue';
import type { HourlyAssessment } from '../../../core/review/hourly/assess.ts';
import { hourlyModel } from '../../../core/review/hourly/fields.ts';
import { outcomeOf } from '../../../core/review/hourly/results/outcome.ts';
import type { Thing } from '../../../core/review/project.ts';
import FieldRow from '../../editing/FieldRow.vue';
import { useProject } from '../../stores/project.ts';
import { useSay } from '../../use-texts.ts';
import ProblemLinks from '../assemblies/ProblemLinks.vue';
import RemarkList from '../assemblies/RemarkList.vue';
import RunResults from './results/RunResults.vue';

const { thing } = defineProps<{ thing: Thing; assessment: HourlyAssessment }>();
const project = useProject();
const say = useSay();
const run = computed(() => outcomeOf(project.live, project.live.things.get(thing.id) ?? thing).run);
</script>

<template>
  <ProblemLinks :problems="assessment.gaps" :most="12" />
  <p v-if="assessment.failure" class="callout" data-tone="fail" role="alert">{{ say(assessment.failure) }}</p>
  <RunResults v-if="run" :thing="thing" :run="run">
    <template #threshold><FieldRow :thing="thing" :field="hourlyModel.threshold" /></template>
  </RunResults>
  <RemarkList :remarks="assessment.remarks" />
</template>
