<script setup lang="ts">
import { FileText } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { Evaluation } from '../../../core/review/evaluate.ts';
import type { Facts } from '../../../core/review/facts.ts';
import { isRequired } from '../../../core/review/result.ts';
import type { Worksheet } from '../../../core/review/scheme.ts';
import { targetId } from '../../../core/review/trace.ts';
import { resultsOn } from '../../../core/review/worksheets.ts';
import IllustrationView from '../../components/IllustrationView.vue';
import PartCard from '../../editing/PartCard.vue';
import { useSay, useTexts } from '../../use-texts.ts';
import ResultRow from '../criteria/ResultRow.vue';
import { worksheetTexts } from './texts.ts';

const { sheet, facts, evaluation } = defineProps<{ sheet: Worksheet; facts: Facts; evaluation: Evaluation }>();
const say = useSay();
const t = useTexts(worksheetTexts);
const results = computed(() => resultsOn(sheet, evaluation.results));
const reports = computed(() =>
  (evaluation.scheme.reports ?? []).filter((report) => report.worksheets.includes(sheet) && facts.shows(report)),
);

/** What this page's rules lack, whether they bind now or at a later stage. */
const missing = computed(() => {
  const gaps = results.value.flatMap((result) => (isRequired(result) ? result.missing : []));
  return [...new Map(gaps.map((gap) => [targetId(gap.target), gap])).values()];
});
</script>

<template>
  <div class="page stack">
    <header class="row">
      <div class="grow">
        <h2 class="title">{{ say(sheet.title) }}</h2>
        <p v-if="sheet.help" class="muted">{{ say(sheet.help) }}</p>
      </div>
      <RouterLink
        v-for="{ id, title } in reports"
        :key="id"
        class="button"
        :to="{ name: 'documents', query: { document: id } }"
      >
        <FileText :size="16" aria-hidden="true" />{{ say(title) }}
      </RouterLink>
    </header>
    <IllustrationView v-if="sheet.illustration" :illustration="sheet.illustration" :evaluation="evaluation" />
    <template v-for="(part, index) in sheet.parts" :key="index">
      <PartCard v-if="facts.shows(part)" :part="part" :facts="facts" :missing="missing" />
    </template>
    <section v-if="results.length > 0" class="card">
      <h2 class="card-head">{{ t('results') }}</h2>
      <ul class="ruled">
        <ResultRow
          v-for="result in results"
          :key="result.id"
          :result="result"
          :scheme-id="evaluation.scheme.id"
          :linked="false"
        />
      </ul>
    </section>
  </div>
</template>

<style scoped>
.page {
  max-width: none;
}

header {
  align-items: start;
  gap: var(--s4);
}

.title {
  font-size: var(--text-xl);
}
</style>
