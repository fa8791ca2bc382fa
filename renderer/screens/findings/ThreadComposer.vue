<script setup lang="ts">
import { computed, ref, useId, useTemplateRef } from 'vue';
import { checkText, LONGEST_TEXT } from '../../../core/review/check-value.ts';
import { isSettled, numberOf, type Thread } from '../../../core/review/findings/thread.ts';
import { addRemark, addReplies, type Remark } from '../../../core/review/findings/write.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { findingsScreenTexts } from './texts.ts';
import { useWriting } from './use-writing.ts';

interface Action {
  name: 'comment' | 'keepOpen' | 'reply' | 'close' | 'waive' | 'reopen' | 'block' | 'unblock';
  /** Without one, the text is the applicant's. */
  remark?: Omit<Remark, 'text'>;
  needs?: 'text' | 'reply' | 'waiver' | 'unblock';
}

const COMMENT: Action = { name: 'comment', remark: { sets: 'unchanged' }, needs: 'text' };
const KEEP_OPEN: Action = { name: 'keepOpen', remark: { sets: 'open' }, needs: 'text' };
const REPLY: Action = { name: 'reply', needs: 'reply' };
const CLOSE: Action = { name: 'close', remark: { sets: 'closed' } };
const WAIVE: Action = { name: 'waive', remark: { sets: 'waived' }, needs: 'waiver' };
const REOPEN: Action = { name: 'reopen', remark: { sets: 'open' } };
const BLOCK: Action = { name: 'block', remark: { sets: 'unchanged', blocking: true } };
const UNBLOCK: Action = { name: 'unblock', remark: { sets: 'unchanged', blocking: false }, needs: 'unblock' };

const { thread } = defineProps<{ thread: Thread }>();
const writing = useWriting();
const say = useSay();
const t = useTexts(findingsScreenTexts);
const id = useId();
const input = useTemplateRef<HTMLTextAreaElement>('input');
const text = writing.halfWritten(() => `comment ${thread.finding.id}`);
const problem = ref('');

const actions = computed(() => {
  if (isSettled(thread.state)) return [COMMENT, REOPEN, REPLY];
  const sendBack = thread.state === 'answered' ? [KEEP_OPEN] : [];
  return [COMMENT, ...sendBack, CLOSE, WAIVE, REPLY, thread.blocking ? UNBLOCK : BLOCK];
});

function act({ remark, needs }: Action): void {
  const isEmpty = text.value.trim() === '';
  problem.value = isEmpty ? (needs ? t(`needs.${needs}`) : '') : say(checkText(text.value, LONGEST_TEXT));
  // The button that was pressed may be about to go.
  input.value?.focus();
  if (problem.value) return;
  writing.write((draft, moment) => {
    if (remark) addRemark(draft, thread.finding, { ...remark, text: text.value }, moment);
    else addReplies(draft, [{ findingId: thread.finding.id, text: text.value }], moment);
  });
  text.value = '';
}
</script>

<template>
  <div class="stack tight">
    <textarea
      ref="input"
      v-model="text"
      class="control"
      :aria-label="t('write.label', { number: numberOf(thread.finding) })"
      :placeholder="t('write.placeholder')"
      :aria-invalid="problem !== ''"
      :aria-describedby="id"
      @input="problem = ''"
      @keydown.enter.ctrl.prevent="act(COMMENT)"
      @keydown.enter.meta.prevent="act(COMMENT)"
    />
    <p v-if="problem" :id="id" class="problem" role="alert">{{ problem }}</p>
    <div class="row wrap">
      <button
        v-for="action in actions"
        :key="action.name"
        type="button"
        class="button"
        :class="{ quiet: [REPLY, BLOCK, UNBLOCK].includes(action) }"
        @click="act(action)"
      >
        {{ t(`write.${action.name}`) }}
      </button>
    </div>
  </div>
</template>
