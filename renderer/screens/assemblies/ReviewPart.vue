<script setup lang="ts">
import { computed } from 'vue';
import { assemblies } from '../../../core/review/assemblies/fields.ts';
import type { Facts } from '../../../core/review/facts.ts';
import type { Thing } from '../../../core/review/project.ts';
import { useReview } from '../../stores/review.ts';
import { useTexts } from '../../use-texts.ts';
import SchemeCards from '../physics/SchemeCards.vue';
import { resultsAbout } from './scheme-view.ts';
import SubmittedCard from './SubmittedCard.vue';
import { assembliesScreenTexts as texts } from './texts.ts';

const { thing, facts } = defineProps<{ thing: Thing; live: Thing; facts: Facts }>();
const review = useReview();
const t = useTexts(texts);
const results = computed(() => (review.evaluation ? resultsAbout(review.evaluation, thing) : []));
</script>

<template>
  <div class="scroll stack review">
    <SchemeCards :list="assemblies" :facts="facts" :results="results" :none="t('noVerdicts')" />
    <SubmittedCard :thing="thing" :live="live" />
  </div>
</template>

<style scoped>
.review {
  gap: var(--s3);
  padding: var(--s3);
}
</style>
