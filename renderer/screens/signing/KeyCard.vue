<script setup lang="ts">
import { computed } from 'vue';
import { showFingerprint } from '../../../core/formats/key-fingerprint.ts';
import type { KeyFacts } from '../../../electron/signing/key-facts.ts';
import { useTexts } from '../../use-texts.ts';
import { keyTexts } from './texts.ts';

const { facts } = defineProps<{ facts: KeyFacts; isClaim?: boolean }>();
const t = useTexts(keyTexts);
const origin = computed(() => {
  const { algorithm, issuer, validTo } = facts;
  const params = { algorithm, day: { day: validTo } };
  return issuer === undefined ? t('selfSigned', params) : t('issuedBy', { ...params, issuer });
});
</script>

<template>
  <div class="key">
    <div class="row">
      <div class="grow">
        <strong class="prose">{{ isClaim ? t('claims', { name: facts.name }) : facts.name }}</strong>
        <p class="muted small">{{ origin }}</p>
      </div>
      <slot />
    </div>
    <p>
      <span class="unseen">{{ t('fingerprint') }}</span>
      <code>{{ showFingerprint(facts.fingerprint) }}</code>
    </p>
  </div>
</template>

<style scoped>
.key {
  position: relative;
  padding: var(--s3);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--sunken);
}

code {
  display: block;
  /* Two lines of eight groups. */
  max-width: 40ch;
  margin-top: var(--s2);
  font-family: ui-monospace, monospace;
  user-select: all;
}
</style>
