<script setup lang="ts">
import { useAsyncState } from '@vueuse/core';
import { ref } from 'vue';
import { api, ask } from '../../api/client.ts';
import BrandMark from '../../shell/BrandMark.vue';
import { useNotices } from '../../stores/notices.ts';
import { useTexts } from '../../use-texts.ts';
import BackupLine from './BackupLine.vue';
import JobProgress from './JobProgress.vue';
import RestoreDialog from './RestoreDialog.vue';
import { backupScreenTexts } from './texts.ts';
import { useBackups } from './use-backups.ts';

defineProps<{ keptIn: string }>();
const backups = useBackups();
const notices = useNotices();
const t = useTexts(backupScreenTexts);
const isChoosing = ref(false);
const { state: lastGood, isLoading } = useAsyncState(
  async () => (await ask(api.backups['last-good'].$get())).backup,
  null,
  { onError: notices.report },
);
</script>

<template>
  <main class="scroll recovery">
    <div class="panel card stack">
      <BrandMark />
      <div class="stack tight">
        <h1>{{ t('damagedTitle') }}</h1>
        <p class="muted">{{ t('keptIn') }}</p>
        <p class="small prose">{{ keptIn }}</p>
      </div>
      <p v-if="isLoading" class="muted" role="status">{{ t('checking') }}</p>
      <template v-else-if="lastGood">
        <div class="stack tight">
          <h2>{{ t('lastGood') }}</h2>
          <div class="card padded"><BackupLine :backup="lastGood" /></div>
          <p class="muted">{{ t('since') }}</p>
        </div>
        <button
          type="button"
          class="button primary"
          :disabled="!!backups.job"
          @click="backups.restore(lastGood, 'own')"
        >
          {{ t('restoreThis') }}
        </button>
      </template>
      <p v-else class="callout" data-tone="fail">{{ t('noneGood') }}</p>
      <JobProgress v-if="!isChoosing" />
      <div v-if="!isLoading && (isChoosing || !backups.job)" class="row">
        <button type="button" class="button" @click="isChoosing = true">
          {{ t(lastGood ? 'another' : 'restoreOpen') }}
        </button>
        <button type="button" class="button" @click="backups.startEmpty">{{ t('startEmpty') }}</button>
      </div>
    </div>
    <RestoreDialog v-if="isChoosing" @close="isChoosing = false" />
  </main>
</template>

<style scoped>
.recovery {
  display: grid;
  place-items: center;
  padding: var(--s4);
}

.panel {
  width: min(560px, 100%);
  padding: var(--s5);
}
</style>
