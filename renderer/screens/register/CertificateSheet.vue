<script setup lang="ts">
import { Download, FolderOpen, Printer } from '@lucide/vue';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { CertificateRow } from '../../../electron/services/register.ts';
import { accepted, api, ask } from '../../api/client.ts';
import { deliver } from '../../api/deliver.ts';
import { useNotices } from '../../stores/notices.ts';
import { useTexts } from '../../use-texts.ts';
import PdfPreview from '../documents/PdfPreview.vue';
import { documentsTexts } from '../documents/texts.ts';
import CertificateStanding from './CertificateStanding.vue';
import { linkToCertificate } from './link.ts';
import { registerScreenTexts } from './texts.ts';

/** Shows one certificate for as long as it lives: give it a key. */
const { certificate } = defineProps<{ certificate: CertificateRow }>();
const emit = defineEmits<{ revoked: [] }>();
const notices = useNotices();
const t = useTexts(registerScreenTexts);
const shared = useTexts(documentsTexts);
const stored = api.register[':projectId'][':id'];
const request = computed(() => ({ param: { projectId: certificate.projectId, id: certificate.id } }));
const load = async () => (await accepted(stored.pdf.$get(request.value))).arrayBuffer();

async function send(action: 'save' | 'print'): Promise<void> {
  const delivery = await ask(stored[action].$post(request.value));
  deliver(delivery);
  if (action === 'save' && delivery.kind === 'done') notices.tell(shared('saved'));
}
</script>

<template>
  <section class="sheet">
    <header class="row">
      <h2 class="grow clip">
        {{ shared('issued', { number: certificate.number, issues: certificate.issues ?? 'certificate' }) }}
      </h2>
      <RouterLink v-if="!certificate.isProjectDeleted" class="button" :to="linkToCertificate(certificate)">
        <FolderOpen :size="16" aria-hidden="true" />{{ t('openProject') }}
      </RouterLink>
      <button type="button" class="button" @click="send('save')">
        <Download :size="16" aria-hidden="true" />{{ shared('save') }}
      </button>
      <button type="button" class="button" @click="send('print')">
        <Printer :size="16" aria-hidden="true" />{{ shared('print') }}
      </button>
    </header>
    <CertificateStanding :certificate="certificate" @revoked="emit('revoked')" />
    <PdfPreview :load="load" />
  </section>
</template>

<style scoped>
.sheet {
  display: grid;
  grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr);
  min-height: 0;
}

header {
  padding: var(--s2) var(--s4);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}
</style>
