<script setup lang="ts">
import { computed, ref } from 'vue';
import { readField } from '../../../core/review/fields.ts';
import { round } from '../../../core/review/findings/fields.ts';
import { labelRound } from '../../../core/review/findings/rounds.ts';
import { closeRound } from '../../../core/review/findings/write.ts';
import type { Thing } from '../../../core/review/project.ts';
import { api, ask } from '../../api/client.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useTexts } from '../../use-texts.ts';
import { findingsScreenTexts } from './texts.ts';
import { useWriting } from './use-writing.ts';

const { open } = defineProps<{ open: Thing }>();
const emit = defineEmits<{ close: [] }>();
const project = useProject();
const writing = useWriting();
const notices = useNotices();
const t = useTexts(findingsScreenTexts);
const named = computed(() => ({ round: labelRound(project.stored, open.id) }));
const isBusy = ref(false);
let isCancelled = false;

async function submit(): Promise<void> {
  isBusy.value = true;
  try {
    await project.drain();
    const param = { ...project.param, roundId: open.id };
    const { sha256 } = await ask(api.projects[':id'].rounds[':roundId'].snapshot.$post({ param }));
    if (isCancelled) return;
    writing.write((draft, moment) => closeRound(draft, open, sha256, moment));
    notices.tell(t('close.done', named.value));
    emit('close');
  } finally {
    isBusy.value = false;
  }
}

function cancel(): void {
  isCancelled = true;
  emit('close');
}
</script>

<template>
  <ModalDialog
    :title="t('close.title', named)"
    :description="t('close.help')"
    :action="t('round.close')"
    :busy="isBusy"
    @close="cancel"
    @submit="submit().catch(notices.report)"
  >
    <p>{{ t('close.after') }}</p>
    <p v-if="!readField(open, round.replyBy)" class="callout" data-tone="not-applicable">{{ t('close.noDate') }}</p>
    <p v-if="writing.halfWrittenCount > 0" class="callout" data-tone="incomplete">
      {{ t('close.unsent', { count: writing.halfWrittenCount }) }}
    </p>
  </ModalDialog>
</template>
