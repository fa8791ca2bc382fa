<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { OUTCOMES } from '../../../core/review/result.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import ResultFigure from '../../components/ResultFigure.vue';
import { linkToResult } from '../../links.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { checklistTexts } from './texts.ts';

const MOST_SHOWN = 3;

/** The results of the rules that compute an item, the worst first. With `thingId`, none that are another thing's. */
const { ruleIds, thingId } = defineProps<{ ruleIds: readonly string[]; thingId?: string }>();
const review = useReview();
const say = useSay();
const t = useTexts(checklistTexts);
const isOfThing = (id: string, ruleId: string) =>
  thingId ? id === `${ruleId}@${thingId}` : id.startsWith(`${ruleId}@`);
const results = computed(() =>
  (review.evaluation?.results ?? [])
    .filter(({ id }) => ruleIds.some((ruleId) => id === ruleId || isOfThing(id, ruleId)))
    .sort((a, b) => OUTCOMES.indexOf(a.outcome) - OUTCOMES.indexOf(b.outcome)),
);
/** Where they do not all fit, those that need no attention share one line. */
const shown = computed(() => {
  if (results.value.length <= MOST_SHOWN) return results.value;
  return results.value.filter(({ outcome }) => outcome !== 'pass' && outcome !== 'not-applicable').slice(0, MOST_SHOWN);
});
const firstHidden = computed(() => results.value[shown.value.length]);
const codes = computed(() => [...new Set(results.value.slice(shown.value.length).map(({ code }) => code))]);
</script>

<template>
  <ul v-if="results.length > 0" class="small">
    <li v-for="result in shown" :key="result.id" class="row">
      <OutcomeMark class="outcome" :outcome="result.outcome" :size="14" />
      <RouterLink class="clip" :to="linkToResult(result.id)">{{ result.code }} {{ say(result.title) }}</RouterLink>
      <ResultFigure :result="result" />
    </li>
    <li v-if="firstHidden" class="row">
      <OutcomeMark class="outcome" :outcome="firstHidden.outcome" :size="14" />
      <RouterLink :to="linkToResult(firstHidden.id)">{{
        t('moreRules', { codes, count: results.length - shown.length, shown: shown.length })
      }}</RouterLink>
    </li>
  </ul>
</template>

<style scoped>
li {
  min-height: 24px;
}

.outcome {
  min-width: 88px;
}
</style>
