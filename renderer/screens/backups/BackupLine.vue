<script setup lang="ts">
import { useSettings } from '../../stores/settings.ts';
import { useTexts } from '../../use-texts.ts';
import { backupScreenTexts } from './texts.ts';
import type { Backup } from './use-backups.ts';

defineProps<{ backup: Backup }>();
const settings = useSettings();
const t = useTexts(backupScreenTexts);
</script>

<template>
  <span class="row grow">
    <strong class="figure">{{ settings.translator.dateTime(backup.madeAt) }}</strong>
    <span class="grow muted small">{{ t(`kind.${backup.kind}`) }}</span>
    <span class="figure">{{
      backup.projects === null ? t('unreadable') : t('projects', { count: backup.projects })
    }}</span>
  </span>
</template>
