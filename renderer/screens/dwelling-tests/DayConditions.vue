<script setup lang="ts">
import { computed, useId } from 'vue';
import { day, dayInstruments } from '../../../core/review/dwelling-tests/fields.ts';
import { isDayEntered } from '../../../core/review/dwelling-tests/new-test.ts';
import { readField } from '../../../core/review/fields.ts';
import { buildingOf } from '../../../core/review/project.ts';
import CellInput from '../../editing/CellInput.vue';
import { useProject } from '../../stores/project.ts';
import { today } from '../../today.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import DayInstrument from './DayInstrument.vue';
import { dwellingScreenTexts } from './texts.ts';

const project = useProject();
const say = useSay();
const t = useTexts(dwellingScreenTexts);
const id = useId();
const building = computed(() => buildingOf(project.stored));

const otherDate = computed(() => {
  const date = readField(building.value, day.dayDate);
  return date === today() ? undefined : date;
});

const useToday = () => project.build((draft) => draft.set(draft.building, day, { dayDate: today() }));
</script>

<template>
  <section class="day" :aria-label="t('day')">
    <div class="conditions">
      <div v-for="field in day" :key="field.key">
        <label :for="id + field.key" class="small muted">{{ say(field.label) }}</label>
        <CellInput :id="id + field.key" :thing="building" :field="field" />
      </div>
      <DayInstrument kind="fan" :field="dayInstruments.dayFan" />
      <DayInstrument kind="gauge" :field="dayInstruments.dayGauge" />
    </div>
    <p v-if="!isDayEntered(building)" class="small muted">{{ t('dayNeeded') }}</p>
    <p v-else-if="otherDate" class="small row">
      <span class="muted">{{ t('notToday', { date: { day: otherDate } }) }}</span>
      <button type="button" class="today" @click="useToday">{{ t('useToday') }}</button>
    </p>
  </section>
</template>

<style scoped>
.day {
  display: grid;
  gap: var(--s1);
  padding: var(--s1) var(--s4) var(--s2);
  border-bottom: 1px solid var(--line);
}

.conditions {
  display: grid;
  grid-template-columns: 148px minmax(0, 1.7fr) repeat(3, minmax(0, 1fr)) minmax(0, 1.2fr) repeat(2, minmax(0, 1fr));
  gap: var(--s2);
}

.today {
  color: var(--accent);
  font-weight: 550;
}
</style>
