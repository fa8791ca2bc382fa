<script setup lang="ts">
import { Trash2 } from '@lucide/vue';
import { computed } from 'vue';
import { evaluate } from '../../../core/review/evaluate.ts';
import StandingMark from '../../components/StandingMark.vue';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { reviewsTexts } from './texts.ts';
import { useReviews } from './use-reviews.ts';

const project = useProject();
const review = useReview();
const say = useSay();
const t = useTexts(reviewsTexts);
const { remove } = useReviews();
const evaluations = computed(() => review.schemes.map((scheme) => evaluate(project.stored, scheme)));
</script>

<template>
  <section class="row" :aria-label="t('title')">
    <div class="row wrap grow">
      <button
        v-for="one in evaluations"
        :key="one.scheme.id"
        type="button"
        class="card review"
        :aria-pressed="one.scheme.id === review.scheme?.id"
        @click="review.chosenId = one.scheme.id"
      >
        <strong>{{ say(one.scheme.name) }}</strong>
        <StandingMark class="small" :review="one" :size="14" />
      </button>
    </div>
    <button v-if="review.scheme" type="button" class="button quiet muted" @click="remove(review.scheme)">
      <Trash2 :size="16" aria-hidden="true" />{{ t('remove') }}
    </button>
  </section>
</template>

<style scoped>
.review {
  display: grid;
  flex: 0 1 auto;
  justify-items: start;
  padding: var(--s2) var(--s3);
}

.review:hover {
  background: var(--hover);
}

.review[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
}
</style>
