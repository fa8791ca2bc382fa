<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { Answers, Proposal, Question } from '../../../core/formats/readings/types.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import AnswerSelect from './AnswerSelect.vue';
import { importTexts } from './texts.ts';

const { proposal, answers } = defineProps<{ proposal: Proposal; answers: Answers }>();
const emit = defineEmits<{ answer: [more: Answers] }>();
const say = useSay();
const t = useTexts(importTexts);
const faulty = computed(() => proposal.rows.filter(({ use }) => use === 'faulty').map(({ line }) => line));
const isOpen = ({ answer }: Question) => proposal.questions.some((question) => question.answer === answer);
const chosenFor = ({ answer }: Question) => (typeof answers[answer] === 'string' ? answers[answer] : undefined);

/** An answered question stays, so that the keyboard keeps its place and the answer can be changed. */
const asked = shallowRef<Question[]>([]);
watch(
  () => proposal.questions,
  (open) => {
    const kept = asked.value.filter((question) => chosenFor(question) !== undefined || isOpen(question));
    asked.value = [
      ...new Map(
        [...kept, ...open].map((question) => [question.choices ? question.answer : say(question.text), question]),
      ).values(),
    ].filter((question) => question.choices !== undefined || open.includes(question));
  },
  { immediate: true },
);
</script>

<template>
  <div v-if="asked.length + proposal.notes.length > 0" class="stack tight" aria-live="polite">
    <div
      v-for="(question, index) in asked"
      :key="question.choices ? question.answer : index"
      class="callout stack tight prose"
      :data-tone="isOpen(question) ? 'incomplete' : 'answered'"
    >
      <label v-if="question.choices" class="stack tight">
        <span>{{ say(question.text) }}</span>
        <AnswerSelect
          :choices="question.choices"
          :chosen="chosenFor(question)"
          :none="t('choose')"
          @choose="emit('answer', { [question.answer]: $event })"
        />
      </label>
      <p v-else>{{ say(question.text) }}</p>
      <button
        v-if="question.answer === 'skipLines'"
        type="button"
        class="button"
        @click="emit('answer', { skipLines: [...(answers.skipLines ?? []), ...faulty] })"
      >
        {{ t('skipFaulty', { count: faulty.length }) }}
      </button>
    </div>
    <p v-for="(note, index) in proposal.notes" :key="index" class="callout small prose" data-tone="incomplete">
      {{ say(note) }}
    </p>
  </div>
</template>
