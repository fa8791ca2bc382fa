<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { REVIEW } from '../../../core/review/project.ts';
import { isHeadline } from '../../../core/review/result.ts';
import BlockerList from '../../components/BlockerList.vue';
import EmptyState from '../../components/EmptyState.vue';
import IllustrationView from '../../components/IllustrationView.vue';
import ProgressBar from '../../components/ProgressBar.vue';
import StandingMark from '../../components/StandingMark.vue';
import CellInput from '../../editing/CellInput.vue';
import { linkToResult } from '../../links.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import DifferenceNotice from '../office-tables/DifferenceNotice.vue';
import AddReviewButton from '../reviews/AddReviewButton.vue';
import ReviewTabs from '../reviews/ReviewTabs.vue';
import HeadlineTile from './HeadlineTile.vue';
import SignOffCard from './SignOffCard.vue';
import { overviewTexts } from './texts.ts';

const { evaluation, schemes, isSolving } = storeToRefs(useReview());
const say = useSay();
const t = useTexts(overviewTexts);
const reviewThing = computed(() => evaluation.value?.facts.holder(REVIEW));
const issues = computed(() => evaluation.value?.issues ?? 'certificate');
const results = computed(() => evaluation.value?.results ?? []);
const headlines = computed(() => results.value.filter(isHeadline));

/** What does not block, but a reviewer would want to have seen before signing. */
const warnings = computed(() =>
  results.value.flatMap((result) => {
    const notes = result.notes.filter(({ kind }) => kind === 'warning').map(({ text }) => text);
    const advice = !result.binding && result.outcome === 'fail' ? [result.summary ?? result.title] : [];
    return [...advice, ...notes].map((text) => ({ result, text }));
  }),
);
</script>

<template>
  <div class="scroll">
    <div v-if="evaluation && reviewThing" class="page stack">
      <ReviewTabs v-if="schemes.length > 1" />
      <section class="card padded row verdict">
        <div class="grow">
          <p class="muted">{{ say(evaluation.award ?? evaluation.scheme.name) }}</p>
          <h2><StandingMark :review="evaluation" :size="24" :is-solving="isSolving" /></h2>
          <p>
            {{
              evaluation.certifiable
                ? t(issues === 'statement' ? 'allEntered' : 'allSettled')
                : t('toSettle', { count: evaluation.blockers.length, issues })
            }}
          </p>
        </div>
        <label class="labelled stage">
          <span class="small">{{ say(evaluation.scheme.stage.label) }}</span>
          <CellInput :thing="reviewThing" :field="evaluation.scheme.stage" />
        </label>
        <AddReviewButton />
        <RouterLink v-if="evaluation.certifiable" class="button primary" :to="{ name: 'documents' }">{{
          t('toDocuments', { issues })
        }}</RouterLink>
      </section>

      <DifferenceNotice v-if="evaluation.scheme.officeTables" :tables="evaluation.scheme.officeTables" />
      <SignOffCard :evaluation="evaluation" />

      <IllustrationView
        v-if="evaluation.scheme.emblem"
        :illustration="evaluation.scheme.emblem"
        :evaluation="evaluation"
      />

      <section class="tiles" :aria-label="t('headlines')">
        <HeadlineTile v-for="result in headlines" :key="result.id" :result="result" />
      </section>

      <div class="columns">
        <div v-if="!evaluation.certifiable || warnings.length > 0" class="stack">
          <section v-if="!evaluation.certifiable" class="card">
            <h2 class="card-head">{{ t('blockers', { issues }) }}</h2>
            <BlockerList :blockers="evaluation.blockers" />
          </section>
          <section v-if="warnings.length > 0" class="card">
            <h2 class="card-head">{{ t('warnings') }}</h2>
            <ul class="ruled">
              <li v-for="({ result, text }, index) in warnings" :key="index">
                <RouterLink class="link-row" :to="linkToResult(result.id)">
                  <span class="grow">{{ say(text) }}</span>
                  <span class="tag">{{ result.code }}</span>
                </RouterLink>
              </li>
            </ul>
          </section>
        </div>
        <section v-if="evaluation.checklists.length > 0" class="card">
          <h2 class="card-head">{{ t('checklists') }}</h2>
          <ul class="ruled">
            <li v-for="progress in evaluation.checklists" :key="progress.checklist.id">
              <RouterLink class="link-row" :to="{ name: 'checklists', query: { checklist: progress.checklist.id } }">
                <span class="grow">{{ say(progress.checklist.title) }}</span>
                <span class="muted small figure">{{
                  t('count', { settled: progress.settled, total: progress.total })
                }}</span>
                <ProgressBar class="progress" :progress="progress" />
              </RouterLink>
            </li>
          </ul>
        </section>
      </div>
    </div>
    <EmptyState v-else :title="t('noReview')"><AddReviewButton /></EmptyState>
  </div>
</template>

<style scoped>
.verdict {
  align-items: end;
  gap: var(--s3);
}

.verdict h2 {
  font-size: var(--text-xl);
}

.stage {
  width: 220px;
}

.tiles {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--s3);
}

.columns {
  display: flex;
  align-items: start;
  gap: var(--s4);
}

.columns > .stack {
  flex: 3;
}

.columns > .card {
  flex: 2;
}

.progress {
  flex: 0 0 64px;
}
</style>
