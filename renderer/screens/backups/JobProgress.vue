<script setup lang="ts">
import ProgressCard from '../../components/ProgressCard.vue';
import { useTexts } from '../../use-texts.ts';
import { backupScreenTexts } from './texts.ts';
import { useBackups } from './use-backups.ts';

const backups = useBackups();
const t = useTexts(backupScreenTexts);
</script>

<template>
  <ProgressCard
    v-if="backups.job"
    :title="t(backups.job.kind)"
    file-name=""
    :fraction="backups.job.fraction"
    @cancel="backups.cancel"
  />
</template>
