<script setup lang="ts">
import { useFileDialog } from '@vueuse/core';
import { computed, shallowRef } from 'vue';
import type { KeyList } from '../../../electron/signing/trust.ts';
import { api, ask } from '../../api/client.ts';
import { deliver } from '../../api/deliver.ts';
import { useNotices } from '../../stores/notices.ts';
import { useTexts } from '../../use-texts.ts';
import type { KeyTask } from './key-tasks.ts';
import KeyCard from './KeyCard.vue';
import KeyDialog from './KeyDialog.vue';
import { keyTexts } from './texts.ts';
import TrustedKeys from './TrustedKeys.vue';

const notices = useNotices();
const t = useTexts(keyTexts);
const keys = shallowRef<KeyList>();
const task = shallowRef<KeyTask>();
const isProtected = computed(() => keys.value?.current?.isProtected ?? false);
const passphraseTasks = computed(() => (isProtected.value ? (['change', 'remove'] as const) : (['set'] as const)));
const picker = useFileDialog({ accept: '.p12,.pfx', multiple: false, reset: true });

async function load(): Promise<void> {
  keys.value = await ask(api.keys.$get());
}

async function saveCertificate(): Promise<void> {
  deliver(await ask(api.keys.certificate.$post()));
}

picker.onChange((files) => {
  if (files?.[0]) task.value = { kind: 'import', file: files[0] };
});
load().catch(notices.report);
</script>

<template>
  <template v-if="keys">
    <section class="card padded stack">
      <div>
        <h2>{{ t('title') }}</h2>
        <p class="muted">{{ t('help') }}</p>
      </div>
      <template v-if="keys.current">
        <KeyCard :facts="keys.current">
          <span class="tag">{{ t(isProtected ? 'protected' : 'unprotected') }}</span>
        </KeyCard>
        <p v-if="new Date(keys.current.validTo) < new Date()" class="callout" data-tone="fail">{{ t('expired') }}</p>
        <div class="row wrap">
          <button v-for="kind in passphraseTasks" :key="kind" type="button" class="button" @click="task = { kind }">
            {{ t(kind) }}
          </button>
          <button type="button" class="button" @click="task = { kind: 'export' }">{{ t('export') }}</button>
        </div>
      </template>
      <p v-else-if="keys.isDamaged" class="callout" data-tone="fail" role="alert">{{ t('damaged') }}</p>
      <p v-else>{{ t('none') }}</p>
      <div class="row wrap">
        <button v-if="keys.current" type="button" class="button" @click="saveCertificate">
          {{ t('saveCertificate') }}
        </button>
        <button type="button" class="button" @click="picker.open()">{{ t('import') }}</button>
        <button type="button" class="button" @click="task = { kind: 'make' }">{{ t('make') }}</button>
      </div>
      <div v-if="keys.replaced.length > 0" class="stack tight">
        <h3>{{ t('replaced') }}</h3>
        <KeyCard v-for="facts in keys.replaced" :key="facts.fingerprint" :facts />
      </div>
      <KeyDialog v-if="task" :task :is-protected @close="task = undefined" @done="load" />
    </section>
    <TrustedKeys :trusted="keys.trusted" @changed="load" />
  </template>
</template>
