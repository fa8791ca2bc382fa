<script setup lang="ts">
import { computed } from 'vue';
import type { Facts } from '../../../core/review/facts.ts';
import type { Thing } from '../../../core/review/project.ts';
import FormCard from '../../editing/FormCard.vue';
import { idsOf } from '../../editing/use-missing.ts';
import { useReview } from '../../stores/review.ts';
import { useTexts } from '../../use-texts.ts';
import ResultRow from '../criteria/ResultRow.vue';
import { fieldsAddedBy, resultsAbout } from './scheme-view.ts';
import SubmittedCard from './SubmittedCard.vue';
import { assembliesScreenTexts as texts } from './texts.ts';

const { thing, facts } = defineProps<{ thing: Thing; live: Thing; facts: Facts }>();
const review = useReview();
const t = useTexts(texts);
const results = computed(() => (review.evaluation ? resultsAbout(review.evaluation, thing) : []));
const missing = computed(() => idsOf(results.value.flatMap((result) => result.missing)));
const form = computed(() => {
  const { scheme } = review;
  if (!scheme) return undefined;
  return {
    id: 'assembly-scheme',
    title: texts.say('schemeFields', { scheme: scheme.name }),
    fields: fieldsAddedBy(scheme, facts),
  };
});
</script>

<template>
  <div class="scroll stack review">
    <FormCard v-if="form" :form="form" :facts="facts" :missing="missing" />
    <section v-if="review.scheme" class="card">
      <h2 class="card-head">{{ t('verdicts', { scheme: review.scheme.name }) }}</h2>
      <ul class="ruled">
        <ResultRow
          v-for="result in results"
          :key="result.id"
          :result="result"
          :scheme-id="review.scheme.id"
          :linked="false"
        />
        <li v-if="results.length === 0" class="card-head muted">{{ t('noVerdicts') }}</li>
      </ul>
    </section>
    <SubmittedCard :thing="thing" :live="live" />
  </div>
</template>

<style scoped>
.review {
  gap: var(--s3);
  padding: var(--s3);
}
</style>
