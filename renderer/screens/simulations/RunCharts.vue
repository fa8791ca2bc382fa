<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Message } from '../../../core/base/messages.ts';
import { historyPlot, profilePlot, totalPlot } from '../../../core/charts/simulation/charts.ts';
import type { Run } from '../../../core/review/simulations/assess.ts';
import { dateOf, wettestDay } from '../../../core/review/simulations/tables.ts';
import SegmentedChoice from '../../components/SegmentedChoice.vue';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import PlotView from './PlotView.vue';
import { simulationsScreenTexts } from './texts.ts';

const FIGURES = ['waterKgM2', 'rh', 'content'] as const;
const PROFILES = ['temperatureC', 'rh', 'waterKgM3'] as const;

const { run, names } = defineProps<{ run: Run; names: readonly Message[] }>();
const settings = useSettings();
const say = useSay();
const t = useTexts(simulationsScreenTexts);
const figure = ref<(typeof FIGURES)[number]>('waterKgM2');
const figures = computed(() => FIGURES.map((value) => ({ value, label: t(`figure.${value}`) })));
const only = ref<number>();
const chosenDay = ref<number>();
const day = computed(() => Math.min(run.result.days, chosenDay.value ?? wettestDay(run)));
const date = computed(() => say(dateOf(run.problem.startMonth, day.value)));
const total = computed(() => totalPlot(run, settings.translator, day.value));
const history = computed(() =>
  historyPlot(run, figure.value, { names, only: only.value, day: day.value }, settings.translator),
);
const profiles = computed(() => PROFILES.map((one) => profilePlot(run, one, day.value, settings.translator)));
</script>

<template>
  <section class="card padded stack tight">
    <div class="row wrap">
      <h2 class="grow">{{ t('overTime') }}</h2>
      <SegmentedChoice :label="t('figure')" :options="figures" :chosen="figure" @choose="figure = $event" />
      <select v-model="only" class="control" :aria-label="t('layer')">
        <option :value="undefined">{{ t('allLayers') }}</option>
        <option v-for="(name, index) in names" :key="index" :value="index">{{ say(name) }}</option>
      </select>
    </div>
    <div class="plots">
      <PlotView :plot="total" :height="210" />
      <PlotView :plot="history" :height="210" />
    </div>
    <div class="row">
      <h2>{{ t('profiles') }}</h2>
      <input
        class="grow"
        type="range"
        min="0"
        :max="run.result.days"
        :value="day"
        :aria-label="t('day')"
        :aria-valuetext="date"
        @input="chosenDay = ($event.target as HTMLInputElement).valueAsNumber"
      />
      <span class="figure date">{{ date }}</span>
    </div>
    <div class="plots"><PlotView v-for="(plot, index) in profiles" :key="index" :plot="plot" :height="170" /></div>
  </section>
</template>

<style scoped>
.plots {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: var(--s2);
}

select {
  flex: 0 1 180px;
  min-width: 0;
}

input {
  min-height: var(--s5);
  accent-color: var(--accent);
}

.date {
  min-width: 160px;
  text-align: end;
}
</style>
