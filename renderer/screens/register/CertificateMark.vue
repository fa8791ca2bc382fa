<script setup lang="ts">
import { registerTexts } from '../../../core/review/register/texts.ts';
import type { CertificateRow } from '../../../electron/services/register.ts';
import OutcomeMark from '../../components/OutcomeMark.vue';
import { useTexts } from '../../use-texts.ts';

const OUTCOMES = {
  current: 'pass',
  'out-of-date': 'incomplete',
  superseded: 'not-applicable',
  revoked: 'fail',
} as const;

defineProps<{ certificate: CertificateRow }>();
const t = useTexts(registerTexts);
</script>

<template>
  <span class="row">
    <OutcomeMark :outcome="OUTCOMES[certificate.state]" :size="14">{{ t(`state.${certificate.state}`) }}</OutcomeMark>
    <span v-if="!certificate.isOurs" class="tag">{{ t('imported') }}</span>
  </span>
</template>
