<script setup lang="ts">
import type { PDFDocumentProxy } from 'pdfjs-dist';
import { ref, shallowRef, watch } from 'vue';
import type { DocumentRequest } from '../../../electron/api/index.ts';
import { accepted, api } from '../../api/client.ts';
import EmptyState from '../../components/EmptyState.vue';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useSettings } from '../../stores/settings.ts';
import { useTexts } from '../../use-texts.ts';
import PdfPage from './PdfPage.vue';
import { documentsTexts } from './texts.ts';

const { request } = defineProps<{ request: DocumentRequest }>();
const project = useProject();
const settings = useSettings();
const notices = useNotices();
const t = useTexts(documentsTexts);
const pdf = shallowRef<PDFDocumentProxy>();
const failure = ref<string>();

async function fetchBytes(): Promise<ArrayBuffer> {
  await project.drain();
  return (await accepted(api.projects[':id'].document.$get({ param: project.param, query: request }))).arrayBuffer();
}

watch(
  [() => JSON.stringify(request), () => project.stored, () => settings.values],
  async (_now, _before, onCleanup) => {
    const outdated = new AbortController();
    onCleanup(() => outdated.abort());
    pdf.value = failure.value = undefined;
    try {
      const [bytes, { loadPdf }] = await Promise.all([fetchBytes(), import('./load-pdf.ts')]);
      outdated.signal.throwIfAborted();
      const task = loadPdf(bytes);
      outdated.signal.addEventListener('abort', () => void task.destroy());
      const loaded = await task.promise;
      outdated.signal.throwIfAborted();
      pdf.value = loaded;
    } catch (error) {
      if (!outdated.signal.aborted) failure.value = notices.describe(error);
    }
  },
  { immediate: true },
);
</script>

<template>
  <div class="preview scroll" tabindex="0" role="region" :aria-label="t('preview')">
    <template v-if="pdf">
      <PdfPage
        v-for="page in pdf.numPages"
        :key="page"
        :pdf="pdf"
        :number="page"
        :label="t('page', { page, pages: pdf.numPages })"
      />
    </template>
    <EmptyState v-else-if="failure" role="alert" :title="t('cannotMake')" :text="failure" />
    <p v-else class="muted">{{ t('preparing') }}</p>
  </div>
</template>

<style scoped>
.preview {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  gap: var(--s4);
  padding: var(--s5);
  background: var(--hover);
}
</style>
