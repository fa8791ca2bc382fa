<script setup lang="ts">
import { useFileDialog } from '@vueuse/core';
import { shallowRef } from 'vue';
import type { KeyFacts } from '../../../electron/signing/key-facts.ts';
import type { MetKey } from '../../../electron/signing/trust.ts';
import { api, ask } from '../../api/client.ts';
import { useNotices } from '../../stores/notices.ts';
import { useTexts } from '../../use-texts.ts';
import KeyCard from './KeyCard.vue';
import { asUpload } from './send-file.ts';
import { keyTexts } from './texts.ts';
import TrustDialog from './TrustDialog.vue';

defineProps<{ trusted: readonly KeyFacts[] }>();
const emit = defineEmits<{ changed: [] }>();
const notices = useNotices();
const t = useTexts(keyTexts);
const offered = shallowRef<MetKey>();
const picker = useFileDialog({ accept: '.pdf,.crt,.cer,.pem,.der', multiple: false, reset: true });

async function offer(file: File): Promise<void> {
  const met = await ask(api.keys.inspect.$post(...(await asUpload(file))));
  if (met.trust === 'unknown') offered.value = met;
  else notices.tell(t('alreadyKnown', { trust: met.trust }), 'not-applicable');
}

async function remove({ fingerprint, name }: KeyFacts): Promise<void> {
  await ask(api.keys.trusted[':fingerprint'].$delete({ param: { fingerprint } }));
  notices.tell(t('removedTrusted', { name }));
  emit('changed');
}

picker.onChange((files) => {
  if (files?.[0]) offer(files[0]).catch(notices.report);
});
</script>

<template>
  <section class="card padded stack">
    <div>
      <h2>{{ t('trusted') }}</h2>
      <p class="muted">{{ t(trusted.length > 0 ? 'trustedHelp' : 'trustedNone') }}</p>
    </div>
    <KeyCard v-for="facts in trusted" :key="facts.fingerprint" :facts>
      <button
        type="button"
        class="button"
        :aria-label="t('removeTrustedKey', { name: facts.name })"
        @click="remove(facts)"
      >
        {{ t('removeTrusted') }}
      </button>
    </KeyCard>
    <div class="row">
      <button type="button" class="button" @click="picker.open()">{{ t('addTrusted') }}</button>
    </div>
    <TrustDialog v-if="offered" :met="offered" @close="offered = undefined" @trusted="emit('changed')" />
  </section>
</template>
