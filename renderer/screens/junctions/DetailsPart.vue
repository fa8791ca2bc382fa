<script setup lang="ts">
import { computed } from 'vue';
import { describeCheck, type JunctionFigure } from '../../../core/charts/junction/figures.ts';
import { junctionChartTexts } from '../../../core/charts/junction/texts.ts';
import { sayPoint } from '../../../core/physics/conduction/faults.ts';
import type { Facts } from '../../../core/review/facts.ts';
import type { JunctionAssessment } from '../../../core/review/junctions/assess.ts';
import { junction, JUNCTION_FIELDS, junctions, SUBMITTED_FIELDS } from '../../../core/review/junctions/fields.ts';
import { junctionTexts } from '../../../core/review/junctions/texts.ts';
import FigureTable from '../../components/FigureTable.vue';
import FormCard from '../../editing/FormCard.vue';
import { useSay, useTexts } from '../../use-texts.ts';
import { junctionScreenTexts as texts } from './texts.ts';

const { assessment, figures } = defineProps<{
  facts: Facts;
  assessment: JunctionAssessment;
  figures: readonly JunctionFigure[];
  missing: ReadonlySet<string>;
}>();
const say = useSay();
const t = useTexts(texts);
const FORMS = [
  { id: 'junction-submitted', title: texts.say('submittedFigures'), fields: SUBMITTED_FIELDS },
  { id: 'junction', title: junctions.one, fields: [...JUNCTION_FIELDS, junction.remarks] },
];

const rows = computed(() => {
  const { coldest, state } = assessment;
  const place =
    state === 'solved' && coldest
      ? [{ label: junctionTexts.say('coldestAt'), value: sayPoint(coldest.atMm.map(Math.round)) }]
      : [];
  return [...figures.flatMap(({ label, ours }) => (ours ? { label, value: ours } : [])), ...place];
});
const runs = computed(() =>
  (['flowRun', 'surfaceRun'] as const).flatMap((name) => {
    const run = assessment[name];
    if (!run?.check) return [];
    const params = { symbol: assessment.dimensions === 2 ? 'ψ' : 'χ', conditions: run.conditions.title };
    return { name, title: junctionChartTexts.say(`annex.${name}`, params), check: describeCheck(run.check) };
  }),
);
</script>

<template>
  <FormCard v-for="form in FORMS" :key="form.id" :form="form" :facts="facts" :missing="missing" />
  <section v-if="runs.length > 0" class="card padded stack tight">
    <h2>{{ t('calculation') }}</h2>
    <FigureTable v-if="rows.length > 0" :rows="rows" />
    <div v-for="{ name, title, check } in runs" :key="name">
      <p>{{ say(title) }}</p>
      <p class="muted small">{{ say(junctionChartTexts.say('annex.check')) }} · {{ say(check) }}</p>
    </div>
  </section>
</template>
