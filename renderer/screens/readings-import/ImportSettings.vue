<script setup lang="ts">
import { computed } from 'vue';
import { namedChoices } from '../../../core/formats/readings/questions.ts';
import { readingsTexts } from '../../../core/formats/readings/texts.ts';
import {
  DECIMAL_MARKS,
  ENCODINGS,
  SEPARATORS,
  type Answers,
  type Choice,
  type Proposal,
} from '../../../core/formats/readings/types.ts';
import { series } from '../../../core/review/airtightness/fields.ts';
import { useTexts } from '../../use-texts.ts';
import AnswerSelect from './AnswerSelect.vue';
import { importTexts } from './texts.ts';

interface Setting {
  name: 'sheet' | 'test' | 'encoding' | 'separator' | 'decimal' | 'direction';
  applies: unknown;
  choices: Choice[];
  chosen: string | undefined;
  /** What no choice means, where that is a choice too. */
  none?: 'allTests' | 'asStated';
}

const { proposal, answers } = defineProps<{ proposal: Proposal; answers: Answers }>();
const emit = defineEmits<{ answer: [more: Answers] }>();
const t = useTexts(importTexts);

const named = (key: 'encoding.name' | 'separator.name', values: readonly string[]) =>
  values.map((value) => ({ value, label: importTexts.say(key, { name: value.replace('-', '') }) }));
const marks = DECIMAL_MARKS.map((value) => ({ value, label: readingsTexts.say(`decimal.${value}`) }));
const directions = Object.entries(series.direction.optionLabels).map(([value, label]) => ({ value, label }));

const settings = computed(() => {
  const { format, sheet, sheets = [], tests = [], encoding, separator, decimal, columns, test } = proposal;
  const isTable = format === 'table';
  const hasPositive = test?.series.some(({ points }) =>
    points.some(({ buildingPa }) => Number(buildingPa.decimal) > 0),
  );
  const lacksDirection = !columns.some(({ role }) => role === 'direction') && (hasPositive ?? answers.direction);
  const all: Setting[] = [
    { name: 'sheet', applies: sheets.length > 1, choices: namedChoices(sheets), chosen: sheet },
    {
      name: 'test',
      applies: isTable && tests.length > 1,
      choices: namedChoices(tests),
      chosen: answers.test,
      none: 'allTests',
    },
    {
      name: 'encoding',
      applies: isTable && encoding,
      choices: named('encoding.name', ENCODINGS),
      chosen: answers.encoding ?? encoding,
    },
    {
      name: 'separator',
      applies: separator,
      choices: named('separator.name', SEPARATORS),
      chosen: answers.separator ?? separator,
    },
    { name: 'decimal', applies: decimal, choices: marks, chosen: decimal },
    { name: 'direction', applies: lacksDirection, choices: directions, chosen: answers.direction, none: 'asStated' },
  ];
  return all.filter(({ applies }) => Boolean(applies));
});
</script>

<template>
  <div v-if="settings.length > 0" class="row wrap">
    <label v-for="{ name, choices, chosen, none } in settings" :key="name" class="labelled small">
      <span>{{ t(name) }}</span>
      <AnswerSelect
        :choices="choices"
        :chosen="chosen"
        :none="t(none ?? 'choose')"
        :optional="none !== undefined"
        @choose="emit('answer', { [name]: $event })"
      />
    </label>
  </div>
</template>

<style scoped>
label {
  flex: 1 1 140px;
  max-width: 220px;
}
</style>
