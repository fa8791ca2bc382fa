<script setup lang="ts">
import type { PDFDocumentProxy } from 'pdfjs-dist';
import { ref, shallowRef, watch } from 'vue';
import EmptyState from '../../components/EmptyState.vue';
import { useNotices } from '../../stores/notices.ts';
import { useTexts } from '../../use-texts.ts';
import PdfPage from './PdfPage.vue';
import { documentsTexts } from './texts.ts';

/** Loads again whenever it is given another function. */
const { load } = defineProps<{ load: () => Promise<ArrayBuffer> }>();
const notices = useNotices();
const t = useTexts(documentsTexts);
const pdf = shallowRef<PDFDocumentProxy>();
const failure = ref<string>();

watch(
  () => load,
  async (_now, _before, onCleanup) => {
    const outdated = new AbortController();
    onCleanup(() => outdated.abort());
    pdf.value = failure.value = undefined;
    try {
      const [bytes, { loadPdf }] = await Promise.all([load(), import('./load-pdf.ts')]);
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
