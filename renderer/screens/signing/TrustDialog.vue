<script setup lang="ts">
import { ref } from 'vue';
import type { MetKey } from '../../../electron/signing/trust.ts';
import { api, ask } from '../../api/client.ts';
import ModalDialog from '../../components/ModalDialog.vue';
import { useNotices } from '../../stores/notices.ts';
import { useTexts } from '../../use-texts.ts';
import KeyCard from './KeyCard.vue';
import { keyTexts } from './texts.ts';

const { met } = defineProps<{ met: MetKey }>();
const emit = defineEmits<{ close: []; trusted: [] }>();
const notices = useNotices();
const t = useTexts(keyTexts);
const isCompared = ref(false);
const problem = ref('');

async function trust(): Promise<void> {
  problem.value = isCompared.value ? '' : t('notCompared');
  if (problem.value) return;
  try {
    await ask(api.keys.trusted.$post({ json: { certificate: met.certificate } }));
    notices.tell(t('trustDone', { name: met.name }));
    emit('trusted');
    emit('close');
  } catch (error) {
    problem.value = notices.describe(error);
  }
}
</script>

<template>
  <ModalDialog
    :title="t('trust')"
    :description="t('trustHelp')"
    :action="t('trustAction')"
    @close="emit('close')"
    @submit="trust"
  >
    <KeyCard :facts="met" is-claim />
    <p v-if="met.isNamesake" class="callout" data-tone="fail">{{ t('namesake') }}</p>
    <label class="row"><input v-model="isCompared" type="checkbox" />{{ t('compared') }}</label>
    <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
  </ModalDialog>
</template>
