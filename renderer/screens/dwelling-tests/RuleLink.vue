<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import OutcomeMark from '../../components/OutcomeMark.vue';
import ResultFigure from '../../components/ResultFigure.vue';
import { linkToResult } from '../../links.ts';
import { useReview } from '../../stores/review.ts';
import { useSay } from '../../use-texts.ts';

/** A rule's verdict, leading to its trace. */
const { ruleId } = defineProps<{ ruleId: string; isBrief?: boolean }>();
const review = useReview();
const say = useSay();
const result = computed(() => review.evaluation?.results.find(({ id }) => id === ruleId));
</script>

<template>
  <RouterLink v-if="result" class="link-row" :to="linkToResult(result.id)">
    <span class="tag">{{ result.code }}</span>
    <span class="grow">
      {{ say(result.title) }}
      <span v-if="!isBrief" class="why muted small">{{ say(result.summary ?? result.missing[0]?.label) }}</span>
    </span>
    <ResultFigure v-if="!isBrief" :result="result" />
    <OutcomeMark :outcome="result.outcome" />
  </RouterLink>
</template>

<style scoped>
.why {
  display: block;
}
</style>
