<script setup lang="ts">
import { parseDate, type DateValue } from '@internationalized/date';
import { CalendarDays, ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from '@lucide/vue';
import {
  CalendarCell,
  CalendarCellTrigger,
  CalendarGrid,
  CalendarHeading,
  CalendarNext,
  CalendarPrev,
  CalendarRoot,
  PopoverContent,
  PopoverPortal,
  PopoverRoot,
  PopoverTrigger,
} from 'reka-ui';
import { useSettings } from '../stores/settings.ts';
import { useTexts } from '../use-texts.ts';
import { editingTexts } from './texts.ts';

/** A calendar in the app's language. The browser's own would follow the system's. */
defineProps<{ day?: string }>();
const emit = defineEmits<{ pick: [day: string]; closed: [] }>();
const isOpen = defineModel<boolean>('open', { required: true });
const settings = useSettings();
const t = useTexts(editingTexts);
const byYears = (years: number) => (shown: DateValue) => shown.add({ years });

function pick(picked: DateValue | undefined): void {
  if (picked) emit('pick', picked.toString());
  isOpen.value = false;
}
</script>

<template>
  <PopoverRoot v-model:open="isOpen">
    <PopoverTrigger class="day-trigger muted" tabindex="-1" :title="t('calendar')">
      <CalendarDays :size="16" aria-hidden="true" />
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent
        class="day-picker card"
        align="end"
        :side-offset="4"
        :collision-padding="8"
        @open-auto-focus.prevent
        @close-auto-focus.prevent="emit('closed')"
      >
        <CalendarRoot
          v-slot="{ weekDays, grid }"
          :model-value="day ? parseDate(day) : undefined"
          :locale="settings.translator.language"
          :calendar-label="t('calendar')"
          fixed-weeks
          initial-focus
          prevent-deselect
          @update:model-value="pick"
        >
          <div class="day-paging">
            <CalendarPrev :aria-label="t('yearBefore')" :prev-page="byYears(-1)"
              ><ChevronsLeft :size="16"
            /></CalendarPrev>
            <CalendarPrev :aria-label="t('monthBefore')"><ChevronLeft :size="16" /></CalendarPrev>
            <CalendarHeading class="grow" />
            <CalendarNext :aria-label="t('monthAfter')"><ChevronRight :size="16" /></CalendarNext>
            <CalendarNext :aria-label="t('yearAfter')" :next-page="byYears(1)"
              ><ChevronsRight :size="16"
            /></CalendarNext>
          </div>
          <CalendarGrid v-for="month in grid" :key="month.value.toString()">
            <thead class="muted small" aria-hidden="true">
              <tr>
                <th v-for="(name, at) in weekDays" :key="at">{{ name }}</th>
              </tr>
            </thead>
            <tbody>
              <tr v-for="(week, at) in month.rows" :key="at">
                <CalendarCell v-for="date in week" :key="date.toString()" :date="date">
                  <CalendarCellTrigger class="day figure" :day="date" :month="month.value">
                    {{ date.day }}
                  </CalendarCellTrigger>
                </CalendarCell>
              </tr>
            </tbody>
          </CalendarGrid>
        </CalendarRoot>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style>
.day-trigger {
  display: grid;
  flex: none;
  place-items: center;
  width: 28px;
  height: var(--control);
  margin-inline-start: calc(-28px - var(--s2));
}

.day-picker {
  z-index: 11;
  padding: var(--s2);
  box-shadow: var(--shadow);
}

.day-paging {
  display: flex;
  align-items: center;
  font-weight: 600;
  text-align: center;
}

.day-picker :is(button, .day) {
  display: grid;
  place-items: center;
  width: 36px;
  height: 32px;
  border-radius: var(--radius);
  cursor: pointer;
}

.day-picker :is(button, .day):hover {
  background: var(--hover);
}

.day-picker .day[data-outside-view] {
  color: var(--muted);
}

.day-picker .day[data-today] {
  box-shadow: inset 0 0 0 1px var(--line-strong);
}

.day-picker .day[data-selected] {
  background: var(--accent);
  color: var(--on-accent);
}
</style>
