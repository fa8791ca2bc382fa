<script setup lang="ts">
import { computed } from 'vue';
import { drawTornado } from '../../../../core/charts/what-if/tornado.ts';
import { whatIfTexts } from '../../../../core/review/energy-models/what-if/texts.ts';
import type { WhatIf } from '../../../../core/review/energy-models/what-if/what-if.ts';
import { tightestSentences } from '../../../../core/review/energy-models/what-if/wording.ts';
import ChartView from '../../../components/ChartView.vue';
import { useSettings } from '../../../stores/settings.ts';
import { useSay, useTexts } from '../../../use-texts.ts';

const CHART_WIDTH = 600;

const { whatIf } = defineProps<{ whatIf: WhatIf }>();
const settings = useSettings();
const say = useSay();
const t = useTexts(whatIfTexts);
const drawing = computed(
  () => whatIf.tightest?.effects[0] && drawTornado(whatIf.tightest, CHART_WIDTH, settings.translator),
);
</script>

<template>
  <section v-if="whatIf.tightest" class="card padded stack tight">
    <h2>{{ t('tightest') }}</h2>
    <p>{{ tightestSentences(whatIf).map(say).join(' ') }}</p>
    <template v-if="drawing">
      <h3>{{ drawing.description }}</h3>
      <ChartView class="chart" :drawing="drawing" />
    </template>
  </section>
</template>

<style scoped>
.chart {
  max-width: 760px;
}
</style>
