<script setup lang="ts">
import { RouterLink } from 'vue-router';
import type { Result } from '../../../core/review/result.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import FigureTable from '../../components/FigureTable.vue';
import MarginText from '../../components/MarginText.vue';
import ResultFigure from '../../components/ResultFigure.vue';
import { linkTo } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import DecisionForm from './DecisionForm.vue';
import { criteriaTexts } from './texts.ts';

defineProps<{ result: Result; schemeId: string }>();
const project = useProject();
const say = useSay();
const t = useTexts(criteriaTexts);
</script>

<template>
  <div class="trace stack">
    <div v-if="result.summary || result.comparison" class="callout" :data-tone="result.outcome">
      <p v-if="result.comparison" class="row wrap verdict">
        <ResultFigure :result="result" />
        <MarginText :comparison="result.comparison" />
      </p>
      <p>{{ say(result.summary) }}</p>
    </div>
    <DecisionForm v-if="result.decisionBasis" :result="result" :basis="result.decisionBasis" :scheme-id="schemeId" />
    <section v-if="result.missing.length > 0" class="stack tight">
      <h3>{{ t('missing') }}</h3>
      <ul class="row wrap">
        <li v-for="(input, index) in result.missing" :key="index">
          <RouterLink class="button gap" :to="linkTo(project.stored, input.target)">{{ say(input.label) }}</RouterLink>
        </li>
      </ul>
    </section>
    <div v-if="result.inputs.length + result.steps.length > 0" class="workings">
      <section v-if="result.inputs.length > 0" class="stack tight">
        <h3>{{ t('inputs') }}</h3>
        <FigureTable :rows="result.inputs">
          <template #label="{ row }">
            <RouterLink :to="linkTo(project.stored, row.target)">{{ say(row.label) }}</RouterLink>
            <p v-if="row.source" class="muted small">{{ t('source', { source: row.source }) }}</p>
          </template>
        </FigureTable>
      </section>
      <section v-if="result.steps.length > 0" class="stack tight">
        <h3>{{ t('steps') }}</h3>
        <FigureTable :rows="result.steps">
          <template #label="{ row }">
            {{ say(row.label) }}
            <span v-if="row.origin === 'table'" class="tag">{{ t('fromTable') }}</span>
          </template>
        </FigureTable>
      </section>
    </div>
    <p
      v-for="(note, index) in result.notes"
      :key="index"
      :class="{ callout: note.kind === 'warning' }"
      data-tone="incomplete"
    >
      <span class="tag">{{ say(reviewTexts.say(`note.${note.kind}`)) }}</span>
      {{ say(note.text) }}
    </p>
    <p class="muted small">{{ say(result.citation) }}</p>
  </div>
</template>

<style scoped>
.trace {
  gap: var(--s3);
  padding: var(--s1) var(--s4) var(--s4) 44px;
}

.verdict {
  justify-content: space-between;
}

.gap {
  height: auto;
  min-height: var(--control);
  color: var(--accent);
  white-space: normal;
}

.workings {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--s6);
}
</style>
