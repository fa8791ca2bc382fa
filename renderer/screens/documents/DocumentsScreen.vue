<script setup lang="ts">
import { Download, Printer, Stamp } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { useRouter } from 'vue-router';
import { isSameLine } from '../../../core/review/certificate.ts';
import { stands } from '../../../core/review/register/entries.ts';
import type { DocumentRequest } from '../../../electron/api/index.ts';
import { accepted, api, ask } from '../../api/client.ts';
import { deliver } from '../../api/deliver.ts';
import SideBySide from '../../components/SideBySide.vue';
import { useQuery } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSettings } from '../../stores/settings.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import CertificateMark from '../register/CertificateMark.vue';
import CertificateStanding from '../register/CertificateStanding.vue';
import IssueDialog from './IssueDialog.vue';
import PdfPreview from './PdfPreview.vue';
import { documentsTexts } from './texts.ts';
import { useDocuments } from './use-documents.ts';

const router = useRouter();
const project = useProject();
const review = useReview();
const settings = useSettings();
const notices = useNotices();
const say = useSay();
const t = useTexts(documentsTexts);
const { documents, refresh } = useDocuments();
const chosenId = useQuery('document');
const supersedeId = useQuery('supersede');
const isIssuing = ref(false);
const saveButton = useTemplateRef<HTMLElement>('save');
const shelves = computed(() => Map.groupBy(documents.value ?? [], ({ shelf }) => shelf));
const current = computed(() => documents.value?.find(({ id }) => id === chosenId.value) ?? documents.value?.[0]);
const issues = computed(() => review.evaluation?.issues ?? 'certificate');
const standing = computed(() =>
  (documents.value ?? [])
    .flatMap(({ certificate }) => certificate ?? [])
    .filter((one) => stands(one) && isSameLine(one, { issues: issues.value })),
);
const isCovered = computed(() => standing.value.some(({ state, isOurs }) => state === 'current' && isOurs));
const toSupersede = computed(() => standing.value.find(({ id }) => id === supersedeId.value));
const requestJson = computed(() => JSON.stringify(current.value?.request ?? null));
const load = ref<() => Promise<ArrayBuffer>>();
const show = (id: string) => router.replace({ query: { document: id } });

async function fetchPdf(query: DocumentRequest): Promise<ArrayBuffer> {
  await project.drain();
  return (await accepted(api.projects[':id'].document.$get({ param: project.param, query }))).arrayBuffer();
}

watch([requestJson, () => project.stored, () => settings.values], () => {
  const request = current.value?.request;
  load.value = request && (() => fetchPdf(request));
});

// A link from the register may be to another of the project's reviews.
watch(useQuery('review'), (schemeId) => (review.chosenId = schemeId ?? review.chosenId), { immediate: true });

async function stopIssuing(): Promise<void> {
  isIssuing.value = false;
  if (current.value && supersedeId.value !== undefined) await show(current.value.id);
}

async function send(action: 'save' | 'print', json: DocumentRequest): Promise<void> {
  await project.drain();
  const delivery = await ask(api.projects[':id'].document[action].$post({ param: project.param, json }));
  deliver(delivery);
  if (action === 'save' && delivery.kind === 'done') notices.tell(t('saved'));
}

async function showIssued({ id, number }: { id: string; number: string }): Promise<void> {
  isIssuing.value = false;
  notices.tell(t('wasIssued', { number, issues: issues.value }));
  await refresh();
  await show(id);
  // The button that opened the dialog is gone.
  saveButton.value?.focus();
}
</script>

<template>
  <SideBySide :index-label="t('index')">
    <template #index>
      <template v-for="[shelf, entries] in shelves" :key="shelf">
        <h3>{{ t(shelf) }}</h3>
        <button
          v-for="entry in entries"
          :key="entry.id"
          type="button"
          class="nav-item"
          :aria-current="entry === current"
          @click="show(entry.id)"
        >
          <span class="grow">
            {{ say(entry.title) }}
            <span v-if="entry.subtitle" class="subtitle muted small">{{ say(entry.subtitle) }}</span>
            <CertificateMark v-if="entry.certificate" class="small" :certificate="entry.certificate" />
          </span>
        </button>
      </template>
    </template>
    <section v-if="current" class="sheet">
      <header class="row">
        <h2 class="grow clip">{{ say(current.title) }}</h2>
        <button ref="save" type="button" class="button" @click="send('save', current.request)">
          <Download :size="16" aria-hidden="true" />{{ t('save') }}
        </button>
        <button type="button" class="button" @click="send('print', current.request)">
          <Printer :size="16" aria-hidden="true" />{{ t('print') }}
        </button>
        <button
          v-if="!isCovered"
          type="button"
          class="button"
          :class="{ primary: review.evaluation?.certifiable }"
          @click="isIssuing = true"
        >
          <Stamp :size="16" aria-hidden="true" />{{ t('issue', { issues }) }}
        </button>
      </header>
      <CertificateStanding v-if="current.certificate" :certificate="current.certificate" @revoked="refresh" />
      <PdfPreview v-if="load" :load="load" />
      <IssueDialog
        v-if="(isIssuing || toSupersede) && review.evaluation"
        :evaluation="review.evaluation"
        :standing="standing"
        :to-supersede="toSupersede"
        @close="stopIssuing"
        @issued="showIssued"
      />
    </section>
  </SideBySide>
</template>

<style scoped>
.sheet {
  display: flex;
  flex-direction: column;
}

header {
  padding: var(--s2) var(--s4);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.subtitle {
  display: block;
  font-weight: 400;
}
</style>
