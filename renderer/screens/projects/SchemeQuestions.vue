<script setup lang="ts">
import type { Scheme } from '../../../core/review/scheme.ts';
import { editingTexts } from '../../editing/texts.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import type { Question } from './review-setup.ts';
import { projectsTexts } from './texts.ts';

defineProps<{ schemes: readonly Scheme[]; questions: readonly Question[] }>();
const emit = defineEmits<{ answer: [key: string, option: string | undefined] }>();
const scheme = defineModel<Scheme>();
const say = useSay();
const t = useTexts(projectsTexts);
</script>

<template>
  <label class="labelled">
    <span>{{ t('scheme') }}</span>
    <select v-model="scheme" class="control">
      <option v-for="one in schemes" :key="one.id" :value="one">{{ say(one.name) }}</option>
    </select>
  </label>
  <label v-for="{ field, answer } in questions" :key="field.key" class="labelled">
    <span>{{ say(field.label) }}</span>
    <select
      class="control"
      :value="answer ?? ''"
      @change="emit('answer', field.key, ($event.target as HTMLSelectElement).value || undefined)"
    >
      <option value="">{{ say(editingTexts.say('choose')) }}</option>
      <option v-for="option in field.options" :key="option" :value="option">
        {{ say(field.optionLabels[option]) }}
      </option>
    </select>
  </label>
</template>
