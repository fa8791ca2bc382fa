<script setup lang="ts">
import { computed } from 'vue';
import { Facts } from '../../../core/review/facts.ts';
import type { HourlyAssessment } from '../../../core/review/hourly/assess.ts';
import type { InputPart } from '../../../core/review/hourly/forms.ts';
import type { Thing } from '../../../core/review/project.ts';
import { isListUse } from '../../../core/review/topic.ts';
import PartCard from '../../editing/PartCard.vue';
import { useProject } from '../../stores/project.ts';
import { cardsOf } from './parts.ts';
import WeatherCard from './WeatherCard.vue';

const { thing, name, assessment } = defineProps<{ thing: Thing; name: InputPart; assessment: HourlyAssessment }>();
const project = useProject();
const facts = computed(() => new Facts(project.stored, undefined, thing));
const cards = computed(() => cardsOf(name, facts.value));
const missing = computed(() => assessment.gaps.map(({ place, target }) => ({ label: place, target })));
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
</template>
