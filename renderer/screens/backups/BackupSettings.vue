<script setup lang="ts">
import { ref } from 'vue';
import { useNotices } from '../../stores/notices.ts';
import { useSettings } from '../../stores/settings.ts';
import { useTexts } from '../../use-texts.ts';
import JobProgress from './JobProgress.vue';
import RestoreDialog from './RestoreDialog.vue';
import { backupScreenTexts } from './texts.ts';
import { useWatchedBackups } from './use-backups.ts';

const KINDS = ['automatic', 'folder'] as const;

const backups = useWatchedBackups();
const settings = useSettings();
const notices = useNotices();
const t = useTexts(backupScreenTexts);
const path = ref(backups.status?.chosenFolder ?? '');
const problem = ref<string>();
const isRestoring = ref(false);
const when = (instant: string) => settings.translator.dateTime(instant);
const lastOf = (madeAt?: string) => (madeAt ? t('last', { when: when(madeAt) }) : t('never'));

async function backUp(where: Parameters<typeof backups.backUp>[0]): Promise<void> {
  problem.value = undefined;
  await backups.backUp(where).catch((error: unknown) => {
    const message = notices.describe(error);
    if (message !== backups.status?.folder.failure?.message) problem.value = message;
  });
}
</script>

<template>
  <section v-if="backups.status" class="card padded stack">
    <div>
      <h2>{{ t('title') }}</h2>
      <p class="muted">{{ t('noKey') }}</p>
    </div>
    <div v-for="kind in KINDS" :key="kind" class="stack tight" role="group" :aria-label="t(kind)">
      <div>
        <div class="row">
          <strong class="grow">{{ t(kind) }}</strong>
          <span class="figure">{{ lastOf(backups.status[kind].madeAt) }}</span>
        </div>
        <p class="muted small">{{ t(`${kind}Help`) }}</p>
      </div>
      <p v-if="backups.status[kind].failure" class="callout prose" data-tone="fail" role="alert">
        {{
          t('failed', {
            when: when(backups.status[kind].failure.at),
            reason: backups.status[kind].failure.message ?? '',
          })
        }}
      </p>
    </div>
    <div v-if="backups.status.hasDialog" class="row">
      <template v-if="backups.status.chosenFolder">
        <span class="grow clip" :title="backups.status.chosenFolder">{{ backups.status.chosenFolder }}</span>
        <button type="button" class="button" :disabled="!!backups.job" @click="backUp({ again: true })">
          {{ t('backUp') }}
        </button>
      </template>
      <button type="button" class="button" :disabled="!!backups.job" @click="backUp({})">
        {{ t('chooseFolder') }}
      </button>
    </div>
    <form v-else class="row" @submit.prevent="backUp({ path })">
      <input
        v-model="path"
        class="control grow"
        :aria-label="t('path')"
        :placeholder="t('path')"
        :aria-invalid="problem !== undefined"
      />
      <button type="submit" class="button" :disabled="!!backups.job">{{ t('backUp') }}</button>
    </form>
    <p v-if="problem" class="problem prose" role="alert">{{ problem }}</p>
    <JobProgress v-if="!isRestoring" />
    <div>
      <button type="button" class="button" :disabled="!!backups.job" @click="isRestoring = true">
        {{ t('restoreOpen') }}
      </button>
    </div>
    <RestoreDialog v-if="isRestoring" @close="isRestoring = false" />
  </section>
</template>
