<script setup lang="ts">
import { computed } from 'vue';
import { drawBars, type BarChart } from '../../../../core/base/plotting/bars.ts';
import { monthlyChart, seasonChart } from '../../../../core/charts/balance/charts.ts';
import type { Size } from '../../../../core/charts/drawing.ts';
import type { Compared } from '../../../../core/review/balances/compare.ts';
import { GROUPS } from '../../../../core/review/balances/terms.ts';
import { balanceTexts } from '../../../../core/review/balances/texts.ts';
import { useSettings } from '../../../stores/settings.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import SizedChart from '../../assemblies/SizedChart.vue';
import CellsCard from './CellsCard.vue';
import SummaryCard from './SummaryCard.vue';
import TermsCard from './TermsCard.vue';
import { balanceScreenTexts } from './texts.ts';
import ToleranceCard from './ToleranceCard.vue';
import WhoseResults from './WhoseResults.vue';

const { compared } = defineProps<{ compared: Compared }>();
const emit = defineEmits<{ supply: [] }>();
const settings = useSettings();
const say = useSay();
const t = useTexts(balanceScreenTexts);
const result = computed(() => compared.balance.result);

const charts = computed(() => {
  if (!result.value) return [];
  const words = settings.translator;
  const seasons = (['heating', 'cooling'] as const).map((season) => seasonChart(compared.rows, season, words));
  return [...seasons, monthlyChart(result.value, words)].map((chart: BarChart) => ({
    title: chart.title,
    draw: (size: Size) => drawBars(chart, words, size),
  }));
});
const remarks = computed(() => compared.remarks.slice(compared.isDetached ? 1 : 0));
</script>

<template>
  <WhoseResults :compared="compared" />
  <SummaryCard v-if="result" :compared="compared" />
  <div v-if="charts.length > 0" class="card padded charts">
    <section v-for="({ title, draw }, at) in charts" :key="title" class="stack tight">
      <h2>{{ title }}</h2>
      <SizedChart :height="at < 2 ? 260 : 190" :draw="draw" />
    </section>
  </div>
  <ToleranceCard />
  <p v-for="remark in remarks" :key="remark.id" class="callout" data-tone="incomplete">{{ say(remark) }}</p>
  <CellsCard />
  <TermsCard v-for="group in GROUPS" :key="group" :group="group" :compared="compared" />
  <section v-if="result && result.missing.length > 0" class="card padded stack tight">
    <h2>{{ say(balanceTexts.say('leftOut')) }}</h2>
    <p v-for="{ id, message } in result.missing" :key="id">{{ say(message) }}</p>
    <div>
      <button type="button" class="button" @click="emit('supply')">{{ t('supply') }}</button>
    </div>
  </section>
</template>

<style scoped>
.charts {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--s4) var(--s5);
}

.charts > :last-child {
  grid-column: 1 / -1;
}
</style>
