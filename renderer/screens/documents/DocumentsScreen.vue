<script setup lang="ts">
import { Download, Printer, Stamp } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { useRouter } from 'vue-router';
import type { DocumentRequest } from '../../../electron/api/index.ts';
import { api, ask } from '../../api/client.ts';
import { deliver } from '../../api/deliver.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import SideBySide from '../../components/SideBySide.vue';
import { useQuery } from '../../links.ts';
import { useNotices } from '../../stores/notices.ts';
import { useProject } from '../../stores/project.ts';
import { useReview } from '../../stores/review.ts';
import { useSay, useTexts } from '../../use-texts.ts';
import IssueDialog from './IssueDialog.vue';
import PdfPreview from './PdfPreview.vue';
import { documentsTexts } from './texts.ts';
import { useDocuments } from './use-documents.ts';

const OUTCOMES = { current: 'pass', 'out-of-date': 'incomplete', superseded: 'not-applicable' } as const;

const router = useRouter();
const project = useProject();
const review = useReview();
const notices = useNotices();
const say = useSay();
const t = useTexts(documentsTexts);
const { documents, refresh } = useDocuments();
const chosenId = useQuery('document');
const isIssuing = ref(false);
const saveButton = useTemplateRef<HTMLElement>('save');
const shelves = computed(() => Map.groupBy(documents.value ?? [], ({ shelf }) => shelf));
const current = computed(() => documents.value?.find(({ id }) => id === chosenId.value) ?? documents.value?.[0]);
const latest = computed(() => documents.value?.[0]?.certificate);
const show = (id: string) => router.replace({ query: { document: id } });

async function send(action: 'save' | 'print', json: DocumentRequest): Promise<void> {
  await project.drain();
  const delivery = await ask(api.projects[':id'].document[action].$post({ param: project.param, json }));
  deliver(delivery);
  if (action === 'save' && delivery.kind === 'done') notices.tell(t('saved'));
}

async function showIssued({ id, number }: { id: string; number: string }): Promise<void> {
  isIssuing.value = false;
  notices.tell(t('wasIssued', { number }));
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
            <OutcomeMark
              v-if="entry.certificate"
              class="small status"
              :outcome="OUTCOMES[entry.certificate.state]"
              :size="14"
            >
              {{ t(`state.${entry.certificate.state}`) }}
            </OutcomeMark>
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
          v-if="latest?.state !== 'current'"
          type="button"
          class="button"
          :class="{ primary: review.evaluation?.certifiable }"
          @click="isIssuing = true"
        >
          <Stamp :size="16" aria-hidden="true" />{{ t('issue') }}
        </button>
      </header>
      <p v-if="current.certificate && current.certificate.state !== 'current'" class="callout" data-tone="incomplete">
        {{
          current.certificate.supersededBy
            ? t('supersededBy', { number: current.certificate.supersededBy })
            : t('outOfDate')
        }}
      </p>
      <PdfPreview :request="current.request" />
      <IssueDialog
        v-if="isIssuing && review.evaluation"
        :evaluation="review.evaluation"
        :supersedes="latest?.number"
        @close="isIssuing = false"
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

.callout {
  padding-inline: var(--s4);
  border-radius: 0;
}

.subtitle {
  display: block;
  font-weight: 400;
}
</style>
