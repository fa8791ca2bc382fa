<script setup lang="ts">
import { computed } from 'vue';
import { anglePlot } from '../../../core/charts/glazing/angles.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { assessAngles } from '../../../core/review/glazings/angles.ts';
import { GLAZING_FORMS as FORMS } from '../../../core/review/glazings/forms.ts';
import { workingOf } from '../../../core/review/glazings/tables.ts';
import { glazingTexts as texts } from '../../../core/review/glazings/texts.ts';
import type { Thing } from '../../../core/review/project.ts';
import PartCard from '../../editing/PartCard.vue';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import PlotView from '../simulations/PlotView.vue';
import WorkingCard from '../worksheets/WorkingCard.vue';

const { thing } = defineProps<{ thing: Thing; facts: Facts }>();
const project = useProject();
const settings = useSettings();
const angles = computed(() => assessAngles(project.live, thing));
</script>

<template>
  <section v-if="angles.curves.result" class="card padded">
    <PlotView :plot="anglePlot(angles.curves.result, angles.atSun?.result, settings.translator)" :height="260" />
  </section>
  <PartCard :part="FORMS.curve" :facts="facts" :missing="angles.curves.missing" />
  <PartCard v-if="facts.shows(FORMS.points)" :part="FORMS.points" :facts="facts" :missing="angles.curves.missing" />
  <WorkingCard :working="workingOf(texts.say('diffuseGain'), angles.curves)" />
  <PartCard :part="FORMS.sun" :facts="facts" :missing="angles.atSun?.missing ?? []" />
  <WorkingCard v-if="angles.atSun" :working="workingOf(texts.say('gainAtSun'), angles.atSun)" />
</template>
