<script setup lang="ts">
import { Ban, Replace } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { RouterLink } from 'vue-router';
import { supersededNumbers } from '../../../core/review/certificate.ts';
import { stands } from '../../../core/review/register/entries.ts';
import type { CertificateRow } from '../../../electron/services/register.ts';
import { useSettings } from '../../stores/settings.ts';
import { useTexts } from '../../use-texts.ts';
import { linkToCertificate } from './link.ts';
import RevokeDialog from './RevokeDialog.vue';
import { registerScreenTexts } from './texts.ts';

const { certificate } = defineProps<{ certificate: CertificateRow }>();
const emit = defineEmits<{ revoked: [] }>();
const settings = useSettings();
const t = useTexts(registerScreenTexts);
const isRevoking = ref(false);
const root = useTemplateRef<HTMLElement>('band');
const because = (reason: string | undefined) => (reason === undefined ? '' : t('because', { reason }));
const sentences = (...parts: (string | false | undefined)[]) => parts.filter(Boolean).join(' ');

const origin = computed(() => {
  const { issuedAt, signer, signOff, isProjectDeleted } = certificate;
  const numbers = supersededNumbers(certificate);
  return sentences(
    t('issuedBy', { day: { day: issuedAt }, by: signer.reviewerName, office: signer.officeName }),
    signOff && t('signedOff', { by: signOff.by }),
    numbers.length > 0 && t('supersedes', { numbers }),
    isProjectDeleted && t('projectDeleted'),
  );
});

const warnings = computed(() => {
  const { revocation, successor, state, isOurs } = certificate;
  const when = revocation ? settings.translator.dateTime(revocation.at) : '';
  return [
    revocation && sentences(t('revokedBy', { when, by: revocation.by }), because(revocation.reason)),
    successor && sentences(t('supersededBy', { number: successor.number }), because(successor.reason)),
    state === 'out-of-date' && t(certificate.issues === 'letter' ? 'letterOutOfDate' : 'outOfDate'),
    !isOurs && t('imported'),
  ].filter(Boolean);
});
const tone = computed(() => (certificate.revocation ? 'fail' : warnings.value.length > 0 ? 'incomplete' : undefined));

async function onRevoked(): Promise<void> {
  isRevoking.value = false;
  emit('revoked');
  await nextTick();
  // The dialog hands the keyboard back to its button, which is about to go.
  setTimeout(() => root.value?.focus());
}
</script>

<template>
  <div ref="band" class="band row" tabindex="-1" :data-tone="tone">
    <div class="grow words scroll">
      <p v-for="(warning, index) in warnings" :key="index" class="prose">{{ warning }}</p>
      <p class="muted small prose">{{ origin }}</p>
    </div>
    <RouterLink
      v-if="stands(certificate) && !certificate.isProjectDeleted && certificate.issues !== 'letter'"
      class="button"
      :to="linkToCertificate(certificate, { supersede: certificate.id })"
    >
      <Replace :size="16" aria-hidden="true" />{{ t('supersede') }}
    </RouterLink>
    <button v-if="!certificate.revocation" type="button" class="button" @click="isRevoking = true">
      <Ban :size="16" aria-hidden="true" />{{ t('revoke') }}
    </button>
    <RevokeDialog v-if="isRevoking" :certificate="certificate" @close="isRevoking = false" @revoked="onRevoked" />
  </div>
</template>

<style scoped>
.band {
  padding: var(--s2) var(--s4);
  border-bottom: 1px solid var(--line);
  background: var(--tone-soft, var(--surface));
}

.words {
  max-height: 24vh;
}
</style>
