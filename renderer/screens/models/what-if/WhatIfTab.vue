<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { whatIfTexts } from '../../../../core/review/energy-models/what-if/texts.ts';
import { projectWhatIf } from '../../../../core/review/energy-models/what-if/what-if.ts';
import { Facts } from '../../../../core/review/facts.ts';
import EmptyState from '../../../components/EmptyState.vue';
import { useProject } from '../../../stores/project.ts';
import { useReview } from '../../../stores/review.ts';
import { useTexts } from '../../../use-texts.ts';
import { useCompared } from '../balance/use-compared.ts';
import WhoseResults from '../balance/WhoseResults.vue';
import { useSubmission } from '../use-submission.ts';
import AsBuiltCard from './AsBuiltCard.vue';
import CriteriaCard from './CriteriaCard.vue';
import TightestCard from './TightestCard.vue';

const MOST_NAMED = 5;

const project = useProject();
const review = useReview();
const submission = useSubmission();
const t = useTexts(whatIfTexts);
const { compared } = useCompared();
/** Of a model's balance. One by hand lacks everything at first, and the usual help says so. */
const lacking = computed(() => {
  const { from, missing } = compared.value.balance;
  if (from === 'hand' || missing.length === 0) return undefined;
  return t('noBalance.lacks', { inputs: missing.slice(0, MOST_NAMED).map(({ label }) => label) });
});
const whatIf = computed(() =>
  projectWhatIf(new Facts(project.live, review.scheme?.id), review.scheme, submission.value),
);
</script>

<template>
  <div class="scroll">
    <div v-if="whatIf" class="what-if">
      <AsBuiltCard :what-if="whatIf" />
      <div class="stack">
        <WhoseResults :compared="compared" />
        <CriteriaCard :what-if="whatIf" />
        <TightestCard :what-if="whatIf" />
      </div>
    </div>
    <EmptyState v-else :title="t('noBalance')" :text="lacking ?? t('noBalance.help')">
      <RouterLink class="button" :to="{ name: 'model-balance' }">{{ t('noBalance.open') }}</RouterLink>
    </EmptyState>
  </div>
</template>

<style scoped>
.what-if {
  display: grid;
  grid-template-columns: 300px minmax(0, 1fr);
  align-items: start;
  gap: var(--s4);
  max-width: 1280px;
  margin-inline: auto;
  padding: var(--s4);
}

@media (width < 1200px) {
  .what-if {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
