<script setup lang="ts">
import { Check, MessageSquareText, Minus, X } from '@lucide/vue';
import { computed } from 'vue';
import { anchoredAt } from '../../../core/review/anchor.ts';
import { answerOf, noteOf, type ChecklistItem } from '../../../core/review/checklist.ts';
import { attachments } from '../../../core/review/evidence/fields.ts';
import { ANSWER_STATES, type AnswerState, type Thing } from '../../../core/review/project.ts';
import { reviewTexts } from '../../../core/review/texts.ts';
import AnchorButton from '../../aside/AnchorButton.vue';
import CellInput from '../../editing/CellInput.vue';
import { sideField } from '../../editing/side-field.ts';
import PhotoGrid from '../../evidence/PhotoGrid.vue';
import { useFileDrop } from '../../evidence/use-file-drop.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { checklistTexts } from './texts.ts';

const { holder, item } = defineProps<{ holder: Thing; item: ChecklistItem; active: boolean; noting: boolean }>();
const emit = defineEmits<{ answer: [state: AnswerState | undefined]; note: []; noted: [] }>();
const project = useProject();
const settings = useSettings();
const say = useSay();
const t = useTexts(checklistTexts);
const answer = computed(() => answerOf(holder, item));
const note = computed(() => noteOf(holder, item));
const noteField = computed(() =>
  sideField(holder.kind, item.noteKey, checklistTexts.say('noteOn', { number: item.number }), true),
);
const anchor = computed(() => ({ thingId: holder.id, key: item.answerKey }));
const drop = useFileDrop(() => anchor.value);
/** The same array until this item's own attachments change, so that an answer elsewhere repaints no thumbnail. */
const attached = computed<readonly Thing[]>((before) => {
  const now = anchoredAt(project.stored, attachments, anchor.value);
  return before?.length === now.length && now.every((one, index) => one === before[index]) ? before : now;
});
const LOOKS = {
  verified: { icon: Check, tone: 'pass' },
  'must-correct': { icon: X, tone: 'fail' },
  'not-applicable': { icon: Minus, tone: 'not-applicable' },
};

/** Enter ends the note; Shift+Enter starts a new line in it. */
function onNoteKey(event: KeyboardEvent): void {
  if (event.isComposing || !(event.key === 'Escape' || (event.key === 'Enter' && !event.shiftKey))) return;
  event.preventDefault();
  emit('noted');
}
</script>

<template>
  <div class="item" :class="{ active }" :data-state="answer?.state ?? 'open'" data-takes-files v-on="drop">
    <span class="number muted figure">{{ item.number }}</span>
    <div class="words">
      <p>{{ say(item.text) }}</p>
      <p v-if="item.help" class="muted small">{{ say(item.help) }}</p>
      <CellInput
        v-if="noting"
        :thing="holder"
        :field="noteField"
        :aria-label="say(noteField.label)"
        :placeholder="t('note')"
        @keydown="onNoteKey"
      />
      <p v-else-if="note" class="note prose" @dblclick="emit('note')">{{ note }}</p>
      <PhotoGrid strip :attached="attached" @mousedown.prevent />
    </div>
    <div class="answers" @mousedown.prevent @click.stop>
      <button
        v-for="state in ANSWER_STATES"
        :key="state"
        type="button"
        class="button icon"
        tabindex="-1"
        :data-tone="LOOKS[state].tone"
        :disabled="state === 'not-applicable' && !item.mayNotApply"
        :aria-pressed="answer?.state === state"
        :aria-label="say(reviewTexts.say(`state.${state}`))"
        :title="say(reviewTexts.say(`state.${state}`))"
        @click="emit('answer', answer?.state === state ? undefined : state)"
      >
        <component :is="LOOKS[state].icon" :size="18" aria-hidden="true" />
      </button>
      <button
        type="button"
        class="button quiet icon"
        tabindex="-1"
        :aria-label="say(noteField.label)"
        :title="t('note')"
        @click="emit('note')"
      >
        <MessageSquareText :size="18" class="muted" aria-hidden="true" />
      </button>
      <AnchorButton tabindex="-1" :anchor="anchor" :what="item.text" />
    </div>
    <p class="state small" :data-tone="answer ? LOOKS[answer.state].tone : ''">
      <strong>{{ say(reviewTexts.say(`state.${answer?.state ?? 'open'}`)) }}</strong>
      <span
        v-if="answer"
        class="muted clip"
        :title="t('answeredBy', { by: answer.by, when: settings.translator.dateTime(answer.at) })"
      >
        {{ say({ day: answer.at }) }}
      </span>
    </p>
  </div>
</template>

<style scoped>
.item {
  display: grid;
  grid-template-columns: minmax(28px, auto) minmax(0, 1fr) 100px auto;
  align-items: start;
  gap: var(--s3);
  padding: var(--s2) var(--s2) var(--s2) var(--s4);
  border-bottom: 1px solid var(--line);
}

.item.active {
  background: var(--sunken);
  box-shadow: inset 3px 0 var(--line-strong);
}

.number,
.words {
  padding-block: 10px;
}

.words {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--s1);
}

.note {
  padding-inline-start: var(--s2);
  border-left: 2px solid var(--accent);
  color: var(--accent);
}

.answers {
  display: flex;
  grid-area: 1 / 4;
  gap: var(--s1);
}

.answers > [aria-pressed='false'] {
  color: var(--muted);
}

.answers > [aria-pressed='true'],
.answers > [aria-pressed='true']:hover:not(:disabled) {
  border-color: transparent;
  background: var(--tone);
  color: var(--surface);
}

.answers > :disabled {
  visibility: hidden;
}

.state {
  display: grid;
  grid-area: 1 / 3;
  align-content: center;
  height: var(--control);
  color: var(--tone);
  text-align: end;
}
</style>
