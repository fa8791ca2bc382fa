<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { leakagePlot } from '../../../core/charts/leakage-plot.ts';
import type { TestAssessment } from '../../../core/review/airtightness/assess.ts';
import { furtherFigures, seriesFigures, testFigures } from '../../../core/review/airtightness/figures.ts';
import { judgementsOf } from '../../../core/review/airtightness/remarks.ts';
import type { Thing } from '../../../core/review/project.ts';
import ChartView from '../../components/ChartView.vue';
import FigureTable from '../../components/FigureTable.vue';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import CalibrationWarnings from './CalibrationWarnings.vue';
import CheckList from './CheckList.vue';
import SecondOpinion from './SecondOpinion.vue';
import TestVerdict from './TestVerdict.vue';
import { airtightnessScreenTexts } from './texts.ts';

const PLOT_PX = { narrowest: 320, heightShare: 0.72 };

const { test, assessment } = defineProps<{
  test: Thing;
  assessment: TestAssessment;
  highlighted: string | undefined;
}>();
const project = useProject();
const review = useReview();
const settings = useSettings();
const say = useSay();
const t = useTexts(airtightnessScreenTexts);
const { width: frameWidth } = useElementSize(useTemplateRef<HTMLElement>('frame'));

const drawing = computed(() => {
  const width = Math.max(PLOT_PX.narrowest, frameWidth.value);
  return leakagePlot(assessment, settings.translator, { width, height: width * PLOT_PX.heightShare });
});
const judgements = computed(() =>
  review.scheme ? judgementsOf(project.stored, test.id, review.scheme, review.evaluation?.results ?? []) : [],
);
const met = computed(() => assessment.checks.filter(({ state }) => state === 'met'));
const others = computed(() =>
  ['not-met', 'not-checked'].flatMap((wanted) => assessment.checks.filter(({ state }) => state === wanted)),
);
</script>

<template>
  <div class="stack results">
    <div ref="frame" class="card plot"><ChartView :drawing="drawing" :highlighted="highlighted" /></div>
    <TestVerdict :assessment="assessment" :judgements="judgements">
      <CalibrationWarnings :test="test" :checks="assessment.checks" />
    </TestVerdict>
    <SecondOpinion v-if="assessment.analysis" :test="test" :assessment="assessment" :judgements="judgements" />
    <section v-if="assessment.checks.length > 0" class="card">
      <h2 class="card-head">{{ t('checks') }}</h2>
      <CheckList :checks="others" :series="assessment.series" />
      <details>
        <summary class="muted">{{ t('checksMet', { met: met.length, total: assessment.checks.length }) }}</summary>
        <CheckList :checks="met" :series="assessment.series" />
      </details>
    </section>
    <section v-if="assessment.analysis" class="card padded stack tight">
      <h2>{{ t('results') }}</h2>
      <FigureTable
        class="small"
        :rows="[...testFigures(assessment.analysis), ...furtherFigures(assessment.analysis)]"
      />
    </section>
    <template v-for="{ thingId, label, analysis } in assessment.series" :key="thingId">
      <section v-if="analysis" class="card padded stack tight">
        <h2>{{ say(label) }}</h2>
        <FigureTable class="small" :rows="seriesFigures(analysis)" />
      </section>
    </template>
  </div>
</template>

<style scoped>
.results {
  gap: var(--s3);
}

.plot {
  padding: var(--s2);
}

summary {
  padding: 10px var(--s4);
  border-top: 1px solid var(--line);
  cursor: pointer;
}
</style>
