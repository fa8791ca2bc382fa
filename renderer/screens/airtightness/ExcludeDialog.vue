<script setup lang="ts">
import { ref } from 'vue';
import { point } from '../../../core/review/airtightness/fields.ts';
import { setCell } from '../../../core/review/changes.ts';
import { LONGEST_LINE } from '../../../core/review/check-value.ts';
import type { Thing } from '../../../core/review/project.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { useProject } from '../../stores/project.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import { airtightnessScreenTexts } from './texts.ts';

const { thing } = defineProps<{ thing: Thing; row: number }>();
const emit = defineEmits<{ close: [] }>();
const project = useProject();
const say = useSay();
const t = useTexts(airtightnessScreenTexts);
const reason = ref('');
const lacksReason = ref(false);

function exclude(): void {
  lacksReason.value = reason.value.trim() === '';
  if (lacksReason.value) return;
  project.commit([setCell(thing, point.exclusionReason.key, reason.value.trim())]);
  emit('close');
}
</script>

<template>
  <ModalDialog
    :title="t('exclude', { row })"
    :description="t('excludeHelp')"
    :action="t('excludeAction')"
    @close="emit('close')"
    @submit="exclude"
  >
    <label class="labelled">
      <span>{{ say(point.exclusionReason.label) }}</span>
      <input v-model="reason" class="control" :maxlength="LONGEST_LINE" :aria-invalid="lacksReason" />
      <span v-if="lacksReason" class="problem" role="alert">{{ t('reasonRequired') }}</span>
    </label>
  </ModalDialog>
</template>
