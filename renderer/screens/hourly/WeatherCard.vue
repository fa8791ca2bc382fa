<script setup lang="ts">
import { Import } from '@lucide/vue';
import { useFileDialog } from '@vueuse/core';
import { computed, ref, shallowRef } from 'vue';
import type { Message } from '../../../core/base/messages.ts';
import { quantity } from '../../../core/base/quantity.ts';
import { Refusal } from '../../../core/base/refusal.ts';
import { readEpw } from '../../../core/formats/epw/read.ts';
import { LARGEST_EPW_BYTES } from '../../../core/formats/epw/rows.ts';
import { sum } from '../../../core/physics/assembly/numbers.ts';
import type { Weather } from '../../../core/physics/hourly/weather.ts';
import { setWeather } from '../../../core/review/hourly/build.ts';
import { hourlyModel } from '../../../core/review/hourly/fields.ts';
import type { Thing } from '../../../core/review/project.ts';
import { targetId } from '../../../core/review/trace.ts';
import '../../evidence/drop.css';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { hourlyScreenTexts as texts } from './texts.ts';

const { thing, weather } = defineProps<{ thing: Thing; weather: Weather | undefined; fileName: string | undefined }>();
const project = useProject();
const notices = useNotices();
const say = useSay();
const t = useTexts(texts);
const refusal = shallowRef<Message>();
const isDropping = ref(false);

const lines = computed(() => {
  if (!weather) return [];
  const { airC, globalWM2, latitudeDeg, longitudeDeg, timeZoneHours } = weather;
  return [
    t('weatherSite', {
      latitude: quantity(latitudeDeg, 'degrees', 2),
      longitude: quantity(longitudeDeg, 'degrees', 2),
      zone: `${timeZoneHours < 0 ? '−' : '+'}${Math.abs(timeZoneHours)}`,
    }),
    t('weatherYear', {
      lowest: quantity(Math.min(...airC), 'celsius'),
      highest: quantity(Math.max(...airC), 'celsius'),
      mean: quantity(sum(airC) / airC.length, 'celsius'),
      sun: quantity(sum(globalWM2) / 1000, 'kWh-solar/m2/yr'),
    }),
  ];
});

/** A file that is refused leaves the stored year as it is. */
async function take(file: File | undefined): Promise<void> {
  isDropping.value = false;
  if (!file) return;
  const [model, projectId] = [thing, project.stored.id];
  try {
    // One byte more than is taken is enough to have it refused.
    const read = readEpw(new Uint8Array(await file.slice(0, LARGEST_EPW_BYTES + 1).arrayBuffer()));
    if (project.stored.id === projectId)
      project.build((draft) => setWeather(draft, model, read.weather, file.name, read.remarks));
    refusal.value = undefined;
  } catch (error) {
    if (error instanceof Refusal) refusal.value = texts.say('refused', { file: file.name, reason: error.reason });
    else notices.report(error);
  }
}

const picker = useFileDialog({ accept: '.epw', multiple: false, reset: true });
picker.onChange((files) => void take(files?.[0]));
</script>

<template>
  <section
    class="card padded stack tight"
    data-weather
    data-takes-files
    :data-dropping="isDropping || undefined"
    @dragover.prevent="isDropping = true"
    @dragleave="isDropping = false"
    @drop.prevent="take($event.dataTransfer?.files[0])"
  >
    <div class="row">
      <div class="grow">
        <h2>{{ say(hourlyModel.weather.label) }}</h2>
        <p v-if="weather" class="prose">{{ [weather.place, fileName].filter(Boolean).join(' · ') }}</p>
        <p v-for="line in lines" :key="line" class="muted small">{{ line }}</p>
      </div>
      <button
        type="button"
        class="button"
        :class="{ primary: !weather }"
        :data-target="targetId({ thingId: thing.id, key: hourlyModel.weather.key })"
        @click="picker.open()"
      >
        <Import :size="16" aria-hidden="true" />{{ t('importWeather') }}
      </button>
    </div>
    <p v-if="!weather" class="muted">{{ t('weatherHelp') }}</p>
    <p v-if="refusal" class="problem" role="alert">{{ say(refusal) }}</p>
  </section>
</template>
