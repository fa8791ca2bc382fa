<script setup lang="ts">
import { ChevronLeft, ChevronRight, ZoomIn, ZoomOut } from '@lucide/vue';
import { computed, ref, shallowRef, useId, useTemplateRef } from 'vue';
import { loadPlot, temperaturePlot, wastePlots } from '../../../../core/charts/hourly/charts.ts';
import * as spans from '../../../../core/charts/hourly/span.ts';
import { dayLabel, hourLabel } from '../../../../core/review/hourly/results/calendar.ts';
import type { NamedRun } from '../../../../core/review/hourly/results/run.ts';
import { hourlyResultTexts } from '../../../../core/review/hourly/results/texts.ts';
import SegmentedChoice from '../../../components/SegmentedChoice.vue';
import { useSettings } from '../../../stores/settings.ts';
import { useSay, useTexts } from '../../../use-texts.ts';
import TimePlot from './TimePlot.vue';
import { useTimeGestures, ZOOM_STEP } from './use-time-gestures.ts';

const PERIODS = ['year', 'hottest', 'coldest', 'month', 'week'] as const;
const SUBJECTS = ['rooms', 'waste'] as const;

const { run } = defineProps<{ run: NamedRun }>();
const settings = useSettings();
const say = useSay();
const t = useTexts(hourlyResultTexts);
const hint = useId();
const area = useTemplateRef<HTMLElement>('area');
const span = shallowRef(spans.WHOLE_YEAR);
const pointed = ref<number>();
useTimeGestures(area, span, pointed);
const hour = computed(() =>
  pointed.value !== undefined && spans.holds(span.value, pointed.value) ? pointed.value : undefined,
);

const subject = ref<(typeof SUBJECTS)[number]>('rooms');
const subjects = computed(() => SUBJECTS.map((value) => ({ value, label: t(value) })));
const showsWaste = computed(() => subject.value === 'waste' && run.result.wasteHeat !== undefined);
const room = ref<number>();
const plots = computed(() => {
  if (showsWaste.value) return wastePlots(run, settings.translator);
  const only = room.value !== undefined && room.value < run.roomNames.length ? room.value : undefined;
  return [temperaturePlot, loadPlot].map((plot) => plot(run, settings.translator, only));
});

const weeks = computed(() => ({
  hottest: spans.extremeWeek(run.result.outdoorC, 'hottest'),
  coldest: spans.extremeWeek(run.result.outdoorC, 'coldest'),
}));
function spanOf(period: (typeof PERIODS)[number], around = spans.hourAt(span.value, 0.5)): spans.Span {
  if (period === 'year') return spans.WHOLE_YEAR;
  if (period === 'month') return spans.monthAround(around);
  return period === 'week' ? spans.weekAround(around) : weeks.value[period];
}
const isShown = ({ from, to }: spans.Span) => from === span.value.from && to === span.value.to;
const period = computed(() => PERIODS.find((one) => isShown(spanOf(one))));
const periods = computed(() =>
  (['year', 'month', 'week', 'hottest', 'coldest'] as const).map((value) => ({ value, label: t(value) })),
);

function turn(direction: 1 | -1): void {
  const next = spans.panned(span.value, direction);
  span.value = period.value === 'month' ? spans.monthAround(spans.hourAt(next, 0.5)) : next;
}
const zoom = (factor: number) => (span.value = spans.zoomed(span.value, factor));
const tools = [
  { key: 'earlier', icon: ChevronLeft, act: () => turn(-1) },
  { key: 'later', icon: ChevronRight, act: () => turn(1) },
  { key: 'zoomOut', icon: ZoomOut, act: () => zoom(1 / ZOOM_STEP) },
  { key: 'zoomIn', icon: ZoomIn, act: () => zoom(ZOOM_STEP) },
] as const;
const dates = computed(() =>
  [0, 1].map((share) => dayLabel(settings.translator.locale, spans.hourAt(span.value, share))).join(' – '),
);

defineExpose({
  show(wanted: number, isWaste: boolean): void {
    [span.value, pointed.value] = [spans.weekAround(wanted), wanted];
    [subject.value, room.value] = [isWaste ? 'waste' : 'rooms', undefined];
    area.value?.focus();
  },
});
</script>

<template>
  <section class="card padded stack tight">
    <div class="row wrap">
      <h2 class="grow">{{ t('byHour') }}</h2>
      <select v-if="!showsWaste && run.roomNames.length > 1" v-model="room" class="control" :aria-label="t('room')">
        <option :value="undefined">{{ t('allRooms') }}</option>
        <option v-for="(name, index) in run.roomNames" :key="index" :value="index">{{ say(name) }}</option>
      </select>
      <SegmentedChoice
        v-if="run.result.wasteHeat"
        :label="t('byHour')"
        :options="subjects"
        :chosen="subject"
        @choose="subject = $event"
      />
      <slot />
    </div>
    <div class="row wrap">
      <SegmentedChoice :label="t('period')" :options="periods" :chosen="period" @choose="span = spanOf($event, hour)" />
      <div class="tools">
        <button
          v-for="{ key, icon, act } in tools"
          :key="key"
          type="button"
          class="button quiet icon"
          :aria-label="t(key)"
          :title="t(key)"
          @click="act"
        >
          <component :is="icon" :size="18" />
        </button>
      </div>
    </div>
    <div ref="area" class="area" tabindex="0" role="application" :aria-label="t('byHour')" :aria-describedby="hint">
      <p class="dates small figure" aria-live="polite">
        <span class="muted">{{ dates }}</span>
        <strong v-if="hour !== undefined">{{ hourLabel(settings.translator.locale, hour) }}</strong>
      </p>
      <TimePlot v-for="(plot, index) in plots" :key="index" :plot="plot" :span="span" :hour="hour" />
    </div>
    <p :id="hint" class="muted small">{{ t('gestures') }}</p>
  </section>
</template>

<style scoped>
select {
  flex: 0 1 170px;
  min-width: 0;
}

.tools {
  display: flex;
  margin-inline-start: auto;
}

.area {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--s1);
  border-radius: var(--radius);
  cursor: crosshair;
  outline-offset: 4px;
  touch-action: pan-y;
  user-select: none;
}

.dates {
  display: flex;
  justify-content: space-between;
}
</style>
