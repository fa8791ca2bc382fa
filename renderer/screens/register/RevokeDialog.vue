<script setup lang="ts">
import { ref } from 'vue';
import { LONGEST_TEXT } from '../../../core/review/check-value.ts';
import type { CertificateRow } from '../../../electron/services/register.ts';
import { api, ask } from '../../api/client.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { useNotices } from '../../stores/notices.ts';
import { useTexts } from '../../use-texts.ts';
import { registerScreenTexts } from './texts.ts';

const { certificate } = defineProps<{ certificate: CertificateRow }>();
const emit = defineEmits<{ close: []; revoked: [] }>();
const notices = useNotices();
const t = useTexts(registerScreenTexts);
const reason = ref('');
const problem = ref<string>();
const isBusy = ref(false);

async function revoke(): Promise<void> {
  const { projectId, id, number } = certificate;
  isBusy.value = true;
  try {
    const json = { reason: reason.value };
    await ask(api.register[':projectId'][':id'].revocation.$post({ param: { projectId, id }, json }));
    notices.tell(t('wasRevoked', { number }));
    emit('revoked');
  } catch (error) {
    problem.value = notices.describe(error);
  } finally {
    isBusy.value = false;
  }
}
</script>

<template>
  <ModalDialog
    :title="t('revokeTitle', { number: certificate.number })"
    :description="t('revokeHelp')"
    :action="t('revoke')"
    :busy="isBusy"
    @close="emit('close')"
    @submit="revoke"
  >
    <label class="labelled">
      <span>{{ t('revokeReason') }}</span>
      <textarea
        v-model="reason"
        class="control"
        :maxlength="LONGEST_TEXT"
        :aria-invalid="problem !== undefined"
        @input="problem = undefined"
      />
      <span v-if="problem" class="problem" role="alert">{{ problem }}</span>
    </label>
  </ModalDialog>
</template>
