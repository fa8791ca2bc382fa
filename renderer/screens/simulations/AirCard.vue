<script setup lang="ts">
import { Import } from '@lucide/vue';
import { useFileDialog } from '@vueuse/core';
import { computed, shallowRef } from 'vue';
import { RouterLink } from 'vue-router';
import type { Message } from '../../../core/base/messages.ts';
import { Refusal } from '../../../core/base/refusal.ts';
import { unitSymbol } from '../../../core/base/units.ts';
import { seriesPlot } from '../../../core/charts/simulation/charts.ts';
import {
  LARGEST_SERIES_BYTES,
  readSeriesFile,
  readSeriesText,
  type ReadSeries,
} from '../../../core/formats/air-series.ts';
import { LONGEST_LINE } from '../../../core/review/check-value.ts';
import { readField } from '../../../core/review/fields.ts';
import type { Thing } from '../../../core/review/project.ts';
import type { SimulationAssessment } from '../../../core/review/simulations/assess.ts';
import { setSeries } from '../../../core/review/simulations/build.ts';
import { sideFields, type Side } from '../../../core/review/simulations/fields.ts';
import { describeSeries } from '../../../core/review/simulations/tables.ts';
import { targetId } from '../../../core/review/trace.ts';
import FieldRow from '../../editing/FieldRow.vue';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import PlotView from './PlotView.vue';
import { simulationsScreenTexts as texts } from './texts.ts';

const FIGURES = ['temperatureC', 'rh'] as const;

const { thing, side, assessment } = defineProps<{ thing: Thing; side: Side; assessment: SimulationAssessment }>();
const project = useProject();
const settings = useSettings();
const notices = useNotices();
const say = useSay();
const t = useTexts(texts);
const fields = computed(() => sideFields(side));
const from = computed(() => readField(thing, fields.value.from));
const series = computed(() => assessment.air[side]);
const plots = computed(() =>
  FIGURES.flatMap((one) => (series.value ? seriesPlot(series.value, one, settings.translator) : [])),
);
const report = shallowRef<{ text: Message; isRefusal: boolean }>();
const problem = computed(() =>
  assessment.problems.find(({ target }) => [fields.value.from.key, fields.value.series.key].includes(target.key ?? '')),
);

/** A series that is refused leaves the stored one as it is. */
async function take(source: string, read: (usual: ReadSeries['unit']) => ReadSeries | Promise<ReadSeries>) {
  try {
    const found = await read(settings.translator.units === 'us' ? 'fahrenheit' : 'celsius');
    project.build((draft) => setSeries(draft, thing, side, found.series, source.slice(0, LONGEST_LINE).toWellFormed()));
    const params = { count: found.series.rh.length, unit: unitSymbol(found.unit), ...found.columns };
    report.value = { text: texts.say('read', params), isRefusal: false };
  } catch (error) {
    if (error instanceof Refusal) report.value = { text: error.reason, isRefusal: true };
    else notices.report(error);
  }
}

function onPaste({ clipboardData }: ClipboardEvent): void {
  const text = clipboardData?.getData('text/plain') ?? '';
  void take(t('pasted'), (usual) => readSeriesText(text, usual));
}

const picker = useFileDialog({ accept: '.csv,.tsv,.txt,.xlsx,.epw', multiple: false, reset: true });
picker.onChange((files) => {
  const file = files?.[0];
  if (!file) return;
  // One byte more than is taken is enough to have it refused.
  const bytes = file.slice(0, LARGEST_SERIES_BYTES + 1).arrayBuffer();
  void take(file.name, async (usual) => readSeriesFile(new Uint8Array(await bytes), file.name, usual));
});
</script>

<template>
  <section class="card" :data-side="side">
    <FieldRow :thing="thing" :field="fields.from" :missing="!from" />
    <div class="ruled">
      <div class="padded stack tight">
        <template v-if="from === 'series'">
          <div class="row">
            <input
              class="control grow"
              :aria-label="t('paste')"
              :placeholder="t('pasteHere')"
              :data-target="targetId({ thingId: thing.id, key: fields.series.key })"
              @paste.prevent="onPaste"
              @beforeinput.prevent
            />
            <button type="button" class="button" @click="picker.open()">
              <Import :size="16" aria-hidden="true" />{{ t('importFile') }}
            </button>
          </div>
          <p class="muted small">{{ t('seriesHelp') }}</p>
          <p
            v-if="report"
            :class="report.isRefusal ? 'problem' : 'small'"
            :role="report.isRefusal ? 'alert' : 'status'"
          >
            {{ say(report.text) }}
          </p>
        </template>
        <RouterLink v-else class="button climate" :to="{ name: 'climate' }">{{ t('climate') }}</RouterLink>
        <p v-if="problem" class="callout small" data-tone="incomplete">{{ say(problem.text) }}</p>
        <template v-if="series && from">
          <p class="small">{{ say(describeSeries(fields.from.optionLabels[from] ?? '', series)) }}</p>
          <div class="plots"><PlotView v-for="(plot, index) in plots" :key="index" :plot="plot" :height="170" /></div>
        </template>
      </div>
      <FieldRow v-if="from === 'series'" :thing="thing" :field="fields.source" />
      <FieldRow :thing="thing" :field="fields.sd" />
    </div>
  </section>
</template>

<style scoped>
.plots {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--s3);
}

.climate {
  align-self: start;
}
</style>
