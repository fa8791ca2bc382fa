<script setup lang="ts">
import { computed } from 'vue';
import { Facts } from '../../../core/review/facts.ts';
import type { HourlyAssessment } from '../../../core/review/hourly/assess.ts';
import type { InputPart } from '../../../core/review/hourly/forms.ts';
import type { Thing } from '../../../core/review/project.ts';
import { isListUse } from '../../../core/review/topic.ts';
import PartCard from '../../editing/PartCard.vue';
import { useProject } from '../../stores/project.ts';
import ProblemLinks from '../assemblies/ProblemLinks.vue';
import { cardsOf, partHolding } from './parts.ts';
import WeatherCard from './WeatherCard.vue';

const { thing, name, assessment } = defineProps<{ thing: Thing; name: InputPart; assessment: HourlyAssessment }>();
const project = useProject();
const facts = computed(() => new Facts(project.stored, undefined, thing));
const cards = computed(() => cardsOf(name, facts.value));
const missing = computed(() => assessment.gaps.map(({ place, target }) => ({ label: place, target })));
/** The setup lists all; another part its own, and the surfaces and windows also what they take from other screens. */
const gaps = computed(() =>
  assessment.gaps.filter(({ target }) => {
    const kind = project.stored.things.get(target.thingId)?.kind ?? '';
    const borrowed = kind.startsWith('assembly') ? 'surfaces' : kind.startsWith('glazing') ? 'windows' : undefined;
    return name === 'setup' || name === (partHolding(facts.value, target) ?? borrowed);
  }),
);
</script>

<template>
  <WeatherCard
    v-if="name === 'setup'"
    :thing="thing"
    :weather="assessment.weather"
    :file-name="assessment.weatherFile"
  />
  <PartCard
    v-for="card in cards"
    :key="card.key"
    :part="card.part"
    :facts="card.facts"
    :missing="isListUse(card.part) ? [] : missing"
  />
  <!-- Last, so that a gap that comes or goes moves no input from under the pointer. -->
  <ProblemLinks :problems="gaps" />
</template>
