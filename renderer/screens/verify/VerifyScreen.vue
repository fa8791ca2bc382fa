<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue';
import { useFileDialog } from '@vueuse/core';
import { onUnmounted, ref, shallowRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import type { Report } from '../../../electron/signing/report.ts';
import { api, ask } from '../../api/client.ts';
import EmptyState from '../../components/EmptyState.vue';
import { useNotices } from '../../stores/notices.ts';
import { useTexts } from '../../use-texts.ts';
import { asUpload } from '../signing/send-file.ts';
import TrustDialog from '../signing/TrustDialog.vue';
import { verifyTexts } from './texts.ts';
import { useVerifying } from './verifying.ts';
import VerifyReport from './VerifyReport.vue';

const router = useRouter();
const notices = useNotices();
const verifying = useVerifying();
const t = useTexts(verifyTexts);
const report = shallowRef<Report>();
const problem = ref('');
const isTrusting = ref(false);
const picker = useFileDialog({ accept: '.pdf', multiple: false, reset: true });

/** One file's verdict must never show under another's name, so a late answer is dropped. */
async function check(): Promise<void> {
  const { file } = verifying;
  report.value = undefined;
  problem.value = '';
  isTrusting.value = false;
  if (!file) return;
  try {
    const answer = await ask(api.verify.$post(...(await asUpload(file))));
    if (file === verifying.file) report.value = answer;
  } catch (error) {
    if (file === verifying.file) problem.value = notices.describe(error);
  }
}

async function leave(): Promise<void> {
  const { back } = router.options.history.state;
  await router.push(typeof back === 'string' ? back : '/');
}

picker.onChange((files) => {
  if (files?.[0]) verifying.file = files[0];
});
watch(() => verifying.file, check, { immediate: true });
onUnmounted(() => (verifying.file = undefined));
</script>

<template>
  <main class="scroll">
    <div class="page stack">
      <div class="row">
        <button type="button" class="button quiet icon" :aria-label="t('back')" @click="leave">
          <ArrowLeft :size="18" aria-hidden="true" />
        </button>
        <h1 class="grow">{{ t('title') }}</h1>
        <button type="button" class="button" :class="{ primary: !verifying.file }" @click="picker.open()">
          {{ t(verifying.file ? 'chooseAnother' : 'choose') }}
        </button>
      </div>
      <div class="stack" aria-live="polite">
        <VerifyReport
          v-if="report && verifying.file"
          :report
          :file-name="verifying.file.name"
          @trust="isTrusting = true"
        />
        <div v-else class="card target">
          <EmptyState v-if="problem" :title="t('cannotCheck')" :text="problem" />
          <EmptyState v-else-if="verifying.file" :title="t('checking', { file: verifying.file.name })" />
          <EmptyState v-else :title="t('empty')" :text="t('emptyHelp')" />
        </div>
      </div>
    </div>
    <TrustDialog
      v-if="isTrusting && report?.keyToTrust"
      :met="report.keyToTrust"
      @close="isTrusting = false"
      @trusted="check"
    />
  </main>
</template>

<style scoped>
.page {
  max-width: 1120px;
}

.target {
  padding: var(--s6) 0;
  border: 2px dashed var(--line-strong);
}
</style>
