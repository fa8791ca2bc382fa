<script setup lang="ts">
import { useTexts } from '../../use-texts.ts';
import { backupScreenTexts } from './texts.ts';
import { useWatchedBackups } from './use-backups.ts';

const backups = useWatchedBackups();
const t = useTexts(backupScreenTexts);
</script>

<template>
  <p v-if="backups.status?.automatic.failure" class="callout prose" data-tone="fail" role="alert">
    {{ t('automaticFailed', { reason: backups.status.automatic.failure.message ?? '' }) }}
  </p>
</template>
