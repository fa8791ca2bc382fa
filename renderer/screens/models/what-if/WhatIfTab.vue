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
import { useSubmission } from '../use-submission.ts';
import AsBuiltCard from './AsBuiltCard.vue';
import CriteriaCard from './CriteriaCard.vue';
import TightestCard from './TightestCard.vue';

const project = useProject();
const review = useReview();
const submission = useSubmission();
const t = useTexts(whatIfTexts);
const whatIf = computed(() =>
  projectWhatIf(new Facts(project.live, review.scheme?.id), review.scheme, submission.value),
);
</script>

<template>
  <div class="scroll">
    <div v-if="whatIf" class="what-if">
      <AsBuiltCard :what-if="whatIf" />
      <div class="stack">
        <CriteriaCard :what-if="whatIf" />
        <TightestCard :what-if="whatIf" />
      </div>
    </div>
    <EmptyState v-else :title="t('noBalance')" :text="t('noBalance.help')">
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
