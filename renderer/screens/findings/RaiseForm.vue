<script setup lang="ts">
import { Flag } from '@lucide/vue';
import { ref, useId, useTemplateRef } from 'vue';
import type { Anchor } from '../../../core/review/anchor.ts';
import { checkText, LONGEST_LINE, LONGEST_TEXT } from '../../../core/review/check-value.ts';
import { comment } from '../../../core/review/findings/fields.ts';
import { numberOf } from '../../../core/review/findings/thread.ts';
import { raiseFinding } from '../../../core/review/findings/write.ts';
import { targetId } from '../../../core/review/trace.ts';
import { useNotices } from '../../stores/notices.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { findingsScreenTexts } from './texts.ts';
import { useWriting } from './use-writing.ts';

const { anchor } = defineProps<{ anchor: Anchor; label: string; autofocus?: boolean }>();
const emit = defineEmits<{ raised: [id: string] }>();
const writing = useWriting();
const notices = useNotices();
const say = useSay();
const t = useTexts(findingsScreenTexts);
const id = useId();
const titleInput = useTemplateRef<HTMLInputElement>('titleInput');
const title = writing.halfWritten(() => `title ${targetId(anchor)}`);
const text = writing.halfWritten(() => `text ${targetId(anchor)}`);
const blocking = ref(true);
const problem = ref('');

function raise(): void {
  const tooLong = checkText(title.value, LONGEST_LINE) ?? checkText(text.value.trim() || title.value, LONGEST_TEXT);
  problem.value = title.value.trim() === '' ? t('raise.needsTitle') : say(tooLong);
  titleInput.value?.focus();
  if (problem.value) return;
  const wanted = { anchor, title: title.value, text: text.value, blocking: blocking.value };
  const raised = writing.write((draft, moment) => {
    const { id: raisedId } = raiseFinding(draft, wanted, moment);
    return draft.project.things.get(raisedId);
  });
  [title.value, text.value, blocking.value] = ['', '', true];
  if (!raised) return;
  notices.tell(t('raised', { number: numberOf(raised) }));
  emit('raised', raised.id);
}
</script>

<template>
  <form
    class="card padded stack tight"
    novalidate
    @submit.prevent="raise"
    @keydown.enter.ctrl.prevent="raise"
    @keydown.enter.meta.prevent="raise"
  >
    <div class="labelled">
      <label :for="id">{{ label }}</label>
      <input
        :id="id"
        ref="titleInput"
        v-model="title"
        class="control"
        autocomplete="off"
        :placeholder="t('raise.placeholder')"
        :data-autofocus="autofocus || undefined"
        :aria-invalid="problem !== ''"
        :aria-describedby="`${id}-problem`"
        @input="problem = ''"
      />
    </div>
    <p v-if="problem" :id="`${id}-problem`" class="problem" role="alert">{{ problem }}</p>
    <template v-if="title || text">
      <textarea
        v-model="text"
        class="control"
        :aria-label="t('raise.text')"
        :placeholder="t('raise.textPlaceholder')"
      />
      <div class="row">
        <label class="row grow"><input v-model="blocking" type="checkbox" />{{ say(comment.blocking.label) }}</label>
        <button type="submit" class="button primary">
          <Flag :size="16" aria-hidden="true" />{{ t('raise.action') }}
        </button>
      </div>
    </template>
  </form>
</template>
