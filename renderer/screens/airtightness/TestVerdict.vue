<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { TestAssessment } from '../../../core/review/airtightness/assess.ts';
import { test } from '../../../core/review/airtightness/fields.ts';
import { describeCheck, testFigures } from '../../../core/review/airtightness/figures.ts';
import type { Judgement } from '../../../core/review/airtightness/remarks.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import ResultFigure from '../../components/ResultFigure.vue';
import { linkTo, linkToResult } from '../../links.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { airtightnessScreenTexts } from './texts.ts';

const MOST_PROBLEMS = 4;

const { assessment } = defineProps<{ assessment: TestAssessment; judgements: readonly Judgement[] }>();
const project = useProject();
const review = useReview();
const say = useSay();
const t = useTexts(airtightnessScreenTexts);
const analysis = computed(() => assessment.analysis);
const invalidating = computed(() =>
  assessment.checks.filter(({ severity, state }) => severity === 'invalid' && state !== 'met'),
);
const headlines = computed(() => (analysis.value ? testFigures(analysis.value).slice(0, 2) : []));
</script>

<template>
  <section class="card">
    <div class="padded stack tight">
      <h2 class="row">
        <OutcomeMark v-if="analysis" :outcome="analysis.valid ? 'pass' : 'fail'" :size="18">{{
          t(analysis.valid ? 'valid' : 'invalid')
        }}</OutcomeMark>
        <OutcomeMark v-else outcome="incomplete" :size="18">{{ t('unfinished') }}</OutcomeMark>
        <span v-if="analysis" class="method muted small grow">{{
          say(test.method.optionLabels[analysis.method])
        }}</span>
      </h2>
      <dl v-if="analysis" class="headlines">
        <div v-for="figure in headlines" :key="figure.id">
          <dt class="muted small">{{ say(figure.label) }}</dt>
          <dd class="figure">{{ say(figure.value) }}</dd>
        </div>
      </dl>
      <ul v-if="analysis && invalidating.length > 0" class="callout small" data-tone="fail">
        <li v-for="(check, index) in invalidating" :key="index">
          <strong>{{ say(describeCheck(check, assessment.series).label) }}</strong>
          <p>{{ say(check.reason) }}</p>
        </li>
      </ul>
      <slot />
      <ul v-if="!analysis" class="small">
        <li v-for="(problem, index) in assessment.problems.slice(0, MOST_PROBLEMS)" :key="index">
          <RouterLink class="problem-link" :to="linkTo(project.stored, problem.target)">{{
            say(problem.text)
          }}</RouterLink>
        </li>
        <li v-if="assessment.problems.length > MOST_PROBLEMS" class="muted">
          {{ t('moreProblems', { count: assessment.problems.length - MOST_PROBLEMS }) }}
        </li>
      </ul>
    </div>
    <div v-if="review.scheme" class="ruled">
      <RouterLink v-for="{ result } in judgements" :key="result.id" class="link-row" :to="linkToResult(result.id)">
        <span class="grow">{{ [say(review.scheme.name), result.code].join(', ') }}</span>
        <ResultFigure :result="result" />
        <OutcomeMark :outcome="result.outcome" />
      </RouterLink>
      <p v-if="analysis && judgements.length === 0" class="card-head muted small">
        {{ t('notJudged', { scheme: review.scheme.name }) }}
      </p>
    </div>
  </section>
</template>

<style scoped>
.method {
  font-weight: 400;
  text-align: end;
}

.headlines {
  display: grid;
  grid-template-columns: 1fr 1fr;
  align-items: end;
}

dd {
  font-size: var(--text-xl);
  font-weight: 620;
}

.problem-link {
  display: block;
  padding-block: 3px;
}
</style>
