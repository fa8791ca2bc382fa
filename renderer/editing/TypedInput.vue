<script setup lang="ts">
import { computed, ref, useId, useTemplateRef } from 'vue';
import { spellDay } from '../../core/base/parse-date.ts';
import type { Measure } from '../../core/base/quantity.ts';
import { unitIn, unitSymbol } from '../../core/base/units.ts';
import { describeValue } from '../../core/review/describe-value.ts';
import { targetId } from '../../core/review/trace.ts';
import { useProject } from '../stores/project.ts';
import { useSettings } from '../stores/settings.ts';
import { useSay, useTexts } from '../use-texts.ts';
import DayPicker from './DayPicker.vue';
import { editingTexts } from './texts.ts';
import { useCell, type CellProps } from './use-cell.ts';

/** A number, a text or a date. In a grid the unit stands in the column's head. */
const props = defineProps<CellProps & { inGrid?: boolean }>();
defineOptions({ inheritAttrs: false });
const { target, value, text, rejected, isDirty, type, finish, revert, store } = useCell(props);
const project = useProject();
const settings = useSettings();
const say = useSay();
const t = useTexts(editingTexts);
const problemId = useId();
const input = useTemplateRef<HTMLInputElement>('input');

const isMultiline = computed(() => props.field.type === 'text' && props.field.multiline === true && !props.inGrid);
const suffix = computed(() => {
  if (props.field.type !== 'number' || props.inGrid) return undefined;
  return props.unit ? unitSymbol(props.unit, settings.translator.language) : settings.translator.unit(props.field.unit);
});

const isPicking = ref(false);
/** Kept text is not converted when the units are switched, so it would seem to be in the new unit. */
const formerUnit = computed(() => {
  const system = rejected.value?.units;
  if (props.field.type !== 'number' || props.unit || !system) return undefined;
  const unit = unitIn(system, props.field.unit);
  return unit === unitIn(settings.translator.units, props.field.unit)
    ? undefined
    : unitSymbol(unit, settings.translator.language);
});

function onInput(event: Event): void {
  type((event.target as HTMLInputElement).value, event instanceof InputEvent && event.isComposing);
}

function onEscape(): void {
  if (props.field.type !== 'text') revert();
}

/** A click elsewhere has closed the calendar, and has a better claim to the focus. */
function afterPicking(): void {
  if (document.activeElement?.matches('body, .day-picker, .day-picker *')) input.value?.focus();
}

function onEnter(event: KeyboardEvent): void {
  if (isMultiline.value) return;
  if (!finish()) event.stopPropagation();
}

function settle(reading: Measure | string): void {
  store(reading);
  input.value?.focus();
}

/** In a form that cannot be read two ways: "1174" or "1.1740". */
function spell({ decimal }: Measure): string {
  return decimal.includes('.') ? say({ decimal: `${decimal}0`, unit: 'none' }) : decimal;
}
</script>

<template>
  <div class="typed" :class="{ 'in-grid': inGrid }">
    <div class="row">
      <component
        :is="isMultiline ? 'textarea' : 'input'"
        ref="input"
        v-bind="$attrs"
        class="control"
        :class="{ number: field.type === 'number', date: field.type === 'date' }"
        :type="isMultiline ? undefined : 'text'"
        :inputmode="field.type === 'number' ? 'decimal' : undefined"
        autocomplete="off"
        :value="text"
        :data-target="targetId(target)"
        :data-dirty="isDirty || undefined"
        :aria-invalid="rejected !== undefined"
        :aria-errormessage="rejected && problemId"
        @input="onInput"
        @compositionend="onInput"
        @focus="field.type !== 'text' && input?.select()"
        @blur="finish"
        @keydown.enter="onEnter"
        @keydown.esc="onEscape"
        @keydown.alt.down="isPicking = field.type === 'date'"
      />
      <DayPicker
        v-if="field.type === 'date'"
        v-model:open="isPicking"
        :day="typeof value === 'string' ? value : undefined"
        @pick="store"
        @closed="afterPicking"
      />
      <span v-if="suffix !== undefined" class="suffix muted small">{{ suffix }}</span>
    </div>
    <div v-if="rejected" :id="problemId" class="problem" role="alert">
      <div v-if="rejected.why.kind === 'ambiguous'" class="row wrap">
        {{ t('ambiguous') }}
        <button
          v-for="reading in rejected.why.readings"
          :key="reading.decimal"
          type="button"
          class="button figure"
          @keydown.enter.stop
          @click="settle(reading)"
        >
          {{ spell(reading) }} {{ formerUnit }}
        </button>
      </div>
      <div v-else-if="rejected.why.days" class="row wrap">
        {{ t('ambiguous') }}
        <button
          v-for="day in rejected.why.days"
          :key="day"
          type="button"
          class="button figure"
          @keydown.enter.stop
          @click="settle(day)"
        >
          {{ spellDay(settings.translator.language, day) }}
        </button>
      </div>
      <p v-else>{{ say(rejected.why.problem) }}</p>
      <p v-if="formerUnit">{{ t('typedIn', { unit: formerUnit }) }}</p>
      <p v-if="value !== undefined && field.type !== 'text'">
        {{ t('stillStored', { value: describeValue(project.stored, field, value) }) }}
      </p>
    </div>
  </div>
</template>

<style scoped>
.typed {
  min-width: 0;
}

.number {
  font-variant-numeric: tabular-nums;
  text-align: end;
}

.typed:not(.in-grid) .number {
  flex: 0 1 128px;
}

.typed .row > .control.date {
  padding-inline-end: 28px;
}

.typed:not(.in-grid) .date {
  flex: 0 1 168px;
}

.suffix {
  white-space: nowrap;
}

.problem {
  padding-top: var(--s1);
}

.in-grid .problem {
  padding: var(--s1) var(--s2);
}
</style>
