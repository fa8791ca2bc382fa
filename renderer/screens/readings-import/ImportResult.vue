<script setup lang="ts">
import { computed } from 'vue';
import type { Message } from '../../../core/base/messages.ts';
import type { Measure } from '../../../core/base/quantity.ts';
import { SERIES_CONDITIONS, type ImportedSeries, type ImportedTest } from '../../../core/formats/readings/types.ts';
import { series, test } from '../../../core/review/airtightness/fields.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { importTexts } from './texts.ts';

const { imported } = defineProps<{ imported: ImportedTest }>();
const say = useSay();
const t = useTexts(importTexts);

const stated = (label: Message, value: Measure | undefined) =>
  value ? [importTexts.say('figure', { label, value })] : [];
const figures = computed(() =>
  (['volume', 'reportedQ50', 'reportedN50'] as const).flatMap((name) => stated(test[name].label, imported[name])),
);
const conditionsOf = (one: ImportedSeries) =>
  SERIES_CONDITIONS.flatMap((name) => stated(series[name].label, one[name]));
const missing = computed(() =>
  SERIES_CONDITIONS.filter((name) => imported.series.some((one) => !one[name]))
    .filter((name) => imported.pressures !== 'corrected' || series[name].unit !== 'Pa')
    .map((name) => series[name].label),
);

function spanOf({ points }: ImportedSeries): string {
  return t('series', { count: points.length, from: points[0]?.buildingPa ?? '', to: points.at(-1)?.buildingPa ?? '' });
}
</script>

<template>
  <section class="card padded stack tight" :aria-label="t('result')">
    <h3>{{ t('result') }}</h3>
    <div v-for="(one, index) in imported.series" :key="index">
      <p class="row">
        <strong>{{ say(series.direction.optionLabels[one.direction]) }}</strong>
        <span v-if="one.test" class="muted clip">{{ one.test }}</span>
      </p>
      <p>{{ spanOf(one) }}</p>
      <p class="muted small">{{ say(conditionsOf(one)) }}</p>
    </div>
    <p v-for="(figure, index) in figures" :key="index">{{ say(figure) }}</p>
    <p v-if="missing.length > 0" class="muted small">{{ t('toEnter', { missing }) }}</p>
  </section>
</template>
