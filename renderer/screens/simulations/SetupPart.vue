<script setup lang="ts">
import { computed } from 'vue';
import { hygrothermalTexts } from '../../../core/physics/hygrothermal/texts.ts';
import { Facts } from '../../../core/review/facts.ts';
import type { Thing } from '../../../core/review/project.ts';
import type { SimulationAssessment } from '../../../core/review/simulations/assess.ts';
import { simulation } from '../../../core/review/simulations/fields.ts';
import FormCard from '../../editing/FormCard.vue';
import { useProject } from '../../stores/project.ts';
import { useSay } from '../../use-texts.ts';
import ProblemLinks from '../assemblies/ProblemLinks.vue';
import { SETUP_FIELDS } from './parts.ts';
import { simulationsScreenTexts as texts } from './texts.ts';

const SETUP = { id: 'simulation-setup', title: texts.say('setup'), help: texts.say('setupHelp'), fields: SETUP_FIELDS };
const SUBMITTED = {
  id: 'simulation-submitted',
  title: texts.say('submitted'),
  fields: [simulation.submittedWater, simulation.submittedChange],
};

const { thing } = defineProps<{ thing: Thing; assessment: SimulationAssessment; missing: ReadonlySet<string> }>();
const project = useProject();
const say = useSay();
const facts = computed(() => new Facts(project.stored, undefined, thing));
</script>

<template>
  <FormCard :form="SETUP" :facts="facts" :missing="missing" />
  <ProblemLinks :problems="assessment.problems" />
  <FormCard :form="SUBMITTED" :facts="facts" :missing="missing" />
  <p class="muted small">{{ say(hygrothermalTexts.say('scope')) }}</p>
</template>
